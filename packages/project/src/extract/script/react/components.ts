// Which functions React calls as components or hooks, since only those may call a hook.
import type { Syntax } from '@t18n/build/scanner/syntax.js'
import type { ScriptContext } from '../context.js'
import {
  above,
  callAround,
  contains,
  givenName,
  isCall,
  isFunction,
  isJsx,
  lastName,
  mentionsOf,
  outer,
  type Path,
} from '../path.js'
import { parsedOf } from '../timing.js'

const WRAPPER = /^(?:memo|forwardRef|observer)$/

export const isHookCall = (node: Syntax): boolean =>
  isCall(node) && /^use(?:[A-Z]|$)/.test(lastName(node.callee))

/** The name of a function, also through `memo` and its like. */
export function componentName(path: Path): string | undefined {
  const call = callAround(path)
  if (call && !path.node.id)
    return WRAPPER.test(lastName(call.node.callee)) ? (componentName(call) ?? 'default') : undefined
  const isDefault = outer(path).parent?.node.type === 'ExportDefaultDeclaration'
  return givenName(path) ?? (isDefault ? 'default' : undefined)
}

/** Whether the app calls it as a plain function, as in `{open && Menu()}` or `items.map(Row)`. */
export function isCalledDirectly(name: string, script: ScriptContext): boolean {
  const module = parsedOf(script)
  const isCalled = (mention: Path) => {
    const call = callAround(mention)
    return (
      outer(mention).key === 'callee' ||
      (!!call && /^(?:map|flatMap)$/.test(lastName(call.node.callee)))
    )
  }
  const isPassedToCall = (mention: Path) => {
    const { parent } = outer(mention)
    const prop = parent?.node.type === 'JSXAttribute' ? parent.node.name.name : givenName(mention)
    return /^(?:render|on[A-Z]|formatter$)/.test(prop ?? '')
  }
  const pattern = (local: string) =>
    new RegExp(
      `[({:] ?${local.replaceAll('$', '\\$')}[)},\\n]|\\b${local.replaceAll('$', '\\$')}\\(`,
    )
  return [{ module, name }, ...script.source.app.usersOf(name, module, pattern)].some((each) =>
    mentionsOf(each.name, each.module.root, each.module.text).some(
      (mention) => isCalled(mention) || isPassedToCall(mention),
    ),
  )
}

const known = new WeakMap<Syntax, boolean>()

function isComponent(path: Path, script: ScriptContext): boolean {
  const { node } = path
  const name = componentName(path)
  if (!name || node.generator || node.type.endsWith('Method')) return false
  const callsHooks = () => contains(path, isHookCall)
  if (/^use[A-Z]/.test(name)) return true
  if (name !== 'default' && !/^[A-Z](?:$|.*[a-z])|^[A-Z]{2,4}$/.test(name)) return false
  // A property such as a table's `Cell` may be called by a library, in a loop.
  if (outer(path).key === 'value') return false
  const isWrapped = !!callAround(path)
  // The linter takes only a function with a name for a component, and a second parameter is no prop.
  if (!isWrapped && node.params.length > 1) return false
  return callsHooks() || (contains(path, isJsx) && !isCalledDirectly(name, script))
}

/** The outermost component or hook around a place. Those within it share its `t`. */
export function componentAround(place: Path, script: ScriptContext): Path | undefined {
  if (!script.source.app.usesReact(script.source.path)) return undefined
  let found: Path | undefined
  for (
    let each = above(place, ({ node }) => isFunction(node));
    each;
    each = above(each, ({ node }) => isFunction(node))
  ) {
    const answer = known.get(each.node) ?? isComponent(each, script)
    known.set(each.node, answer)
    if (answer) found = each
  }
  return found
}
