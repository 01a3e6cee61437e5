/** `%%`, or printf's argument, padding, precision and conversion. `% s` is left out: it is prose. */
const PRINTF =
  /%%|%(?:([1-9]\d*)\$|\((\w+)\))?([-+#0'I]{0,6}(?:\d+|\*)?)(?:\.(\d+|\*))?(?:hh?|ll?|[Ljzt](?=[diuf]))?([a-zA-Z@]|<PRI\w+>)/g
const PRINTF_FLAG =
  /^(possible-)?(c|objc|python|php|perl|ruby|javascript|java-printf|awk|go|lua|tcl)-format$/
const BRACE_FLAG = /^(possible-)?(python-brace|perl-brace|csharp|java|rust)-format$/
/** The conversions that t18n prints as printf does, but for the locale's way with numbers. */
const PLAIN = /^([sdiufc@]|<PRI[diu]\w+>)$/

/**
 * Turns the placeholders of a PO text into t18n's: `%s of %d` becomes `%{1} of %{2}`.
 *
 * @param flags The entry's flags, such as `c-format`.
 * @param onInexact Is told of a placeholder whose padding or notation is lost.
 */
export function translatePlaceholders(
  text: string,
  flags: readonly string[],
  onInexact?: (placeholder: string) => void,
): string {
  if (flags.some((flag) => PRINTF_FLAG.test(flag))) return translatePrintf(text, onInexact)
  if (flags.some((flag) => BRACE_FLAG.test(flag))) return translateBraces(text, onInexact)
  if (flags.some((flag) => flag.startsWith('no-') && PRINTF_FLAG.test(flag.slice(3)))) {
    return text.replaceAll('%%', '%%%%')
  }
  const isOtherFormat = flags.some((flag) => /^(?!no-).*-format$/.test(flag))
  return !isOtherFormat && isSurelyPrintf(text) ? translatePrintf(text, onInexact) : text
}

/** Without a flag, `%d.%m.%Y`, `/a%20dog`, `%d0%90` and t18n's own `%1st` must stay as they are. */
function isSurelyPrintf(text: string): boolean {
  if (/%[cdf][\da-f]%/.test(text)) return false
  return [...text.matchAll(PRINTF)].every(
    ([, position, name, padding, , conversion]) =>
      !conversion ||
      (PLAIN.test(conversion) && (position || name || !/^[1-9]/.test(padding ?? ''))),
  )
}

function translatePrintf(text: string, onInexact?: (placeholder: string) => void): string {
  let next = 1
  return text.replace(PRINTF, (whole, position, name, padding, precision, conversion) => {
    if (!conversion || conversion === 'm') return whole
    // Each `*` takes its width from an argument of its own.
    next += whole.split('*').length - 1
    const digits = conversion === 'f' && precision !== '*' ? (precision ?? '6') : undefined
    if (!PLAIN.test(conversion) || /[^'I]/.test(padding) || (precision && !digits))
      onInexact?.(whole)
    return `%{${name ?? position ?? next++}${digits ? `|number:${digits}` : ''}}`
  })
}

/** Python's `{name}`, `{0}` and `{}`, which count from zero. */
function translateBraces(text: string, onInexact?: (placeholder: string) => void): string {
  let next = 0
  return text.replace(/%|\{\{|\}\}|\{([\w.]*)([!:,][^{}]*)?\}/g, (whole, name, format) => {
    if (name === undefined) return whole === '%' ? '%%' : whole.slice(1)
    const digits = /^:,?\.(\d+)f$/.exec(format ?? '')?.[1]
    if (format && !digits) onInexact?.(whole)
    const argument = /^\d*$/.test(name) ? (name ? Number(name) : next++) + 1 : name
    return `%{${argument}${digits ? `|number:${digits}` : ''}}`
  })
}
