import { isDeepStrictEqual } from 'node:util'
import { emptyMapping, isMapping, type Mapping, type Tree, Typed } from '@t18n/core/source/tree.js'
import type { Node } from 'jsonc-parser'
import { SourceText } from '../../source-text.js'
import { CATEGORIES } from '../editing/forms.js'
import { keysOf, type Leaf, tagsIn, valueAt, withLeaves } from '../editing/leaves.js'
import { branchAt } from '../editing/revision.js'
import { applySplices, type Splice } from '../editing/splice.js'
import type { Editor } from '../tools.js'
import { numberedForms } from './numbered.js'
import { parseJsonTree } from './parser.js'

export const editJson: Editor = (original, changes, { namespace, rootKey, locale, syntax }) => {
  const numbered = syntax === 'i18next' ? numberedForms(locale) : []
  const text = parseJsonTree(original) ? original : `${original}{}\n`
  const root = parseJsonTree(text) as Node
  const wanted = dataOf(root) as Mapping
  for (const { keys, old, leaves } of changes) {
    const above = [...(rootKey === undefined ? [] : [rootKey]), ...keys.slice(namespace.length, -1)]
    const parent = branchAt(wanted, above)
    const key = keys.at(-1) as string
    if (leaves.some(({ steps }) => keysOf(steps).join() === 'uncounted'))
      keepForms(parent, key, old, numbered.length > 0 && numbered.length !== 2)
    const untagged = leaves.filter((leaf) => !isTagged(leaf))
    if (untagged.length) parent[key] = withLeaves(parent[key], untagged)
    for (const leaf of leaves.filter(isTagged)) setForm(parent, key, leaf, numbered)
  }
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

/** The bare key serves the forms that have no key, so before it changes they get its old text. */
function keepForms(parent: Mapping, key: string, old: Tree, isNumbered: boolean): void {
  if (`${key}_plural` in parent || (isNumbered && `${key}_0` in parent)) return
  for (const form of CATEGORIES) {
    if (valueAt(old, [form]) != null) parent[`${key}_${form}`] ??= parent[key]
  }
}

function isTagged({ steps: [first] }: Leaf): boolean {
  return !!first && 'tag' in first
}

/** A tagged plural is written as i18next has it: `item_one`, `item_ordinal_few`. */
function setForm(parent: Mapping, key: string, { steps, value }: Leaf, numbered: string[][]): void {
  const forms = [...(tagsIn(steps)[0] === 'ordinal' ? ['ordinal'] : []), ...keysOf(steps)]
  const suffix = forms.join('_').replace(/^0$/, 'zero')
  // Before version 21, i18next wrote `item_0` and so on, or `item` and `item_plural`.
  const number = numbered.findIndex((names) => names.includes(forms.join('_')))
  if (numbered.length !== 2 && `${key}_${number}` in parent && !(`${key}_${suffix}` in parent)) {
    parent[`${key}_${number}`] = value
    return
  }
  const isOld = `${key}_plural` in parent && !(`${key}_${suffix}` in parent)
  if (suffix === 'uncounted' || (isOld && suffix === 'one')) parent[key] = value
  else parent[`${key}_${isOld && suffix === 'other' ? 'plural' : suffix}`] = value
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
