// Which of an element's children make up a sentence, in JSX and in templates alike.
import { type Element, isInline } from './text/rules.js'
import { hasWords } from './text/shapes.js'

/**
 * - `words` and `signs`: text with letters, and with none.
 * - `value`: an expression that prints.
 * - `inline`: an element with content, which may be part of a sentence.
 * - `object`: an icon, a field or an expression with elements. It is part of one only between words.
 * - `break`: what no sentence goes across.
 */
export type Kind = 'blank' | 'words' | 'signs' | 'value' | 'inline' | 'object' | 'break'

/** A child of an element. */
export interface Item {
  kind: Kind
  /** What it shows, if it is written out. */
  text?: string
  element?: Pick<Element, 'name' | 'isComponent'>
  /** Whether an `inline` one holds words or an expression. */
  hasText?: boolean
  /** What an `inline` one ends in, if that is written out. */
  lastText?: string
  /** Whether a `value` writes words out, as `n === 1 ? 'file' : 'files'` does. */
  choosesWords?: boolean
}

const REPLACED = /^(?:img|svg|input|select|button|label|output)$/
/** Components that by their names stand in a line of text. */
const INLINE_COMPONENT =
  /(?:Link|Anchor|Text|Strong|Bold|Em|Span|Code|Kbd|Badge|Highlight|Mark|Typography)$|^[ABI]$/

export function kindOfText(text: string): Kind {
  return hasWords(text) ? 'words' : /[^ \t\u00a0]/.test(text) ? 'signs' : 'blank'
}

export function kindOfElement(
  { name, isComponent }: NonNullable<Item['element']>,
  children: () => readonly Item[],
): Kind {
  const isBlock = !isComponent && !isInline(name) && !REPLACED.test(name) && !name.includes('-')
  if (name && isBlock) return 'break'
  const own = children().filter(({ kind }) => kind !== 'blank')
  if (own.some(({ kind }) => kind === 'break')) return 'break'
  const hasContent = own.some(({ kind }) => kind !== 'object')
  return hasContent && (name === 'button' || !REPLACED.test(name)) ? 'inline' : 'object'
}

const isLineBreak = (item: Item | undefined) => item?.element?.name === 'br'

/** A `<br>` ends a sentence after a full stop, or beside another. */
function isEnd(item: Item, run: Item[]): boolean {
  if (!isLineBreak(item)) return item.kind === 'break'
  const last = run.findLast(({ kind }) => kind !== 'blank')
  const isEnded = /[.!?:。]$/.test((last?.text ?? last?.lastText ?? '').trim())
  return (
    isLineBreak(last) ||
    isEnded ||
    last?.kind === 'value' ||
    !run.some(({ kind }) => kind === 'words')
  )
}

/** Whether the item at one end of a run is no part of its sentence. */
function isLoose(
  { kind, element, hasText, lastText }: Item,
  beside: Item[],
  isFirst: boolean,
): boolean {
  if (kind === 'blank' || kind === 'object') return true
  if (kind !== 'inline' || !element) return false
  // `<b>Note!</b> …` is a sentence of its own.
  if (isFirst && /[.!?]$/.test(lastText?.trim() ?? '')) return true
  const next = beside.find(({ text }) => text !== '')
  const edge = (isFirst ? next?.text?.[0] : next?.text?.at(-1)) ?? ''
  // With no space between them, the layout sets the two apart.
  const isJoined = /[\s\p{P}\p{Lo}]/u.test(edge) && (isFirst || !/[.!?]/.test(edge))
  if (!hasText || !isJoined) return true
  const before = isFirst ? [] : beside.map(({ text = 'x' }) => text).reverse()
  const { name, isComponent } = element
  const isForeign = isComponent ? !INLINE_COMPONENT.test(name) : !isInline(name)
  return isForeign && /[.!?]$/.test(before.join('').trim())
}

function trimmed<Own extends Item>(run: Own[]): Own[] {
  let [start, end] = [0, run.length]
  const isLooseAt = (at: number, beside: Own[], isFirst: boolean) =>
    isLoose(run[at] as Own, beside, isFirst)
  while (start < end && isLooseAt(start, run.slice(start + 1, end), true)) start++
  while (start < end && isLooseAt(end - 1, run.slice(start, end - 1).reverse(), false)) end--
  return run.slice(start, end)
}

const isSentence = (run: Item[]): boolean =>
  run.some(({ kind }) => kind === 'words') ||
  (run.some(({ choosesWords }) => choosesWords) &&
    run.filter(({ kind }) => kind === 'value').length > 1)

/** The children that are sentences with words of their own. All others stand for themselves. */
export function runsOf<Own extends Item>(all: readonly Own[]): Own[][] {
  const runs: Own[][] = [[]]
  for (const item of all) {
    const run = runs.at(-1) as Own[]
    if (isEnd(item, run)) runs.push([])
    else run.push(item)
  }
  return runs.map(trimmed).filter(isSentence)
}
