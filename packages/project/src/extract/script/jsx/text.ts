// What text between tags shows, once JSX has had its way with white space and entities.
import { parseExpression } from '../parse.js'

const entities = new Map<string, string>()

/** JSX knows fewer entities than HTML does, so its own parser is asked. */
function decode(entity: string): string {
  const code = `<>${entity}</>`
  const decoded: string =
    entities.get(entity) ??
    parseExpression(code, { start: 0, end: code.length }, 'jsx').children[0].value
  entities.set(entity, decoded)
  return decoded
}

const isBlank = (character: string | undefined) =>
  character === ' ' || character === '\t' || character === '\n'

/** The offsets of a text without the blanks at its ends. A no-break space is no blank. */
function trimmedRange(text: string): [start: number, end: number] {
  let [start, end] = [0, text.length]
  while (isBlank(text[start])) start++
  while (end > start && isBlank(text[end - 1])) end--
  return [start, end]
}

/** The offsets of a text without its blanks, and without `&nbsp;` that pads its words. */
export function wordRange(text: string): [start: number, end: number] {
  const [start, end] = trimmedRange(text)
  const padding = '&nbsp;'
  let [from, to] = [start, end]
  while (text.startsWith(padding, from)) from += padding.length
  while (to > from && text.endsWith(padding, to)) to -= padding.length
  // A line break beside it stands for a space only as long as both are in one text.
  return [isBlank(text[from]) ? start : from, isBlank(text[to - 1]) ? end : to]
}

/** White space around a line break goes, and one space joins the lines that are left. */
export function shownText(written: string): string {
  const lines = written.split('\n').map((line, at, all) => {
    const [start, end] = trimmedRange(line)
    return line.slice(at ? start : 0, at < all.length - 1 ? (start < end ? end : 0) : undefined)
  })
  return lines
    .filter(Boolean)
    .join(' ')
    .replace(/&#?\w{1,10};/g, decode)
}
