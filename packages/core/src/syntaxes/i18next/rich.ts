// react-i18next's `Trans` reads more of a text than its `t` does: entities, attributes, and some
// tags that are not balanced. This gives `$parts` the same reading.
import { escapeHtml } from '../../messages/html.js'
import type { Message, Part } from '../../messages/tree.js'
import { sequence } from '../../messages/walk.js'

/** Stands for a placeholder. */
const GAP = '\0'

const ENTITY =
  /&(?:(amp|lt|gt|apos|quot|nbsp|copy|reg|hellip)|#(3[489]|47|6[02]|16[09]|174|8230)|#x2F);/g
const NAMED: Record<string, string> = {
  amp: '&',
  lt: '<',
  gt: '>',
  apos: "'",
  quot: '"',
  nbsp: '\u00a0',
  copy: '©',
  reg: '®',
  hellip: '…',
}

/** Each repetition is bounded: at most 20 attributes, and values of at most 1,000 characters. */
const TAG =
  /<(\/?)([a-z\d][\w-]{0,99})((?:\s{1,20}[\w:-]{1,99}(?:=(?:"[^"]{0,1000}"|'[^']{0,1000}'|[^\s"'<>]{1,1000}))?){0,20})\s{0,20}(\/?)>/gi
const ATTRIBUTE = /\s([\w:-]+)(?:=(?:"([^"]*)"|'([^']*)'|(\S+)))?/g

/** These are tags even with no end, or no start. Any other may be a word, as `<Enter>` is. */
const ALWAYS_TAG = /^(\d+|br|strong|i|p)$/
const EMPTY = /^(br|hr|img)$/

/** Tags that open deeper than this are text. */
const MAX_DEPTH = 100

const decode = (text: string): string =>
  text.replace(ENTITY, (_, name, code) => NAMED[name] ?? (code ? String.fromCharCode(code) : '/'))

/** In the result, a gap is `<>` in text and `<">` in an attribute, which escaped text cannot be. */
const writeText = (text: string, gap = '<>'): string =>
  escapeHtml(decode(text)).replaceAll(GAP, gap)

function writeStart(name: string, attributes: string, slash = ''): string {
  // Only here is a paragraph an element of itself, so it is written as HTML's and not as a mark.
  if (name === 'p' && !attributes.includes(GAP)) return slash ? '<p></p>' : '<p>'
  const written = attributes.replace(
    ATTRIBUTE,
    (_, key, double, single, bare) =>
      ` ${key}="${writeText(double ?? single ?? bare ?? '', '<">')}"`,
  )
  return `<\0${name}${written.trimEnd()}${slash}>`
}

/** The text as HTML with the marks of `toParts`. */
function toMarkup(text: string): string {
  const pieces: string[] = []
  /** The tags that wait for their end, the innermost first, each with its place in `pieces`. */
  const open: { name: string; start: string; at: number }[] = []

  function close(count: number, isEnded: boolean): void {
    for (const [depth, { name, start, at }] of open.splice(0, count).entries()) {
      const hasEndTag = isEnded && depth === count - 1
      if (!hasEndTag && !ALWAYS_TAG.test(name)) continue
      pieces[at] = start
      if (start !== '<p>') pieces.push(`<\0/${name}>`)
      else if (hasEndTag) pieces.push('</p>')
    }
  }

  let done = 0
  for (const {
    0: source,
    1: isEnd,
    2: name = '',
    3: attributes = '',
    4: slash,
    index,
  } of text.matchAll(TAG)) {
    pieces.push(writeText(text.slice(done, index)))
    done = index + source.length
    const count = isEnd ? open.findIndex((each) => each.name === name) + 1 : 0
    if (isEnd && attributes) pieces.push(writeText(source))
    else if (count) close(count, true)
    else if (isEnd) pieces.push(ALWAYS_TAG.test(name) || EMPTY.test(name) ? '' : writeText(source))
    else if (slash || EMPTY.test(name)) pieces.push(writeStart(name, attributes, '/'))
    else {
      const start = writeStart(name, attributes)
      if (open.length < MAX_DEPTH) open.unshift({ name, start, at: pieces.length })
      pieces.push(writeText(source))
    }
  }
  pieces.push(writeText(text.slice(done)))
  close(open.length, false)
  return pieces.join('')
}

/** The same for a message that has only plain elements. */
function plainMarkup(message: Message): string {
  if (typeof message === 'string') return escapeHtml(message)
  if (Array.isArray(message)) return message.map(plainMarkup).join('')
  if (message.type !== 'element') return '<>'
  const { tag, children } = message
  return children === undefined ? `<\0${tag}/>` : `<\0${tag}>${plainMarkup(children)}<\0/${tag}>`
}

/**
 * Adds that reading to a message, if it is another than the plain one.
 *
 * @param items The texts and placeholders of which `plain` was made.
 */
export function withRichReading(plain: Message, items: readonly Message[]): Message {
  const texts = items.filter((item) => typeof item === 'string')
  if (!texts.some((text) => /[<&]/.test(text)) || texts.some((text) => text.includes(GAP)))
    return plain
  const html = toMarkup(items.map((item) => (typeof item === 'string' ? item : GAP)).join(''))
  if (html === plainMarkup(plain)) return plain
  const parts = items.filter((item) => typeof item !== 'string') as Part[]
  const markup = html.split(/(<"?>)/).map((piece, at) => {
    if (at % 2 === 0) return piece
    const part = parts[(at - 1) / 2] as Part
    return piece === '<>' ? part : { ...part, inAttribute: true }
  })
  return { type: 'rich', children: plain, markup: sequence(markup) }
}
