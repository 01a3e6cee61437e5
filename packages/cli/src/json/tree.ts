import type { Node } from 'jsonc-parser'

/** The syntax tree of a file that the JSON reader has accepted. Undefined for an empty one. */
export function parseJsonTree(text: string): Node | undefined {
  const { parseTree } = require('jsonc-parser') as typeof import('jsonc-parser')
  return parseTree(text, [], { allowTrailingComma: true, allowEmptyContent: true })
}
