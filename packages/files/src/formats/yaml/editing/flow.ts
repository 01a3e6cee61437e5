import { isDeepStrictEqual } from 'node:util'
import { type Tree, Typed } from '@t18n/core/source/tree.js'
import type { ParsedNode, Scalar } from 'yaml'
import { SourceText } from '../../../source-text.js'
import { untagged, valueAt } from '../../editing/leaves.js'
import { quote } from '../../editing/quote.js'
import { kindOf } from '../../editing/revision.js'
import type { Splice } from '../../editing/splice.js'
import { yaml } from '../library.js'
import { keyName } from '../nodes.js'
import { readYaml } from '../tree-builder.js'
import { spellKey, spellTag } from './spelling.js'

export function spell(value: Tree): string {
  if (value instanceof Typed) return `${spellTag(value.tag)} ${spell(value.value)}`
  if (typeof value !== 'object' || !value) return quote(value ?? null)
  if (Array.isArray(value)) return `[${value.map(spell).join(', ')}]`
  return `{ ${Object.entries(value).map(spellMember).join(', ')} }`
}

export function spellMember([key, value]: [string, Tree]): string {
  return `${/^[\w-]+$/.test(key) ? spellKey(key) : quote(key)}: ${spell(value)}`
}

/** The lines of one key, as they may stand between braces. They are respelled only if need be. */
export function inOneLine(lines: string): string {
  const line = lines.trimEnd()
  if (!/[\n,[\]{}#]/.test(line)) return line
  const tree = readYaml(new SourceText(lines), () => {})
  return Object.entries(tree ?? {})
    .map(spellMember)
    .join(', ')
}

/** Edits inside `{ … }` or `[ … ]`. Undefined if it has to be written anew. */
export function patchFlow(node: ParsedNode, current: Tree, wanted: Tree): Splice[] | undefined {
  const { isMap, isSeq } = yaml()
  if (!(isMap(node) || isSeq(node)) || kindOf(current) !== kindOf(wanted)) return
  const members = node.items.map((item, index): [string, ParsedNode | null] =>
    'key' in item ? [keyName(item.key as Scalar.Parsed), item.value] : [String(index), item],
  )
  const end = members.at(-1)?.[1]?.range[1]
  if (end === undefined) return

  const nodes = new Map(members)
  const splices: Splice[] = []
  for (const [key, value] of Object.entries(untagged(wanted) ?? {})) {
    const [child, old] = [nodes.get(key), valueAt(current, [key])]
    if (isDeepStrictEqual(old, value)) continue
    if (!child) {
      splices.push({
        start: end,
        end,
        text: `, ${isSeq(node) ? spell(value) : spellMember([key, value])}`,
      })
      continue
    }
    const inner = patchFlow(child, old, value)
    // A node's range leaves out its tag, which therefore stays.
    if (!inner && child.tag && kindOf(old) !== kindOf(value)) return
    const text = spell(child.tag ? untagged(value) : value)
    const [from, to] = child.range
    splices.push(...(inner ?? [{ start: from, end: to, text: from === to ? ` ${text}` : text }]))
  }
  return splices
}
