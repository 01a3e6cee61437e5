// The type that the app has written down for a value.
import { isMember, type Syntax } from '@t18n/build/scanner/syntax.js'
import {
  callAround,
  child,
  inner,
  isCall,
  isFunction,
  keyName,
  lastName,
  outer,
  type Path,
} from './path.js'
import { bindingOf } from './scope.js'

export interface Annotation {
  /** Without null and undefined. */
  node: Syntax
  mayBeUndefined: boolean
  mayBeNull: boolean
}

/** Finds the interface, alias or function of a name. */
export type Lookup = (name: string) => Syntax | undefined

/** Declarations may refer to each other in a circle. */
const MAX_STEPS = 60

const isAbsent = ({ type }: Syntax) => /^TS(?:Null|Undefined)Keyword$/.test(type)
const argumentOf = (node: Syntax | undefined): Syntax | undefined => node?.typeParameters?.params[0]

/** Answers one question. */
export class Annotations {
  #steps = 0

  constructor(private readonly lookup: Lookup) {}

  /** Of a variable, a chain of members, or a call of one of the app's functions. */
  of(given: Path): Annotation | undefined {
    const path = inner(given)
    const { node } = path
    if (this.#steps++ > MAX_STEPS) return undefined
    if (isMember(node)) return this.#member(this.of(child(path, 'object')), keyName(node))
    const name = node.type === 'CallExpression' ? node.callee.name : node.name
    const binding = name ? bindingOf(name, path) : undefined
    if (!isCall(node)) return binding && this.#ofPattern(binding)
    const isOwn = binding && /^(?:Import|FunctionDecl)/.test(binding.parent?.node.type ?? '')
    return isOwn ? this.#resolve(this.lookup(name)?.returnType?.typeAnnotation) : undefined
  }

  /** Follows aliases, and sets null and undefined aside. */
  #resolve(
    node: Syntax | undefined,
    mayBeUndefined = false,
    mayBeNull = false,
  ): Annotation | undefined {
    if (!node || this.#steps++ > MAX_STEPS) return undefined
    const options: Syntax[] = node.type === 'TSUnionType' ? node.types : [node]
    const has = (keyword: string) => options.some(({ type }) => type === keyword)
    const absent = [
      mayBeUndefined || has('TSUndefinedKeyword'),
      mayBeNull || has('TSNullKeyword'),
    ] as const
    const [only, other] = options.filter((each) => !isAbsent(each))
    const own = only && !other ? only : node
    const found: Syntax | undefined = own.typeName?.name && this.lookup(own.typeName.name)
    // The members of a generic type may depend on its arguments.
    const declared = found?.typeParameters ? undefined : found
    if (declared?.typeAnnotation) return this.#resolve(declared.typeAnnotation, ...absent)
    return { node: declared ?? own, mayBeUndefined: absent[0], mayBeNull: absent[1] }
  }

  #declared(holder: Syntax | undefined): Annotation | undefined {
    return this.#resolve(holder?.typeAnnotation?.typeAnnotation, !!holder?.optional)
  }

  #member(object: Annotation | undefined, name: string | undefined): Annotation | undefined {
    const members: Syntax[] | undefined = object?.node.members ?? object?.node.body?.body
    const own = members?.find?.((member) => member.key && keyName(member) === name)
    if (own || !object) return this.#declared(own)
    const { type, types, extends: parents = [] } = object.node
    const bases: Syntax[] =
      type === 'TSIntersectionType'
        ? types
        : parents.map(({ expression }: Syntax) => ({ typeName: expression }))
    return bases.map((base) => this.#member(this.#resolve(base), name)).find(Boolean)
  }

  #ofPattern(path: Path): Annotation | undefined {
    const { parent, key, node } = path
    if (node.typeAnnotation || !parent?.parent) return this.#declared(node)
    if (key === 'id' && parent.node.init) {
      return parent.parent.node.kind === 'const' ? this.of(child(parent, 'init')) : undefined
    }
    if (parent.node.type === 'ObjectProperty')
      return this.#member(this.#ofPattern(parent.parent), keyName(parent.node))
    if (isFunction(parent.node))
      return parent.node.params[0] === node ? this.#ofParameter(parent) : undefined
    // `const [n] = useState<number>(0)`
    const call = parent.node.elements?.[0] === node && parent.parent.node.init
    if (call && isCall(call) && lastName(call) === 'useState')
      return this.#resolve(argumentOf(call), !call.arguments.length)
    // A default stands in for undefined, but not for null.
    const declared = parent.node.type === 'AssignmentPattern' ? this.#ofPattern(parent) : undefined
    return declared && { ...declared, mayBeUndefined: false }
  }

  /** The props of an `FC<Props>`, or the item in `list.map((item) => …)`. */
  #ofParameter(callback: Path): Annotation | undefined {
    const variable = outer(callback).parent?.node.id?.typeAnnotation?.typeAnnotation
    const name = variable?.typeName?.right?.name ?? variable?.typeName?.name
    if (name === 'FC' || name === 'FunctionComponent') return this.#resolve(argumentOf(variable))
    const call = callAround(callback)
    if (!call?.node.callee.object || lastName(call.node.callee) !== 'map') return undefined
    return this.#resolve(this.of(child(child(call, 'callee'), 'object'))?.node.elementType)
  }
}
