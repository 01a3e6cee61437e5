// The values of an object: tables of labels, options, and records that are data.
import { nameOf, type Syntax } from '@t18n/build/scanner/syntax.js'
import { type Role, roleOfName } from '../../text/rules.js'
import { readsAsProse } from '../../text/shapes.js'
import type { Walk } from '../context.js'
import { elementOf } from '../jsx/element.js'
import {
  above,
  callAround,
  isCall,
  isFunction,
  keyName,
  lastName,
  outer,
  type Path,
} from '../path.js'
import { CODE, type Place, usedAsCode } from './known.js'
import { isPassedOn, isShown, isUsedAsCode } from './uses.js'

/** The rules of a form's field and the states of a toast, whose strings are messages. */
const RULE = /^(?:required|invalid|validate|success|loading|pending|empty)$/
/** Beside one of these, a `name` may be that of a link or a choice. */
const MENU_KEY = /^(?:href|to|icon|url|link|description)$/
const ID_KEY = /^(?:id|key|value)$|[a-z](?:Id|Key)$/

const UNSHOWN: Place = {
  role: 'passed',
  obstacle: 'A name may be data. If it is a label, call the property label.',
}
const MAY_BE_CONSTANT =
  'It may be a constant that the code compares or stores. If it is only shown, give its table a name that ends in Labels.'
const CONSTANT: Place = { role: 'passed', doubt: MAY_BE_CONSTANT, obstacle: MAY_BE_CONSTANT }

/** @param around The place of the object. */
export function placeOfProperty(property: Path, around: Place, { source }: Walk): Place {
  const object = property.parent as Path
  const name = keyName(property.node) ?? ''
  const configured = source.rules.ofProperty(name)
  if (configured) return { role: configured }
  if (around.doubt || isCodeThroughout(object, around)) return around
  if (name.startsWith('aria-'))
    return { role: source.rules.ofAttribute(name, elementOf(object.node)) }
  const properties: Syntax[] = object.node.properties
  const keys = properties.map((each) => (each.key && keyName(each)) || '')
  // What a model is told.
  if (name === 'content' && keys.includes('role')) return CODE

  const role = roleOf(name, keys, around, object, source.text)
  if (
    name === 'name' &&
    (role === 'passed' || (role === 'unknown' && keys.some((key) => MENU_KEY.test(key))))
  )
    return UNSHOWN
  if (role === 'unknown' && isEnumeration(properties)) return CONSTANT
  if (role === 'code' || role === 'unknown') return { role }
  const table = tableName(object)
  const all = name && !callAround(object) ? source.app.textsAround(source.path, table) : []
  // A key such as `h1` names one entry, and another table may have it too.
  const isEntry = outer(object).key === 'init' && roleOfName(name) !== 'named'
  const texts = isEntry ? all.filter((text) => text.includes(`${table}.${name}`)) : all
  return {
    role,
    obstacle: texts.some((text) => isUsedAsCode(name, text, true))
      ? usedAsCode(name)
      : around.obstacle,
  }
}

function roleOf(name: string, keys: string[], around: Place, object: Path, text: string): Role {
  const own = roleOfName(name)
  // In `statusLabels`, every value is a label, whatever its key.
  const isLabels = around.role === 'named' && !callAround(object)
  if (own === 'code')
    return isLabels && keys.every((key) => roleOfName(key) !== 'named') ? 'passed' : own
  // Alone, it is more often that of a person or a product.
  if (name === 'name' && !keys.some((key) => MENU_KEY.test(key)))
    return isShown(name, text, true) ? 'passed' : own
  if (own === 'named' || isShown(name, text, true)) return 'named'
  if (name === 'name') return 'unknown'
  // Beside an id, a prop's value need not be one.
  if (isLabels || (isPassedOn(name, text) && keys.some((key) => ID_KEY.test(key)))) return 'named'
  return RULE.test(name) || (around.role !== 'unknown' && around.role !== 'code')
    ? 'passed'
    : 'unknown'
}

/** `{ TODAY: 'Today', LAST_WEEK: 'Last week' }`: nothing but strings, and some are plainly words. */
function isEnumeration(properties: Syntax[]): boolean {
  const values = properties.map(({ value }) =>
    value?.type === 'StringLiteral' ? value.value : undefined,
  )
  return values.every((value) => /^\p{Lu}/u.test(value ?? '')) && values.some(readsAsProse)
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
  // A list of classes is a school's or a train's, since those of CSS come in an object.
  if (name === 'classes' && parent.node.type === 'ArrayExpression') return false
  return /(?:styles?|sx|css|class(?:es|Names?)?|headers|theme|where|^content)$/i.test(name ?? '')
}

function tableName(object: Path): string | undefined {
  const declarator = above(
    object,
    ({ node }) => node.type === 'VariableDeclarator' || isFunction(node),
  )
  return declarator?.node.type === 'VariableDeclarator' ? declarator.node.id.name : undefined
}
