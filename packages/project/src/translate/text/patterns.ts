// What stands among the words of a text, and is none. Each repetition is bounded.

/** Stands for a placeholder while the markup round it is looked for. */
export const MARK = '\ufffc'

const IN_URL = String.raw`[!#-&(-;=?-~${MARK}\p{Script=Latin}\p{Script=Cyrillic}]`
const REST_OF_URL = `${IN_URL}{1,2000}(?<![.,;:!?)\\]*_])`
const HOST = String.raw`(?:[\w-]{1,63}\.){0,8}(?:[\w-]{2,63}\.(?:[a-z]{2,24}|COM|NET|ORG)|\w\.(?:com?|net|org|io|me|ly))\b`

/** URLs, e-mail addresses, and the names of hosts and files. */
export const ADDRESS = [
  String.raw`\b(?:[a-zA-Z]{2,20}://|mailto:|www\.)${REST_OF_URL}`,
  String.raw`(?<![\w.+-])[\w.+-]{1,64}@${HOST}`,
  String.raw`(?<![\w-])${HOST}(?:/${REST_OF_URL})?`,
].join('|')

export const ENTITY = String.raw`&#?\w{1,32};`

/** What the application may fill in by itself: a code of strftime or printf, or a name in braces. */
export const FORMAT_CODE = String.raw`%(?:[-_0^]|\d\$|\.\d|\(\w{1,60}\))?[a-zA-Z]|\$?\{{1,2}[\w.]{1,60}\}{1,2}`

/** `@name` and `#topic`. */
const HANDLE = String.raw`(?<![\w&])[@#](?:\w{1,64}|${MARK})`

const BLOCK_START = String.raw`(?:#{1,6}|[-*+>•]|\d{1,9}[.)]|(?:h[1-6]|bq|p)\.)[ \t]{1,9}`

/** A line end that no sentence runs over, with the marks of the list or the heading that follows. */
export const BREAK = [
  String.raw`(?:^|[ \t]{0,9}\n\s{0,99})(?:${BLOCK_START}){1,9}`,
  String.raw`[ \t]{0,9}\n[ \t]{0,99}\n\s{0,99}`,
  String.raw`(?<=[.!?:>。！？：]|(?:^|\n)#[^\n]{1,200})[ \t]{0,9}\n[ \t]{0,99}`,
].join('|')

/** The parts of a markup language. `open` and `close` make a link, and two of one `delimiter` a span. */
interface Markup {
  kept: string
  open: string
  close: string
  delimiter: string
}

const MARKDOWN: Markup = {
  kept: String.raw`\x60{3}[^]{0,9999}?\x60{3}|\x60[^\x60]{1,999}\x60|\\[!-/:-@[-\x60{-~]|(?<=^|\n) {0,3}\[[^[\]]{1,99}\]:[^\n]{1,2000}|\|`,
  open: String.raw`!?\[`,
  close: String.raw`\](?:\((?:[^()]|\([^()]{0,200}\)){0,2000}\)|\[[^[\]]{0,99}\])?`,
  delimiter: String.raw`\*{1,3}|~~|(?<![\p{L}\p{N}])_{1,3}|_{1,3}(?![\p{L}\p{N}])`,
}

const TEXTILE: Markup = {
  kept: String.raw`![^\s!]{1,2000}!|@[^@\n]{1,999}@|(?<=^|\n)(?:bc|pre)\. [^\n]{1,2000}|\|`,
  open: String.raw`"(?=[^"]{1,999}":\S)`,
  close: `":${REST_OF_URL}`,
  delimiter: String.raw`(?<![\p{L}\p{N}])[*_]{1,2}|[*_]{1,2}(?![\p{L}\p{N}])`,
}

const MARKUPS: Record<string, Markup> = {
  markdown: MARKDOWN,
  markdown_inline: MARKDOWN,
  textile: TEXTILE,
}

const VERBATIM = String.raw`<(?<verbatim>code|pre|kbd|script|style)(?![\w/-])[^]{0,9999}?</\k<verbatim>>|<!--[^]{0,9999}?-->`

/** Finds all but the words of a text. The name of the group that matches tells what it found. */
export function lexerFor(markup = ''): RegExp {
  const { kept, ...spans } = MARKUPS[markup] ?? {}
  const groups = {
    lineBreak: BREAK,
    kept: [kept ?? [], VERBATIM, `<(?:${ADDRESS})>`, ADDRESS, HANDLE, FORMAT_CODE].flat().join('|'),
    tag: String.raw`</?(?<name>[a-zA-Z\d][\w-]{0,99})(?:[\s/][^<>]{0,2000})?>`,
    entity: ENTITY,
    ...spans,
  }
  const choices = Object.entries(groups).map(([name, pattern]) => `(?<${name}>${pattern})`)
  return new RegExp(choices.join('|'), 'gu')
}
