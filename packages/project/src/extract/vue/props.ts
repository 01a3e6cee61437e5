// The default of a prop is worked out apart from the component's other code, and has no `t` of its.
import { isMember } from '@t18n/build/scanner/syntax.js'
import type { Way } from '../script/context.js'
import {
  above,
  callAround,
  children,
  isFunction,
  keyName,
  lastName,
  outer,
  type Path,
} from '../script/path.js'
import type { Walker } from '../script/walker.js'

/** Vue's compiler moves what these are given out of the component. */
const MACRO =
  /^(?:define(?:Props|Emits|Options|Model|Slots|Page|PageMeta|RouteRules)|withDefaults)$/

const calleeOf = (call: Path | undefined): string =>
  call?.node.callee && !isMember(call.node.callee) ? lastName(call.node.callee) : ''

/** Whether a node is a macro's call, or takes its result apart. */
export function isMacro({ node }: Path): boolean {
  const call = node.type === 'VariableDeclarator' ? node.init : node
  return !!call?.callee && MACRO.test(call.callee.name ?? '')
}

/** The prop whose default a string is. */
function propOf(path: Path): string | undefined {
  const { parent, node } = path
  if (node.type !== 'StringLiteral' || !parent?.parent) return undefined
  if (parent.node.type === 'AssignmentPattern') {
    const declarator = parent.parent.parent?.parent
    return declarator && isMacro(declarator) ? keyName(parent.parent.node) : undefined
  }
  if (parent.node.type !== 'ObjectProperty' || path.key !== 'value') return undefined
  const call = callAround(parent.parent)
  if (calleeOf(call) === 'withDefaults') return keyName(parent.node)
  if (keyName(parent.node) !== 'default') return undefined
  if (calleeOf(call) === 'defineModel') return call?.node.arguments[0].value ?? 'value'
  const prop = outer(parent.parent).parent
  const props = prop?.node.type === 'ObjectProperty' && prop.parent && outer(prop.parent)
  if (!props) return undefined
  const holder = props.parent?.node
  const isProps = holder?.key
    ? keyName(holder) === 'props'
    : calleeOf(props.parent) === 'defineProps'
  return isProps ? keyName(prop.node) : undefined
}

/** Has each default judged as the attribute that it stands in for. */
export function markDefaults(path: Path, walker: Walker): void {
  const name = propOf(path)
  const element = { name: '', isComponent: true, attribute: () => undefined }
  if (name) walker.roles.set(path.node, walker.source.rules.ofAttribute(name, element))
  else if (!isFunction(path.node)) for (const each of children(path)) markDefaults(each, walker)
}

/** Vue calls a function for each instance, and `useI18n` works in it. */
export function defaultWay(path: Path, useI18n: () => string): Way | undefined {
  if (!propOf(path)) return undefined
  // For a default in a pattern, the compiler makes the function.
  const head = path.parent?.node.type === 'AssignmentPattern' ? '' : '() => '
  return { use: () => `${head}${useI18n()}().t` }
}

export const isInMacro = (path: Path): boolean => !!above(path, isMacro)
