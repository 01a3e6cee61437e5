// A bundler drops an unused file of a package that has no side effects. Once the files are joined in
// a chunk, it must keep each `const table = build()`, and all that this uses, unless told otherwise.
import { parseAst } from 'rolldown/parseAst'

const INERT = /^(Literal|Identifier|ArrowFunctionExpression|FunctionExpression|ClassExpression)$/

function isInert(node) {
  if (node.type === 'ArrayExpression') return node.elements.every((each) => !each || isInert(each))
  if (node.type === 'ObjectExpression') return node.properties.every(isInert)
  if (node.type === 'Property') return !node.computed && isInert(node.value)
  return INERT.test(node.type)
}

/** Marks the value of each top-level variable as free to drop when the variable is unused. */
export function markPure(code) {
  const values = parseAst(code)
    .body.flatMap((statement) => statement.declarations ?? [])
    .flatMap(({ init }) => (init && !isInert(init) ? init : []))
  let marked = ''
  let at = 0
  for (const { start, end, arguments: args, callee } of values) {
    const value = code.slice(start, end)
    const isPlainCall = args && [callee, ...args].every(isInert)
    marked += `${code.slice(at, start)}/* @__PURE__ */ ${isPlainCall ? value : `(() => (${value}))()`}`
    at = end
  }
  return marked + code.slice(at)
}
