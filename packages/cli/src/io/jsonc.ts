import type { Node } from 'jsonc-parser'

/** The syntax tree of JSON with comments, such as a tsconfig.json. Undefined for an empty file. */
export function parseJsonTree(text: string): Node | undefined {
  const { parseTree } = require('jsonc-parser') as typeof import('jsonc-parser')
  return parseTree(text, [], { allowTrailingComma: true, allowEmptyContent: true })
}
