// The strings that the app compares. They are found by text, so that it is the same for every kind of file.

/** A string of at most 200 characters. */
const STRING = /(["'`])((?:(?!\1)[^\\\n]|\\.){2,200})\1/g
const BEFORE =
  /(?:[!=]==?|\bcase|\.(?:includes|has|get|indexOf|startsWith|endsWith)\(|[\w\])]\[|[^|]\||\btype \w+ =)\s*$/
const AFTER = /^(?:\s*(?:[!=]==?|\|[^|])|\]?\s*:(?<=\]\s*:)| in )/
/** A list that is searched, or that a schema allows. At most 1,000 characters. */
const LIST =
  /\[[^[\]]{1,1000}\]\s?\.(?:includes|indexOf)\(|\b(?:enum|oneOf|Set)\(\[[^[\]]{1,1000}\]/g
/** A table's key, by which a text may be looked up. At most 200 characters. */
const KEY = /[{,]\s{0,40}(?:(\p{Lu}\p{Ll}{1,40})|["']([^"'\n]{2,200})["']):/gu
/** `colors[label]`. The owner's name is at most 40 characters. */
const LOOK_UP = /[\w}]\[(?:\w{1,40}\.)?(?:label|title|text|name|status|message|children)\]/
const CONTEXT = 40

export function comparedIn(text: string): string[] {
  const found: string[] = []
  for (const { 0: whole, 2: string = '', index } of text.matchAll(STRING)) {
    const end = index + whole.length
    const isCompared =
      BEFORE.test(text.slice(Math.max(0, index - CONTEXT), index)) ||
      AFTER.test(text.slice(end, end + CONTEXT))
    if (isCompared) found.push(string.replace(/\\(.)/g, '$1'))
  }
  for (const [list] of text.matchAll(LIST)) {
    for (const [, , string] of list.matchAll(STRING)) found.push(string as string)
  }
  const keys = LOOK_UP.test(text) ? text.matchAll(KEY) : []
  for (const [, word, quoted] of keys) found.push((word ?? quoted) as string)
  return found
}
