// Follows a string outwards, to the place that says what it is for.
import { isMember, nameOf, type Syntax } from '@t18n/build/scanner/syntax.js'
import { roleOfName } from '../../text/rules.js'
import type { Walk } from '../context.js'
import { elementOf, sendsItsText } from '../jsx/element.js'
import {
  above,
  callAround,
  child,
  givenName,
  isFunction,
  keyName,
  lastName,
  namesIn,
  outer,
  type Path,
} from '../path.js'
import { isError, roleOfArgument, storesData } from './calls.js'
import {
  CODE,
  ERROR,
  IS_VALUE,
  type Place,
  STORED,
  UNKNOWN,
  usedAsCode,
  usedBothWays,
} from './known.js'
import { placeOfProperty } from './properties.js'
import { isShown, isUsedAsCode } from './uses.js'
import { areItemsOnlyShown, isEverShown, isOnlyShown, itemOfMap, usesOf } from './variables.js'

export function placeOf(path: Path, walk: Walk): Place {
  const given = walk.roles.get(path.node)
  const { parent, key } = path
  if (given || !parent) return { role: given ?? 'unknown' }
  const { node } = parent
  switch (node.type) {
    case 'JSXExpressionContainer':
      if (parent.key !== 'children') return placeOf(parent, walk)
      return { role: 'content', obstacle: sendsItsText(parent.parent) ? IS_VALUE : undefined }
    case 'JSXAttribute':
      return placeOfAttribute(parent, walk)
    case 'ConditionalExpression':
      return key === 'test' ? CODE : placeOf(parent, walk)
    case 'BinaryExpression':
      return node.operator === '+' ? placeOf(parent, walk) : CODE
    case 'LogicalExpression':
    case 'TSSatisfiesExpression':
    case 'SpreadElement':
      return placeOf(parent, walk)
    case 'TSAsExpression':
      // A literal with a type of its own is a value of that type.
      return /^(?:Object|Array)/.test(path.node.type) ? placeOf(parent, walk) : CODE
    case 'ArrayExpression':
      return placeOf(parent, walk)
    case 'ObjectProperty':
      return key === 'key'
        ? CODE
        : placeOfProperty(parent, placeOf(parent.parent as Path, walk), walk)
    case 'VariableDeclarator':
      return placeOfVariable(child(parent, 'id'), path, walk)
    case 'AssignmentPattern':
    case 'AssignmentExpression':
      return node.operator === '+=' ? UNKNOWN : placeOfTarget(node.left, walk)
    case 'ClassProperty':
      return key === 'key' ? CODE : placeOfName(keyName(node), walk, true)
    case 'ReturnStatement':
      return placeOfResult(
        above(parent, (each) => isFunction(each.node)),
        walk,
      )
    case 'ArrowFunctionExpression':
      return placeOfResult(parent, walk)
    case 'ExportDefaultDeclaration':
      return UNKNOWN
    default:
      if (isMember(node) && key === 'object') return placeOfOwner(parent, walk)
      return key === 'arguments' ? placeOfArgument(parent, path, walk) : CODE
  }
}

function placeOfAttribute(attribute: Path, { source }: Walk): Place {
  const element = elementOf(attribute.parent?.parent?.node as Syntax)
  return { role: source.rules.ofAttribute(nameOf(attribute.node.name), element) }
}

function placeOfName(name: string | undefined, { source }: Walk, isProperty = false): Place {
  if (!name) return UNKNOWN
  const own = roleOfName(name)
  const role = own === 'unknown' && isShown(name, source.text, isProperty) ? 'named' : own
  const isCode = role === 'named' && isUsedAsCode(name, source.text, isProperty)
  return { role, obstacle: isCode ? usedAsCode(name) : undefined }
}

function placeOfVariable(binding: Path, value: Path, walk: Walk): Place {
  const { script } = walk
  const { name, elements } = binding.node
  if (!name) return placeOfName(elements?.[0]?.name, walk)
  if (value.node.type === 'ArrayExpression') {
    const uses = usesOf(binding, script)
    if (uses?.length && uses.every((use) => areItemsOnlyShown(use, script)))
      return { role: 'named' }
  } else if (value.node.type !== 'ObjectExpression' && isOnlyShown(binding, script))
    return { role: 'shown' }
  // A word in lower case would pass for code, and stay in English with no one told.
  const { consequent, alternate } = value.node
  const choosesWords = [consequent, alternate].every((each) => /^\p{Ll}+$/u.test(each?.value ?? ''))
  if (choosesWords && isEverShown(binding, script))
    return { role: 'shown', obstacle: usedBothWays(name) }
  return placeOfName(name, walk)
}

function placeOfTarget(target: Syntax, walk: Walk): Place {
  const names = namesIn(target)
  // A ref of Vue or React is named by what holds it.
  if (names.length > 1 && /^(?:value|current)$/.test(names.at(-1) as string)) names.pop()
  if (names.join('.') === 'document.title') return { role: 'shown' }
  const place = placeOfName(names.at(-1), walk, names.length > 1)
  return /^errors?$/i.test(names.at(-2) ?? '') && names.at(-1) !== 'name'
    ? { role: 'passed' }
    : place
}

/** `['Name', 'Role'].map(…)` and `({ a: 'A' })[key]`. */
function placeOfOwner(member: Path, walk: Walk): Place {
  if (!/^(?:Array|Object)Expression$/.test(member.node.object.type)) return CODE
  if (member.node.computed) return placeOf(member, walk)
  const list = child(member, 'object')
  if (!itemOfMap(list)) return keyName(member.node) === 'includes' ? CODE : UNKNOWN
  return areItemsOnlyShown(list, walk.script) ? { role: 'named' } : UNKNOWN
}

function placeOfResult(path: Path | undefined, walk: Walk): Place {
  if (!path) return UNKNOWN
  const call = callAround(path)
  if (call)
    return /^(?:map|useMemo|computed)$/.test(lastName(call.node.callee))
      ? placeOf(call, walk)
      : UNKNOWN
  const name = givenName(path)
  if (name && /^validate/.test(name)) return { role: 'passed' }
  const isValue = path.node.type.endsWith('Expression') && outer(path).key !== 'init'
  if (isValue && outer(path).parent?.node.type !== 'ClassProperty') return placeOf(path, walk)
  return placeOfName(name, walk, !!path.node.key)
}

function placeOfArgument(call: Path, argument: Path, walk: Walk): Place {
  const { rules, text } = walk.source
  const name = lastName(call.node.callee)
  const role = roleOfArgument(call, call.node.arguments.indexOf(argument.node), rules)
  if (role === 'unknown' && isError(call)) return ERROR
  if (role === 'unknown' && storesData(call)) return STORED
  if (/^(?:useState|ref|shallowRef|reactive|\$state|\$derived|\$bindable|freeze)$/.test(name))
    return placeOf(call, walk)
  if (name === 'push' && call.node.callee.object)
    return placeOfTarget(call.node.callee.object, walk)
  const state = /^set[A-Z]/.test(name) && name.charAt(3).toLowerCase() + name.slice(4)
  if (!state || role === 'code' || role === 'shown') return { role }
  // What a field shows is the user's to change and to send.
  if (text.includes(`value={${state}}`)) return STORED
  const place = placeOfName(state, walk)
  return role === 'named' ? { ...place, role } : place
}
