// Which of an element's children make up a sentence.
import type { Syntax } from '@t18n/build/scanner/syntax.js'
import { isInline } from '../../text/rules.js'
import { hasWords } from '../../text/shapes.js'
import { isWritten, nameFor } from '../draft.js'
import { contains, inner, isJsx, items, type Path } from '../path.js'
import { elementOf } from './element.js'
import { shownText } from './text.js'

/**
 * - `words` and `signs`: text with letters, and with none.
 * - `value`: an expression that prints.
 * - `inline`: an element with content, which may be part of a sentence.
 * - `object`: an icon, a field or an expression with elements. It is part of one only between words.
 * - `break`: what no sentence goes across.
 */
export type Kind = 'blank' | 'words' | 'signs' | 'value' | 'inline' | 'object' | 'break'

export interface Item {
  path: Path
  kind: Kind
  /** What it shows, if it is written out. */
  text?: string
}

const REPLACED = /^(?:img|svg|input|select|button|label|output)$/
/** Components that by their names stand in a line of text. */
const INLINE_COMPONENT =
  /(?:Link|Anchor|Text|Strong|Bold|Em|Span|Code|Kbd|Badge|Highlight|Mark|Typography)$|^[ABI]$/
/** Values that by their names are elements. */
const NODE_NAME = /^children$|(?:^i|I)con$|(?:^s|S)pinner$/

function textOf(path: Path): string | undefined {
  if (path.node.type === 'JSXText') return shownText(path.node.extra.raw)
  const { node } = inner(path)
  return node.type === 'StringLiteral' ? node.value : undefined
}

function kindOfElement(path: Path): Kind {
  const { name, isComponent } = elementOf(path.node)
  if (name && !isComponent && !isInline(name) && !REPLACED.test(name) && name.indexOf('-') < 0)
    return 'break'
  const own = itemsOf(path).filter(({ kind }) => kind !== 'blank')
  if (own.some(({ kind }) => kind === 'break')) return 'break'
  const hasContent = own.some(({ kind }) => kind !== 'object')
  return hasContent && (name === 'button' || !REPLACED.test(name)) ? 'inline' : 'object'
}

function itemOf(path: Path): Item {
  const text = textOf(path)
  const { node } = inner(path)
  if (text !== undefined) {
    return { path, text, kind: hasWords(text) ? 'words' : /[^ \t]/.test(text) ? 'signs' : 'blank' }
  }
  if (isJsx(path.node)) return { path, kind: kindOfElement(path) }
  // A comment must not be lost.
  if (/^JSX(?:EmptyExpression|SpreadChild)$|Function/.test(node.type))
    return { path, kind: 'break' }
  const isNode = contains(path, isJsx) || (!isWritten(node) && NODE_NAME.test(nameFor(node)))
  return { path, kind: isNode ? 'object' : 'value' }
}

const known = new WeakMap<Syntax, Item[]>()

export function itemsOf(element: Path): Item[] {
  const own = known.get(element.node) ?? items(element, 'children').map(itemOf)
  known.set(element.node, own)
  return own
}

const isLineBreak = (item: Item | undefined) => !!item && elementOf(item.path.node).name === 'br'

/** A `<br>` ends a sentence after a full stop, or beside another. */
function isEnd(item: Item, run: Item[]): boolean {
  if (!isLineBreak(item)) return item.kind === 'break'
  const last = run.findLast(({ kind }) => kind !== 'blank')
  return isLineBreak(last) || last?.kind !== 'words' || /[.!?:。]$/.test(last.text?.trim() ?? '')
}

/** Whether the item at one end of a run is no part of its sentence. */
function isLoose(item: Item, beside: Item[], isFirst: boolean): boolean {
  if (item.kind === 'blank' || item.kind === 'object') return true
  if (item.kind !== 'inline') return false
  const { name, isComponent } = elementOf(item.path.node)
  const hasText = contains(
    item.path,
    (node) =>
      node.type === 'JSXExpressionContainer' || (node.type === 'JSXText' && hasWords(node.value)),
  )
  const next = beside.find(({ text }) => text !== '')
  const edge = (isFirst ? next?.text?.[0] : next?.text?.at(-1)) ?? ''
  // With no space between them, the layout sets the two apart.
  const isJoined = /[\s\p{P}\p{Lo}]/u.test(edge) && (isFirst || !/[.!?]/.test(edge))
  if (!hasText || !isJoined) return true
  const before = isFirst
    ? ''
    : beside
        .map(({ text = 'x' }) => text)
        .reverse()
        .join('')
        .trim()
  const isForeign = isComponent ? !INLINE_COMPONENT.test(name) : !isInline(name)
  return isForeign && /[.!?]$/.test(before)
}

function trimmed(run: Item[]): Item[] {
  let [start, end] = [0, run.length]
  while (start < end && isLoose(run[start] as Item, run.slice(start + 1, end), true)) start++
  while (start < end && isLoose(run[end - 1] as Item, run.slice(start, end - 1).reverse(), false))
    end--
  return run.slice(start, end)
}

/** Whether an expression writes words out, as `n === 1 ? 'file' : 'files'` does. */
function choosesWords({ path, kind }: Item): boolean {
  const { consequent, alternate } = inner(path).node
  return kind === 'value' && !!consequent && [consequent, alternate].every(isWritten)
}

/** The children that are sentences with words of their own. All others stand for themselves. */
export function runsOf(all: Item[]): Item[][] {
  const runs: Item[][] = [[]]
  for (const item of all) {
    const run = runs.at(-1) as Item[]
    if (isEnd(item, run)) runs.push([])
    else run.push(item)
  }
  const isSentence = (run: Item[]) =>
    run.some(({ kind }) => kind === 'words') ||
    (run.some(choosesWords) && run.filter(({ kind }) => kind === 'value').length > 1)
  return runs.map(trimmed).filter(isSentence)
}
