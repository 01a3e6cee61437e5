// Follows a variable to its uses, to see whether they do anything but show it.
import { isMember, nameOf } from '@t18n/build/scanner/syntax.js'
import type { ScriptContext } from '../context.js'
import { sendsItsText } from '../jsx/element.js'
import {
  above,
  callAround,
  isFunction,
  isVariable,
  items,
  keyName,
  lastName,
  mentionsOf,
  outer,
  type Path,
} from '../path.js'
import { bindingOf } from '../scope.js'

const SHOWING_ATTRIBUTE = /^(?:title|label|alt|placeholder|description|aria-label)$/
const CHANGES_CASE = /^(?:capitali[sz]e\w*|upperFirst)$/

/** Undefined for an exported one, whose uses are not all here. */
export function usesOf(binding: Path, { root, source }: ScriptContext): Path[] | undefined {
  const scope = above(binding, ({ node }) => isFunction(node) || node.type.startsWith('Export'))
  if (scope && !isFunction(scope.node)) return undefined
  const { name } = binding.node
  return mentionsOf(name, scope ?? root, source.text).filter(
    (each) =>
      each.node !== binding.node &&
      isVariable(each) &&
      bindingOf(name, each)?.node === binding.node,
  )
}

const attributeAround = (use: Path): string | undefined => {
  const { parent } = outer(use)
  return parent?.node.type === 'JSXAttribute' ? nameOf(parent.node.name) : undefined
}

function isShownUse(use: Path): boolean {
  const whole = outer(use)
  const call = callAround(use)
  if (call) return CHANGES_CASE.test(lastName(call.node.callee)) && isShownUse(call)
  const { type, operator } = whole.parent?.node ?? { type: '', operator: '' }
  if (whole.parent && (type === 'TemplateLiteral' || operator === '+'))
    return isShownUse(whole.parent)
  if (whole.key === 'children') return !sendsItsText(whole.parent)
  return SHOWING_ATTRIBUTE.test(attributeAround(use) ?? '')
}

/** @param allows Tells of another use that does no harm. */
export function isOnlyShown(
  binding: Path,
  script: ScriptContext,
  allows?: (use: Path) => boolean,
): boolean {
  const uses = usesOf(binding, script) ?? []
  const isHarmless = (use: Path) => attributeAround(use) === 'key' || allows?.(use)
  return uses.some(isShownUse) && uses.every((use) => isShownUse(use) || isHarmless(use))
}

/** The variable for each item in `list.map((item) => …)`. */
export function itemOfMap(list: Path): Path | undefined {
  const member = outer(list).parent
  const call =
    member && isMember(member.node) && keyName(member.node) === 'map' ? member.parent : undefined
  const [callback] = call?.node.arguments ? items(call, 'arguments') : []
  return callback && isFunction(callback.node) ? items(callback, 'params')[0] : undefined
}

/** Whether a list of strings is only gone through, and each is only shown. */
export function areItemsOnlyShown(list: Path, script: ScriptContext): boolean {
  const item = itemOfMap(list)
  return item?.node.type === 'Identifier' && isOnlyShown(item, script)
}

export function isEverShown(binding: Path, script: ScriptContext): boolean {
  return !!usesOf(binding, script)?.some(isShownUse)
}
