// Follows a string outwards, to the place that says what it is for.
import { isMember, nameOf, type Syntax } from '@t18n/build/scanner/syntax.js'
import { type Role, roleOfName } from '../../text/rules.js'
import type { Walk } from '../context.js'
import { elementOf } from '../jsx/element.js'
import {
  above,
  callAround,
  givenName,
  isCall,
  isFunction,
  keyName,
  lastName,
  namesIn,
  outer,
  type Path,
} from '../path.js'
import { isError, roleOfArgument, storesData } from './calls.js'
import { isShown, isUsedAsCode } from './uses.js'

export interface Place {
  role: Role
  /** Why a string there is only perhaps text. */
  doubt?: string
  /** Why it must stay though it is text. */
  obstacle?: string
}

const CODE: Place = { role: 'code' }
const UNKNOWN: Place = { role: 'unknown' }
const ERROR: Place = {
  role: 'unknown',
  doubt:
    "An error's message may be for developers, or be read by code. Translate it where it is shown.",
}
const STORED: Place = {
  role: 'unknown',
  doubt: "It seems to be stored or sent, and would then stay in one reader's language.",
}
const usedAsCode = (name: string) =>
  `The code also compares "${name}", or uses it as a key or an id.`

/** The rules of a form's field, whose strings are messages. */
const RULE = /^(?:required|invalid|validate|success|loading|pending|empty)$/
/** Beside one of these, a `name` is that of a link or a choice. */
const MENU_KEYS = /^(?:href|to|icon|url|link|description)$/

export function placeOf(path: Path, walk: Walk): Place {
  const given = walk.roles.get(path.node)
  const { parent, key } = path
  if (given || !parent) return { role: given ?? 'unknown' }
  const { node } = parent
  switch (node.type) {
    case 'JSXExpressionContainer':
      return parent.key === 'children' ? { role: 'content' } : placeOf(parent, walk)
    case 'JSXAttribute':
      return placeOfAttribute(parent, walk)
    case 'ConditionalExpression':
      return key === 'test' ? CODE : placeOf(parent, walk)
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
      return key === 'key' ? CODE : placeOfProperty(parent, walk)
    case 'VariableDeclarator':
      return placeOfName(node.id.name ?? node.id.elements?.[0]?.name, walk)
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

function placeOfTarget(target: Syntax, walk: Walk): Place {
  const names = namesIn(target)
  // A ref of Vue or React is named by what holds it.
  if (names.length > 1 && /^(?:value|current)$/.test(names.at(-1) as string)) names.pop()
  const place = placeOfName(names.at(-1), walk, names.length > 1)
  return /^errors?$/i.test(names.at(-2) ?? '') && names.at(-1) !== 'name'
    ? { role: 'passed' }
    : place
}

/** `['Name', 'Role'].map(…)` and `({ a: 'A' })[key]`. */
function placeOfOwner(member: Path, walk: Walk): Place {
  if (!/^(?:Array|Object)Expression$/.test(member.node.object.type)) return CODE
  if (member.node.computed) return placeOf(member, walk)
  const item =
    keyName(member.node) === 'map' && member.parent?.node.arguments?.[0]?.params?.[0]?.name
  if (!item) return keyName(member.node) === 'includes' ? CODE : UNKNOWN
  const code = walk.written((member.parent as Path).node)
  const uses = code
    .replaceAll(`key={${item}}`, '')
    .split(/[^\w$]+/)
    .filter((word) => word === item)
  return uses.length === 2 && isShown(item, code)
    ? { role: 'named' }
    : { role: 'passed', obstacle: usedAsCode(item) }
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
  if (/^(?:useState|ref|shallowRef|\$state|freeze)$/.test(name)) return placeOf(call, walk)
  if (name === 'push' && call.node.callee.object)
    return placeOfTarget(call.node.callee.object, walk)
  const state = /^set[A-Z]/.test(name) && name.charAt(3).toLowerCase() + name.slice(4)
  if (!state || role === 'code' || role === 'shown') return { role }
  // What a field shows is the user's to change and to send.
  if (text.includes(`value={${state}}`)) return STORED
  const place = placeOfName(state, walk)
  return role === 'named' ? { ...place, role } : place
}

function placeOfProperty(property: Path, walk: Walk): Place {
  const { source } = walk
  const object = property.parent as Path
  const name = keyName(property.node) ?? ''
  const configured = source.rules.ofProperty(name)
  if (configured) return { role: configured }
  const around = placeOf(object, walk)
  if (around.doubt || isCodeThroughout(object, around)) return around
  const keys = (object.node.properties as Syntax[]).map((each) => (each.key && keyName(each)) || '')
  // What a model is told.
  if (name === 'content' && keys.includes('role')) return CODE

  let role: Role = /^aria-/.test(name)
    ? source.rules.ofAttribute(name, elementOf(object.node))
    : roleOfName(name)
  const isLabels = around.role !== 'unknown' && around.role !== 'code'
  if (name === 'name') {
    role = keys.some((key) => MENU_KEYS.test(key))
      ? isShown(name, source.text, true)
        ? 'named'
        : 'passed'
      : 'unknown'
    if (role === 'passed')
      return { role, obstacle: 'A name may be data, and this file does not show it.' }
  } else if (role === 'unknown' && isShown(name, source.text, true)) role = 'passed'
  else if (role === 'unknown' && RULE.test(name)) role = 'passed'
  else if (role === 'unknown' && isLabels)
    role = around.role === 'named' && !callAround(object) ? 'named' : 'passed'
  else if (
    role === 'code' &&
    around.role === 'named' &&
    keys.every((key) => roleOfName(key) !== 'named') &&
    !callAround(object)
  )
    role = 'passed'
  if (role === 'code' || role === 'unknown') return { role }
  const isCode =
    !!name &&
    !callAround(object) &&
    source.app
      .textsAround(source.path, tableName(object))
      .some((text) => isUsedAsCode(name, text, true))
  return { role, obstacle: isCode ? usedAsCode(name) : around.obstacle }
}

/** In a style, a header or a query, even a `content` or a `title` is code. */
function isCodeThroughout(object: Path, { role }: Place): boolean {
  const { parent } = outer(object)
  if (role !== 'code' || !parent) return false
  if (isCall(parent.node))
    return !/^(?:dispatch|commit|render|set|emit|navigate|createElement)$/.test(
      lastName(parent.node.callee),
    )
  const holder = above(object, ({ node }) =>
    /^(?:JSXAttribute|ObjectProperty|VariableDeclarator)$/.test(node.type),
  )?.node
  const name = holder && nameOf(holder.name ?? holder.key ?? holder.id)
  return /(?:styles?|sx|css|class(?:es|Names?)?|headers|theme|where)$/i.test(name ?? '')
}

function tableName(object: Path): string | undefined {
  const declarator = above(
    object,
    ({ node }) => node.type === 'VariableDeclarator' || isFunction(node),
  )
  return declarator?.node.type === 'VariableDeclarator' ? declarator.node.id.name : undefined
}
