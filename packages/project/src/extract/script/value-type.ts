// What a value is, as far as the app's own code shows. A type checker would take many times as long.
import { isMember, type Syntax } from '@t18n/build/scanner/syntax.js'
import { Annotations, type Lookup } from './annotations.js'
import { child, inner, isJsx, keyName, lastName, type Path } from './path.js'
import { bindingOf } from './scope.js'

/** A `scalar` is a string or a number. `optional` is known to be null or undefined at times. */
export type ValueType = 'string' | 'number' | 'scalar' | 'element' | 'optional' | 'unknown'

const GIVES_STRING =
  /^(?:String|join|toFixed|to\w*String|to(?:Locale)?(?:Upper|Lower)Case|trim\w*|pad(?:Start|End)|substring|replaceAll|charAt)$/
const GIVES_NUMBER = /^(?:Number|parseInt|parseFloat|getFullYear|indexOf)$/
const KEYWORDS: Record<string, ValueType> = { TSStringKeyword: 'string', TSNumberKeyword: 'number' }
/** Declarations may refer to each other in a circle. */
const MAX_DEPTH = 8

const isScalar = (type: ValueType) => type === 'string' || type === 'number' || type === 'scalar'

function either(a: ValueType, b: ValueType): ValueType {
  return a === b ? a : isScalar(a) && isScalar(b) ? 'scalar' : 'unknown'
}

function typeNamed({ type, types, literal }: Syntax): ValueType {
  if (type === 'TSUnionType') return (types as Syntax[]).map(typeNamed).reduce(either)
  return literal?.type === 'StringLiteral' ? 'string' : (KEYWORDS[type] ?? 'unknown')
}

export function typeOf(given: Path, lookup: Lookup, depth = 0): ValueType {
  const path = inner(given)
  const { node } = path
  const of = (key: string) => typeOf(child(path, key), lookup, depth + 1)
  if (depth > MAX_DEPTH) return 'unknown'
  if (node.type === 'StringLiteral' || node.type === 'TemplateLiteral') return 'string'
  if (node.type === 'NumericLiteral') return 'number'
  if (isJsx(node)) return 'element'
  if (node.type.startsWith('Optional')) return 'optional'
  if (node.type === 'ConditionalExpression') return either(of('consequent'), of('alternate'))
  if (node.type === 'BinaryExpression') {
    if (node.operator !== '+') return /^[-*/%]+$/.test(node.operator) ? 'number' : 'unknown'
    const types = [of('left'), of('right')]
    if (types.includes('string')) return 'string'
    return types.every((type) => type === 'number') ? 'number' : 'scalar'
  }
  if (node.type === 'CallExpression') {
    const name = lastName(node.callee)
    if (GIVES_STRING.test(name)) return 'string'
    if (GIVES_NUMBER.test(name) || node.callee.object?.name === 'Math') return 'number'
  }
  if (isMember(node) && keyName(node) === 'length') return 'number'
  const declared = new Annotations(lookup).of(path)
  if (declared)
    return declared.mayBeNull || declared.mayBeUndefined ? 'optional' : typeNamed(declared.node)
  return node.type === 'Identifier' ? typeOfVariable(path, lookup, depth) : 'unknown'
}

function typeOfVariable(path: Path, lookup: Lookup, depth: number): ValueType {
  const declarator = bindingOf(path.node.name, path)?.parent
  const isConstant = declarator?.parent?.node.kind === 'const' && declarator.node.init
  return isConstant ? typeOf(child(declarator, 'init'), lookup, depth + 1) : 'unknown'
}
