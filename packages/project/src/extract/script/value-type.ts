// What a value is, as far as its own file shows. A type checker would take many times as long.
import { isMember, type Syntax } from '@t18n/build/scanner/syntax.js'
import { child, inner, isCall, isJsx, keyName, lastName, type Path } from './path.js'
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

export function typeOf(given: Path, depth = 0): ValueType {
  const path = inner(given)
  const { node } = path
  const of = (key: string) => typeOf(child(path, key), depth + 1)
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
    return GIVES_NUMBER.test(name) || node.callee.object?.name === 'Math' ? 'number' : 'unknown'
  }
  if (isMember(node) && keyName(node) === 'length') return 'number'
  const declared = annotationOf(path, depth)
  if (declared)
    return declared.isOptional ? 'optional' : (KEYWORDS[declared.node.type] ?? 'unknown')
  return node.type === 'Identifier' ? typeOfVariable(path, depth) : 'unknown'
}

function typeOfVariable(path: Path, depth: number): ValueType {
  const declarator = bindingOf(path.node.name, path)?.parent
  const isConstant = declarator?.parent?.node.kind === 'const' && declarator.node.init
  return isConstant ? typeOf(child(declarator, 'init'), depth + 1) : 'unknown'
}

interface Annotation {
  node: Syntax
  isOptional: boolean
}

function annotation(holder: Syntax | undefined): Annotation | undefined {
  const node = holder?.typeAnnotation?.typeAnnotation
  const isAbsent = ({ type }: Syntax) => /^TS(?:Null|Undefined)Keyword$/.test(type)
  return node && { node, isOptional: !!holder?.optional || !!node.types?.some(isAbsent) }
}

/** The type that the file gives a variable or a chain of members. */
function annotationOf(path: Path, depth: number): Annotation | undefined {
  const { node } = path
  if (isMember(node)) {
    return memberOf(annotationOf(inner(child(path, 'object')), depth), keyName(node), path)
  }
  const binding = node.type === 'Identifier' ? bindingOf(node.name, path) : undefined
  return binding && annotationOfPattern(binding)
}

function annotationOfPattern(path: Path): Annotation | undefined {
  const own = annotation(path.node)
  const { parent } = path
  if (own || !parent?.parent) return own
  if (parent.node.type === 'ObjectProperty') {
    return memberOf(annotationOfPattern(parent.parent), keyName(parent.node), path)
  }
  if (parent.node.type === 'AssignmentPattern') {
    const declared = annotationOfPattern(parent)
    return declared && { ...declared, isOptional: false }
  }
  // `const [n] = useState<number>(0)`
  const call = parent.node.elements?.[0] === path.node && parent.parent.node.init
  const isState = call && isCall(call) && lastName(call) === 'useState' && call.arguments.length
  const node = isState && call.typeParameters?.params[0]
  return node ? { node, isOptional: false } : undefined
}

function memberOf(
  object: Annotation | undefined,
  name: string | undefined,
  from: Path,
): Annotation | undefined {
  const members = object && membersOf(object.node, from)
  return annotation(members?.find((member) => member.key && keyName(member) === name))
}

function membersOf(type: Syntax, from: Path): Syntax[] | undefined {
  if (type.type !== 'TSTypeReference') return type.members
  let root = from
  while (root.parent) root = root.parent
  const declaration = (root.node.body as Syntax[] | undefined)
    ?.map((statement): Syntax => statement.declaration ?? statement)
    .find(
      ({ type: kind, id }) =>
        /^TS(?:Interface|TypeAlias)/.test(kind) && id.name === type.typeName.name,
    )
  return declaration?.typeAnnotation?.members ?? declaration?.body?.body
}
