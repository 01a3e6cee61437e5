// What a translator is to call a value.
import { isMember, type Syntax, unwrap } from '@t18n/build/scanner/syntax.js'
import { placeholderName } from '../text/names.js'
import { isCall, isJsx, keyName, lastName, namesIn } from './path.js'

const NO_NAME = 'value'
/** Members that only hold the value. */
const HOLDS = /^(?:current|value|target|currentTarget)$/

function nameOfCall({ callee, arguments: [first] }: Syntax): string {
  const name = lastName(callee)
  if (/^get[A-Z]/.test(name)) return placeholderName(name.replace(/^get(?:Full)?/, ''))
  const isMethod =
    isMember(callee) && !/^format|^stringify$/.test(name) && callee.object.name !== 'Math'
  if (isMethod) return nameFor(callee.object)
  const own = first ? nameFor(first) : NO_NAME
  return own === NO_NAME && !isMember(callee) ? placeholderName(name) : own
}

/** `name` for `user.name`, `price` for `format(price)`, `itemCount` for `items.length`. */
export function nameFor(given: Syntax): string {
  const node = unwrap(given)
  if (isJsx(node))
    return placeholderName(node.openingElement ? lastName(node.openingElement.name) : '')
  if (isCall(node)) return nameOfCall(node)
  if (isMember(node)) {
    const key = keyName(node)
    if (key === 'length') return placeholderName(`${nameFor(node.object).replace(/s$/, '')} count`)
    return key && !HOLDS.test(key) ? placeholderName(key) : nameFor(node.object)
  }
  const part = node.left ?? node.consequent ?? node.argument
  if (part) return nameFor(part)
  return node.name === 'e' || node.name === 'event'
    ? NO_NAME
    : placeholderName(namesIn(node).join(' '))
}

/** `userName` for `user.name`, where the sentence has another name. */
export function longNameFor(given: Syntax): string | undefined {
  const node = unwrap(given)
  return isMember(node) ? placeholderName(`${nameFor(node.object)} ${nameFor(node)}`) : undefined
}
