// The messages of validation libraries.
import { lastName, namesIn, type Path } from '../path.js'
import { bindingOf, sourceOf } from '../scope.js'

const LIBRARY = /^(zod|yup|valibot|joi|express-validator|superstruct)(?:\/|$)/
/** Their strings are values that the data is compared with, or gets. */
const TAKES_VALUES =
  /^(?:literal|enum|default|prefault|catch|describe|meta|brand|picklist|valid|invalid|allow|is|when|ref|pick|omit|discriminatedUnion|variant|body|query|param|check)$/
/** Their first argument is a value, and the message follows. */
const VALUE_FIRST = /^(?:includes|startsWith|endsWith|equals|oneOf|notOneOf|test|min|max|value)$/

/** The library whose schema a call builds. */
export function validatorOf(call: Path): string | undefined {
  const [first = ''] = namesIn(call.node.callee)
  return LIBRARY.exec(sourceOf(bindingOf(first, call)) ?? '')?.[1]
}

/** Whether an argument of such a call is a message. */
export function isMessageAt(call: Path, index: number): boolean {
  const method = lastName(call.node.callee)
  if (/^(?:body|query|param|check)$/.test(method)) return index === 1
  return !TAKES_VALUES.test(method) && (index > 0 || !VALUE_FIRST.test(method))
}
