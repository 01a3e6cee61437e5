import { isDeepStrictEqual } from 'node:util'
import { emptyMapping, isMapping, type Mapping, type Tree, Typed } from '@t18n/core/source/tree.js'
import type { Node } from 'jsonc-parser'
import { SourceText } from '../../source-text.js'
import { branchAt } from '../editing/revision.js'
import { applySplices, type Splice } from '../editing/splice.js'
import type { Editor } from '../tools.js'
import { parseJsonTree } from './parser.js'
import { setWithSuffixes } from './suffix-editor.js'

export const editJson: Editor = (original, changes, context) => {
  const { rootKey } = context
  const text = parseJsonTree(original) ? original : `${original}{}\n`
  const root = parseJsonTree(text) as Node
  const wanted = dataOf(root) as Mapping
  setWithSuffixes(branchAt(wanted, rootKey === undefined ? [] : [rootKey]), changes, context)
  const step = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  '
  return applySplices(text, patch(new SourceText(text), root, wanted, step))
}

/** The file as it is written, without the reader's conversions. */
function dataOf({ type, children = [], value }: Node): Tree {
  if (type === 'array') return children.map(dataOf)
  if (type !== 'object') return value
  const mapping = emptyMapping()
  for (const { children: [key, child] = [] } of children)
    mapping[key?.value] = dataOf(child as Node)
  return mapping
}

function patch(source: SourceText, node: Node, wanted: Tree, step: string): Splice[] {
  const { text } = source
  const indentAt = (offset: number) => {
    const lineStart = offset - source.position(offset).column + 1
    return /^[ \t]*/.exec(text.slice(lineStart, offset))?.[0] ?? ''
  }
  const spell = (value: Tree, indent: string) =>
    JSON.stringify(
      value,
      (_, part) => (part instanceof Typed ? part.value : part),
      step,
    ).replaceAll('\n', `\n${indent}`)
  const members = node.children ?? []
  const last = members.at(-1)

  if (node.type === 'array' && Array.isArray(wanted) && wanted.length === members.length) {
    return members.flatMap((item, index) => patch(source, item, wanted[index], step))
  }
  if (node.type !== 'object' || !isMapping(wanted) || !last) {
    if (isDeepStrictEqual(dataOf(node), wanted)) return []
    const { offset, length } = node
    return [{ start: offset, end: offset + length, text: spell(wanted, indentAt(offset)) }]
  }

  const values = new Map(members.map(({ children = [] }) => [children[0]?.value, children[1]]))
  const splices = [...values].flatMap(([key, value]) =>
    patch(source, value as Node, wanted[key], step),
  )
  const indent = indentAt(last.offset)
  const isOneLine = source.position(node.offset).line === source.position(last.offset).line
  const added = Object.keys(wanted)
    .filter((key) => !values.has(key))
    .map(
      (key) =>
        `${isOneLine ? ' ' : `\n${indent}`}${JSON.stringify(key)}: ${spell(wanted[key], indent)}`,
    )
  if (!added.length) return splices

  // The comma goes before a comment that ends the last line, and the new members after it.
  const end = last.offset + last.length
  const tail = /([ \t]*,)?(?:[ \t]*\/\/.*)?/y
  tail.lastIndex = end
  const [whole, comma] = tail.exec(text) as string[]
  const lead = `${comma ? '' : ','}${whole}${isOneLine && whole?.includes('//') ? '\n' : ''}`
  return [
    ...splices,
    { start: end, end: tail.lastIndex, text: lead + added.join(',') + (comma ?? '') },
  ]
}
