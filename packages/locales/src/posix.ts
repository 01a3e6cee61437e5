/** The character sets of glibc's and macOS's locales. Any other ending is a file's: `en.html`. */
const CHARSET =
  /^(utf-?8|iso[-_]?8859-?\d\d?|euc-?(jp|kr|tw|cn)|koi8-?[rut]|gb(k|2312|18030)|big5(-?hkscs)?|(cp|windows-)\d{3,4}|sjis|tis-?620|us-ascii)$/i

/** The script and the variant that each of gettext's own words stands for. */
const MODIFIERS = new Map<string, [script?: string, variant?: string]>([
  ['euro', []],
  ['latin', ['Latn']],
  ['latn', ['Latn']],
  ['cyrillic', ['Cyrl']],
  ['cyrl', ['Cyrl']],
  ['devanagari', ['Deva']],
  ['ijekavian', [undefined, 'ijekavsk']],
  ['ijekavianlatin', ['Latn', 'ijekavsk']],
])

/** A variant (`valencia`, `1996`), a private use (`x-formal`) or a region (`BR`). */
const SUBTAG = /^([a-zA-Z\d]{5,8}|\d[a-zA-Z\d]{2,3}|x-[\w-]+|[A-Z]{2})$/

let scriptNames: Intl.DisplayNames | undefined

/** Only a name tells a script (`zh@Hant`) from another word of four letters (`it@home`). */
function isScript(word: string): boolean {
  if (!/^[a-z]{4}$/i.test(word)) return false
  scriptNames ??= new Intl.DisplayNames('en', { type: 'script', fallback: 'none' })
  return !!scriptNames.of(word.charAt(0).toUpperCase() + word.slice(1).toLowerCase())
}

function readModifier(modifier: string): [script?: string, variant?: string] | undefined {
  const known = MODIFIERS.get(modifier.toLowerCase())
  if (known) return known
  if (SUBTAG.test(modifier)) return [undefined, modifier]
  return isScript(modifier) ? [modifier] : undefined
}

/** The subtags of `language_REGION.charset@modifier`, or undefined if the name is not of that kind. */
export function fromPosix(name: string): string | undefined {
  const [head = '', modifier, ...moreModifiers] = name.split('@')
  const [base = '', charset, ...moreCharsets] = head.split('.')
  if (moreModifiers.length || moreCharsets.length) return
  if (charset !== undefined && !CHARSET.test(charset)) return
  const [language = '', ...rest] = base.split(/[-_]/)
  if (!/^[a-z]{2,3}$/i.test(language)) return
  const meaning = modifier === undefined ? [] : readModifier(modifier)
  if (!meaning) return
  const [script, variant] = meaning
  return [language, script, ...rest, variant].filter((subtag) => subtag !== undefined).join('-')
}
