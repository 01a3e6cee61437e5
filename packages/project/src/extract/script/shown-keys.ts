// A menu may be an object whose keys are its labels: `Object.keys(menu).map((label) => <li>{label}</li>)`.

import { isMember, type Syntax } from '@t18n/build/scanner/syntax.js'
import type { ScriptContext, Walk } from './context.js'
import { Draft } from './draft.js'
import { callAround, child, items, keyName, namesIn, outer, type Path, spanOf } from './path.js'
import { rewrite } from './rewrite.js'
import { isOnlyShown, itemOfMap, usesOf } from './roles/variables.js'
import { bindingOf } from './scope.js'
import { runnerOf } from './timing.js'

const SHOWN_KEY =
  'This key is shown, but the code may also look it up. Give the item a label of its own.'

/** What the code does with a table's keys at one depth. */
interface Uses {
  areShown: boolean
  /** The keys that it names, as in `menu.File`. */
  named: Set<string | undefined>
  /** Whether any key may be looked up by a string that did not come from the table. */
  isOpen: boolean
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

/** The variable for each key in `Object.keys(table).map((key) => …)`. */
function keyVariable(table: Path): Path | undefined {
  const call = callAround(table)
  const isListed = call && /^Object\.(?:keys|entries)$/.test(namesIn(call.node.callee).join('.'))
  const item = isListed ? itemOfMap(call) : undefined
  const key = item?.node.type === 'ArrayPattern' ? items(item, 'elements')[0] : item
  return key?.node.type === 'Identifier' ? key : undefined
}

function usesOfTable(binding: Path, depth: number, script: ScriptContext): Uses {
  const uses = usesOf(binding, script)
  const isIndex = (use: Path) =>
    use.key === 'property' && namesIn((use.parent as Path).node)[0] === binding.node.name
  const shownKeys = new Set<Syntax | undefined>()
  const members: Path[] = []
  let isOpen = !uses
  for (let use of uses ?? []) {
    let level = 0
    for (; use.key === 'object' && use.parent && isMember(use.parent.node); level++) {
      use = use.parent
      if (level === depth) members.push(use)
    }
    const key = keyVariable(use)
    if (level === depth && key && isOnlyShown(key, script, isIndex)) shownKeys.add(key.node)
    else if (level === depth || (level < depth && !key)) isOpen = true
  }
  const isStranger = (member: Path) =>
    !keyName(member.node) && !shownKeys.has(bindingOf(member.node.property.name, member)?.node)
  const named = new Set(members.map(({ node }) => keyName(node)))
  return { areShown: shownKeys.size > 0, named, isOpen: isOpen || members.some(isStranger) }
}

/** Makes a key that is only shown a computed one. */
export function readKey(property: Path, walk: Walk): void {
  const { script, source } = walk
  const { key, computed, shorthand } = property.node
  const text: unknown = key.name ?? key.value
  if (computed || shorthand || typeof text !== 'string' || !/^\p{Lu}\p{Ll}/u.test(text)) return
  const table = /\bObject\.(?:keys|entries)\(/.test(source.text) ? tableOf(property) : undefined
  const uses = table && usesOfTable(table.binding, table.depth, script)
  if (!uses?.areShown) return
  // With computed keys the object would have another type, and at the top level there is no `t`.
  const isSafe = !uses.isOpen && !uses.named.has(text) && !script.isTyped && !!runnerOf(property)
  const span = spanOf(key)
  const obstacle = () => (isSafe ? undefined : SHOWN_KEY)
  const code = rewrite(
    { path: property, span, draft: new Draft(walk), parts: [text], role: 'named', obstacle },
    walk,
  )
  if (code !== undefined) source.code.overwrite(span.start, span.end, `[${code}]`)
}
