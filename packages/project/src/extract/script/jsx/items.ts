// The children of a JSX element, as the rules for sentences see them.
import type { Syntax } from '@t18n/build/scanner/syntax.js'
import { type Item as AnyItem, kindOfElement, kindOfText } from '../../runs.js'
import { hasWords } from '../../text/shapes.js'
import { isWritten } from '../draft.js'
import { nameFor } from '../names.js'
import { contains, inner, isJsx, items, type Path } from '../path.js'
import { elementOf } from './element.js'
import { shownText } from './text.js'

export interface Item extends AnyItem {
  path: Path
}

/** Values that by their names are elements. */
const NODE_NAME = /^children$|(?:^i|I)con$|(?:^s|S)pinner$/

const showsText = ({ type, value }: Syntax): boolean =>
  type === 'JSXExpressionContainer' || (type === 'JSXText' && hasWords(value))

function itemOfElement(path: Path): Item {
  const element = elementOf(path.node)
  const kind = kindOfElement(element, () => itemsOf(path))
  if (kind !== 'inline') return { path, kind, element }
  const hasText = items(path, 'children').some((each) => contains(each, showsText))
  return {
    path,
    kind,
    element,
    hasText,
    lastText: itemsOf(path).findLast(({ kind }) => kind !== 'blank')?.text,
  }
}

function itemOf(path: Path): Item {
  const { node } = inner(path)
  if (node.type === 'JSXText' || node.type === 'StringLiteral') {
    const text = node.type === 'JSXText' ? shownText(node.extra.raw) : node.value
    return { path, text, kind: kindOfText(text) }
  }
  if (isJsx(path.node)) return itemOfElement(path)
  // A comment must not be lost.
  if (/^JSX(?:EmptyExpression|SpreadChild)$|Function/.test(node.type))
    return { path, kind: 'break' }
  if (contains(path, isJsx) || (!isWritten(node) && NODE_NAME.test(nameFor(node))))
    return { path, kind: 'object' }
  const choosesWords = !!node.consequent && [node.consequent, node.alternate].every(isWritten)
  return { path, kind: 'value', choosesWords }
}

const known = new WeakMap<Syntax, Item[]>()

export function itemsOf(element: Path): Item[] {
  const own = known.get(element.node) ?? items(element, 'children').map(itemOf)
  known.set(element.node, own)
  return own
}
