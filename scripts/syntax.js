// Reads TypeScript for the scripts. TypeScript 7 has no stable API, so Babel's parser does it.
import { parse } from '@babel/parser'

/** Babel's `File`, with `program` and `comments`. */
export function parseTypeScript(text, { dts = false } = {}) {
  return parse(text, {
    sourceType: 'module',
    plugins: [['typescript', { dts }]],
    createImportExpressions: true,
    allowUndeclaredExports: true,
  })
}

/** Calls `visit(node, parent)` for a node and all below it. */
export function walk(node, visit, parent) {
  visit(node, parent)
  for (const value of Object.values(node)) {
    if (typeof value !== 'object') continue
    for (const child of Array.isArray(value) ? value : [value]) {
      if (child?.type && !child.type.startsWith('Comment')) walk(child, visit, node)
    }
  }
}
