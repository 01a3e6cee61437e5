// A node with the way to it, and the questions about syntax that every step asks.
import { isMember, nameOf, type Syntax, unwrap } from '@t18n/build/scanner/syntax.js'
import type { Span } from '../span.js'

export interface Path {
  node: Syntax
  parent?: Path
  /** The field of the parent that has the node. */
  key: string
}

const NOT_CODE = new Set(['loc', 'extra', 'typeAnnotation', 'typeParameters', 'returnType'])
const FUNCTION =
  /^(?:(?:Arrow)?Function(?:Expression|Declaration)|(?:Object|Class|ClassPrivate)Method)$/
const CALL = /^(?:(?:Optional)?Call|New)Expression$/

export const spanOf = ({ start, end }: Syntax): Span => ({ start, end })
export const isFunction = ({ type }: Syntax): boolean => FUNCTION.test(type)
export const isCall = ({ type }: Syntax): boolean => CALL.test(type)
export const isJsx = ({ type }: Syntax): boolean => type === 'JSXElement' || type === 'JSXFragment'

export function child(parent: Path, key: string): Path {
  return { node: parent.node[key], parent, key }
}

export function items(parent: Path, key: string): Path[] {
  return (parent.node[key] as (Syntax | null)[]).flatMap((node) =>
    node ? { node, parent, key } : [],
  )
}

/** The nodes right below one, without annotations. */
export function children(parent: Path): Path[] {
  const paths: Path[] = []
  for (const key in parent.node) {
    const value = parent.node[key]
    if (typeof value !== 'object' || value === null || NOT_CODE.has(key)) continue
    if (typeof value.type === 'string') paths.push({ node: value, parent, key })
    else if (Array.isArray(value)) {
      for (const node of value) if (node) paths.push({ node, parent, key })
    }
  }
  return paths
}

/** The nearest path above this one that passes a test. */
export function above(path: Path, test: (each: Path) => boolean): Path | undefined {
  let each = path.parent
  while (each && !test(each)) each = each.parent
  return each
}

/** Whether a node, or one below it, passes a test. */
export function contains(path: Path, test: (node: Syntax) => boolean): boolean {
  return test(path.node) || children(path).some((each) => contains(each, test))
}

const isWrapper = (node: Syntax): boolean =>
  node.type !== 'AwaitExpression' && unwrap(node) !== node

/** The expression within `as`, `!` and the braces of JSX. */
export function inner(path: Path): Path {
  return isWrapper(path.node) ? inner(child(path, 'expression')) : path
}

/** The expression with those around it. */
export function outer(path: Path): Path {
  return path.parent && isWrapper(path.parent.node) ? outer(path.parent) : path
}

/** The places in a program where a name is written as code. */
export function mentionsOf(name: string, root: Path, text: string): Path[] {
  const found: Path[] = []
  const { start, end } = root.node
  const isLetter = (at: number) => /[\w$]/.test(text[at] ?? '')
  for (let at = text.indexOf(name, start); at >= 0 && at < end; at = text.indexOf(name, at + 1)) {
    if (isLetter(at - 1) || isLetter(at + name.length)) continue
    const path = pathAt(root, at)
    if (/Identifier$/.test(path.node.type) && path.node.name === name) found.push(path)
  }
  return found
}

function pathAt(path: Path, at: number): Path {
  // Of a shorthand's key and value, the value is the one that reads the variable.
  const next = children(path).findLast(({ node }) => node.start <= at && at < node.end)
  return next ? pathAt(next, at) : path
}

/** Whether an identifier stands for a variable, and not for a property or an attribute. */
export function isVariable({ key, parent }: Path): boolean {
  if (key === 'property' || key === 'key') return !!parent?.node.computed
  return parent?.node.type !== 'JSXAttribute'
}

/** The name of a property, or of the member that an expression reads. */
export function keyName({ key, property = key, computed }: Syntax): string | undefined {
  return computed && property.type !== 'StringLiteral' ? undefined : nameOf(property)
}

/** The names along `a.b().c`, from first to last. */
export function namesIn(given: Syntax): string[] {
  const node = unwrap(given)
  if (isMember(node)) return [...namesIn(node.object), keyName(node) ?? '']
  if (isCall(node)) return namesIn(node.callee)
  return [node.type === 'ThisExpression' ? 'this' : (node.name ?? '')]
}

export const lastName = (node: Syntax): string => namesIn(node).at(-1) as string

/** The name under which a value is declared or stored. */
export function givenName(path: Path): string | undefined {
  const { node } = path
  if (node.id) return node.id.name
  if (node.key) return keyName(node)
  const { parent, key } = outer(path)
  if (key === 'init') return parent?.node.id.name
  if (key === 'value' && parent?.node.key) return keyName(parent.node)
  return parent?.node.type === 'AssignmentExpression' ? lastName(parent.node.left) : undefined
}

/** The call that has this expression as an argument. */
export function callAround(path: Path): Path | undefined {
  const { parent, key } = outer(path)
  return key === 'arguments' ? parent : undefined
}

export function hasDirective(body: Syntax, directive: string): boolean {
  return !!body.directives?.some(({ value }: Syntax) => value.value === directive)
}

/** Whether a node lies in some function. */
export function runsInside(path: Path): boolean {
  return !!above(path, ({ node }) => isFunction(node))
}

/** Whether working a value out again, and later, gives the same. */
export function isPure(path: Path): boolean {
  const isActive = (node: Syntax) =>
    isCall(node) ||
    isFunction(node) ||
    /^(?:This|Await|Assignment|Update)Expression$/.test(node.type)
  return !contains(path, isActive)
}
