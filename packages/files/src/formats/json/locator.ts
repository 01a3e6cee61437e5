import type { SourceText } from '../../source-text.js'
import type { Locator } from '../format.js'
import { type Child, treeLocator, withStems } from '../tree-locator.js'
import { visitJson } from './parser.js'

/** The children of an object or an array. The parser's own tree is several times the size. */
interface Index extends Map<string, Child<Index>> {}

export function jsonLocator(source: SourceText): Locator {
  return treeLocator(indexOf(source.text), withStems)
}

function indexOf(text: string): Child<Index>['node'] {
  const top: Index = new Map()
  const open = [top]
  /** The property whose value comes next. */
  let property: Child<Index> | undefined

  function addValue(offset: number, node?: Index): void {
    const parent = open.at(-1) as Index
    if (property) property.node = node
    else parent.set(String(parent.size), { offset, node })
    property = undefined
    if (node) open.push(node)
  }

  visitJson(text, {
    onObjectBegin: (offset) => addValue(offset, new Map()),
    onArrayBegin: (offset) => addValue(offset, new Map()),
    onObjectEnd: () => void open.pop(),
    onArrayEnd: () => void open.pop(),
    onLiteralValue: (_, offset) => addValue(offset),
    onObjectProperty(key, offset) {
      property = { offset, node: undefined }
      open.at(-1)?.set(key, property)
    },
  })
  return top.get('0')?.node
}
