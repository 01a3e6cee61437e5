import type { ParserPlugin } from '@babel/parser'
import type { Access } from './use.js'

// biome-ignore lint/suspicious/noExplicitAny: the walk goes through every kind of node alike
export type Syntax = { type: string; start: number; [field: string]: any }

/** Nodes that leave the value of the expression in them as it is. */
const WRAPPER =
  /^(TS(As|Satisfies|NonNull|Instantiation)Expression|TSTypeAssertion|TypeCastExpression|ParenthesizedExpression)$/

/** Parses JavaScript of any common dialect. Throws Babel's error for the likeliest one. */
export function parseScript(code: string, startIndex: number, extension: string): Syntax {
  const { parse } = require('@babel/parser') as typeof import('@babel/parser')
  const dialects: ParserPlugin[][] = [['typescript', 'jsx'], ['typescript'], ['flow', 'jsx']]
  if (/^[cm]?ts$/.test(extension)) dialects.unshift(['typescript'])
  let failure: unknown
  for (const plugins of dialects) {
    try {
      const { program } = parse(code, {
        sourceType: 'unambiguous',
        errorRecovery: true,
        attachComment: false,
        allowReturnOutsideFunction: true,
        allowAwaitOutsideFunction: true,
        startIndex,
        startColumn: startIndex,
        plugins: [...plugins, 'decorators', 'decoratorAutoAccessors', 'explicitResourceManagement'],
      })
      return program as Syntax
    } catch (error) {
      failure ??= error
    }
  }
  throw failure
}

export function unwrap(node: Syntax): Syntax {
  return WRAPPER.test(node.type) ? unwrap(node.expression) : node
}

export const isMember = ({ type }: Syntax) => /^(Optional|JSX)?MemberExpression$/.test(type)
export const isCall = ({ type }: Syntax) => /^(Optional)?CallExpression$/.test(type)
export const isName = ({ type }: Syntax) => type === 'Identifier' || type === 'JSXIdentifier'
export const isFunction = (node: Syntax) => Array.isArray(node.params) && !!node.body

/** The nodes right below one, without names of properties and labels, and without types. */
export function childrenOf(node: Syntax): Syntax[] {
  return Object.entries(node).flatMap(([field, value]) => {
    if (typeof value !== 'object' || /^(loc|extra|label|name|type[A-Z]\w+|returnType)$/.test(field))
      return []
    if ((field === 'key' || field === 'property') && !node.computed) return []
    return [value].flat().filter((child) => typeof child?.type === 'string')
  })
}

/** The texts that an expression may give: each whole, or as far as it is known. */
export function textsOf(given: Syntax | undefined): { text: string; isWhole: boolean }[] {
  const node = given && unwrap(given)
  switch (node?.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
      return [{ text: String(node.value), isWhole: true }]
    case 'TemplateLiteral':
      return [{ text: node.quasis[0].value.cooked ?? '', isWhole: !node.expressions.length }]
    case 'ConditionalExpression':
      return [...textsOf(node.consequent), ...textsOf(node.alternate)]
    case 'LogicalExpression':
      return [...textsOf(node.left), ...textsOf(node.right)]
    case 'BinaryExpression':
      if (node.operator !== '+') break
      return textsOf(node.left).flatMap((left) => {
        const [right, second] = left.isWhole ? textsOf(node.right) : []
        if (!right || second) return { text: left.text, isWhole: false }
        return { text: left.text + right.text, isWhole: right.isWhole }
      })
  }
  return [{ text: '', isWhole: false }]
}

/** The keys that a property's name may be. */
export function keyAccesses(name: Syntax, isComputed: boolean): Access[] {
  if (!isComputed && isName(name)) return [{ key: name.name }]
  return textsOf(name).map(({ text, isWhole }) => (isWhole ? { key: text } : { prefix: text }))
}

/** The ways that the first argument of `t()` or `$get()` may lead. */
export function pathAccesses(argument: Syntax): Access[][] {
  const node = unwrap(argument)
  if (node.type !== 'ArrayExpression') {
    return textsOf(node).map(({ text, isWhole }) => [isWhole ? { path: text } : { prefix: text }])
  }
  const steps = (node.elements as (Syntax | null)[]).map((element): Access => {
    const [only, second] = textsOf(element ?? undefined)
    return only?.isWhole && !second ? { path: only.text } : { prefix: '' }
  })
  return [steps]
}
