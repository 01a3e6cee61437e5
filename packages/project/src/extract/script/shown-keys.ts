// A menu may be an object whose keys are its labels: `Object.keys(menu).map((label) => <li>{label}</li>)`.
import { isMember } from '@t18n/build/scanner/syntax.js'
import type { ScriptContext, Walk } from './context.js'
import { Draft } from './draft.js'
import {
  callAround,
  child,
  isVariable,
  items,
  keyName,
  namesIn,
  outer,
  type Path,
  spanOf,
} from './path.js'
import { rewrite } from './rewrite.js'
import { isOnlyShown, itemOfMap, usesOf } from './roles/variables.js'
import { runnerOf } from './timing.js'

const SHOWN_KEY =
  'This key is shown, but the code may also look it up. Give the item a label of its own.'

/** By depth, whether the keys there are shown; and whether the table is never read by a fixed key. */
interface Uses {
  shown: Set<number>
  isClosed: boolean
}

/** The variable that holds the object of a property, and how many objects lie between. */
function tableOf(property: Path): { binding: Path; depth: number } | undefined {
  const { parent } = outer(property.parent as Path)
  if (parent?.node.type === 'VariableDeclarator') {
    return parent.node.id.name ? { binding: child(parent, 'id'), depth: 0 } : undefined
  }
  const table = parent?.node.type === 'ObjectProperty' ? tableOf(parent) : undefined
  return table && { ...table, depth: table.depth + 1 }
}

function usesOfTable(binding: Path, depth: number, script: ScriptContext): Uses {
  const uses = usesOf(binding, script)
  const result: Uses = { shown: new Set(), isClosed: !!uses }
  const isIndex = (use: Path) =>
    use.key === 'property' && namesIn((use.parent as Path).node)[0] === binding.node.name
  for (let use of uses ?? []) {
    let level = 0
    // `menu[group][label]`, with nothing but variables.
    for (
      ;
      use.key === 'object' && use.parent && isMember(use.parent.node) && !keyName(use.parent.node);
      level++
    ) {
      use = use.parent
    }
    const call = callAround(use)
    const method = call ? namesIn(call.node.callee).join('.') : ''
    const item = call && /^Object\.(?:keys|entries)$/.test(method) ? itemOfMap(call) : undefined
    const key = item?.node.type === 'ArrayPattern' ? items(item, 'elements')[0] : item
    const isShown =
      key?.node.type === 'Identifier' &&
      isOnlyShown(key, script, (each) => isVariable(each) && isIndex(each))
    if (isShown) result.shown.add(level)
    else if (level <= depth) result.isClosed = false
  }
  return result
}

/** Makes a key that is only shown a computed one. */
export function readKey(property: Path, walk: Walk): void {
  const { script, source } = walk
  const { key, computed, shorthand } = property.node
  const text: unknown = key.name ?? key.value
  if (computed || shorthand || typeof text !== 'string' || !/^\p{Lu}\p{Ll}/u.test(text)) return
  const table = /\bObject\.(?:keys|entries)\(/.test(source.text) ? tableOf(property) : undefined
  const uses = table && usesOfTable(table.binding, table.depth, script)
  if (!table || !uses?.shown.has(table.depth)) return
  // With computed keys the object would have another type, and at the top level there is no `t`.
  const isSafe = uses.isClosed && !script.isTyped && !!runnerOf(property)
  const span = spanOf(key)
  const obstacle = () => (isSafe ? undefined : SHOWN_KEY)
  const code = rewrite(
    { path: property, span, draft: new Draft(walk), parts: [text], role: 'named', obstacle },
    walk,
  )
  if (code !== undefined) source.code.overwrite(span.start, span.end, `[${code}]`)
}
