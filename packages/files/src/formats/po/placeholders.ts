/** `%%`, or printf's argument, padding, precision and conversion. `% s` is left out: it is prose. */
const PRINTF =
  /%%|%(?:([1-9]\d*)\$|\(([\w\u00c0-\uffff][\w.\u00c0-\uffff-]*)\))?([-+#0'I]{0,6}(?:[1-9]\d*|\*)?)(?:\.(\d+|\*))?(?:hh?|ll?|[Ljzt](?=[diuf]))?([a-zA-Z@]|<PRI\w+>)/g
const PRINTF_FLAG =
  /^(possible-)?(c|objc|python|php|perl|ruby|javascript|java-printf|awk|go|lua|tcl)-format$/
const BRACE_FLAG = /^(possible-)?(python-brace|perl-brace|csharp|java|rust)-format$/
/** The conversions that t18n prints as printf does, but for the locale's way with numbers. */
const PLAIN = /^([sdiufc@]|<PRI[diu]\w+>)$/

/** Is told of each placeholder: its two spellings, and whether its padding and notation are kept. */
export type Observer = (placeholder: { theirs: string; ours: string; isExact: boolean }) => void

export function hasBraces(flags: readonly string[]): boolean {
  return flags.some((flag) => BRACE_FLAG.test(flag))
}

/**
 * Turns the placeholders of a PO text into t18n's: `%s of %d` becomes `%{1} of %{2}`.
 *
 * @param flags The entry's flags, such as `c-format`.
 */
export function translatePlaceholders(
  text: string,
  flags: readonly string[],
  observe?: Observer,
): string {
  if (flags.some((flag) => PRINTF_FLAG.test(flag))) return translatePrintf(text, observe)
  if (hasBraces(flags)) return translateBraces(text, observe)
  if (flags.some((flag) => flag.startsWith('no-') && PRINTF_FLAG.test(flag.slice(3)))) {
    return text.replaceAll('%%', '%%%%')
  }
  const isOtherFormat = flags.some((flag) => flag.endsWith('-format') && !flag.startsWith('no-'))
  return !isOtherFormat && isSurelyPrintf(text) ? translatePrintf(text, observe) : text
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

function translatePrintf(text: string, observe?: Observer): string {
  let next = 1
  return text.replace(PRINTF, (whole, position, name, padding, precision, conversion) => {
    if (!conversion || conversion === 'm') return whole
    // Each `*` takes its width from an argument of its own.
    next += whole.split('*').length - 1
    const digits = conversion === 'f' && precision !== '*' ? (precision ?? '6') : undefined
    const isExact = PLAIN.test(conversion) && !/[^'I]/.test(padding) && !(precision && !digits)
    const ours = `%{${name ?? position ?? next++}${digits ? `|number:${digits}` : ''}}`
    observe?.({ theirs: whole, ours, isExact })
    return ours
  })
}

/** Python's `{name}`, `{0}` and `{}`, which count from zero. */
function translateBraces(text: string, observe?: Observer): string {
  let next = 0
  return text.replace(/%|\{\{|\}\}|\{([\w.]*)([!:,][^{}]*)?\}/g, (whole, name, format) => {
    if (name === undefined) return whole === '%' ? '%%' : whole.slice(1)
    const digits = /^:,?\.(\d+)f$/.exec(format ?? '')?.[1]
    const argument = /^\d*$/.test(name) ? (name ? Number(name) : next++) + 1 : name
    const ours = `%{${argument}${digits ? `|number:${digits}` : ''}}`
    observe?.({ theirs: whole, ours, isExact: !format || !!digits })
    return ours
  })
}
