import type { ParserPlugin } from '@babel/parser'

// biome-ignore lint/suspicious/noExplicitAny: the walk goes through every kind of node alike
export type Syntax = { type: string; start: number; [field: string]: any }

/** Nodes that leave the value of the expression in them as it is. A promise stands for its value. */
const WRAPPERS = new Set([
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSNonNullExpression',
  'TSInstantiationExpression',
  'TSTypeAssertion',
  'TypeCastExpression',
  'ParenthesizedExpression',
  'JSXExpressionContainer',
  'AwaitExpression',
])
const MEMBERS = new Set(['MemberExpression', 'OptionalMemberExpression', 'JSXMemberExpression'])
const NOT_CODE = /^(?:loc|extra|label|type[A-Z]\w+|returnType)$/

/** Parses JavaScript of any common dialect. Throws Babel's error for the likeliest one. */
export function parseScript(code: string, extension: string): Syntax {
  const { parse } = require('@babel/parser') as typeof import('@babel/parser')
  const dialects: ParserPlugin[][] = [['typescript', 'jsx'], ['typescript'], ['flow', 'jsx']]
  if (/^[cm]?ts$/.test(extension)) dialects.unshift(['typescript'])
  // To TypeScript, `a < b > (c)` is a call.
  if (/^[cm]?jsx?$/.test(extension)) dialects.unshift(['jsx'])
  let failure: unknown
  for (const plugins of dialects) {
    try {
      const { program } = parse(code, {
        sourceType: 'unambiguous',
        errorRecovery: true,
        attachComment: false,
        allowReturnOutsideFunction: true,
        allowAwaitOutsideFunction: true,
        plugins: [...plugins, 'decorators', 'decoratorAutoAccessors', 'explicitResourceManagement'],
      })
      return program as Syntax
    } catch (error) {
      if (error instanceof RangeError) throw new Error('The code is nested too deeply')
      // Of two dialects, the one that got further is the file's.
      if (!failure || offsetOf(error) > offsetOf(failure)) failure = error
    }
  }
  throw failure
}

/** Where in the code a parser's error is. */
export function offsetOf(error: unknown): number {
  return (error as { pos?: number }).pos ?? 0
}

export function unwrap(given: Syntax): Syntax {
  let node = given
  while (WRAPPERS.has(node.type)) node = node.expression ?? node.argument
  return node
}

export const isMember = ({ type }: Syntax): boolean => MEMBERS.has(type)

/** The nodes right below one, without labels and types. */
export function childrenOf(node: Syntax): Syntax[] {
  const children: Syntax[] = []
  for (const field in node) {
    const value = node[field]
    if (typeof value !== 'object' || NOT_CODE.test(field)) continue
    for (const child of Array.isArray(value) ? value : [value]) {
      if (typeof child?.type === 'string') children.push(child)
    }
  }
  return children
}

/** The text of a name that is written out: `a`, `'a'`, `1`, `#a` or `a:b`. */
export function nameOf(node: Syntax): string {
  if (node.type === 'PrivateName') return node.id.name
  if (node.type === 'JSXNamespacedName') return `${node.namespace.name}:${node.name.name}`
  return node.name ?? String(node.value)
}

/** What is known to have our `t` as a property. */
const HOLDER = /^(?:req|request|locals|(?:get|use)?i18n|load|fromBundle)$/i

export function isHolder(given: Syntax): boolean {
  let node = unwrap(given)
  if (node.callee) node = unwrap(node.callee)
  return HOLDER.test((isMember(node) ? node.property : node).name ?? '')
}
