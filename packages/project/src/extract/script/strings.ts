// String literals, template literals and concatenations.
import { type Part, wordsOf } from '../sentence.js'
import type { Walk } from './context.js'
import { asString, Draft } from './draft.js'
import { type Path, spanOf } from './path.js'
import { rewrite } from './rewrite.js'
import { placeOf } from './roles/place.js'

export const COMPARED =
  'The app also compares this string, so a translation could change what it does.'
const SPANS_LINES = 'Compilers differ on the white space of an attribute that spans lines.'

export function readString(path: Path, walk: Walk): void {
  const { node } = path
  if (node.type === 'StringLiteral' && !/\p{L}/u.test(node.value)) return
  const draft = new Draft(walk, true)
  replace(path, draft, draft.partsOf(path, asString), walk)
}

/** `n === 1 ? 'One file' : n + ' files'`. False for any other choice. */
export function readPlural(path: Path, walk: Walk): boolean {
  const draft = new Draft(walk)
  const plural = draft.pluralOf(path)
  // A mere ending belongs to words that stand elsewhere.
  if (plural && wordsOf(plural.other).trim().length > 3) replace(path, draft, [plural], walk)
  return !!plural
}

function replace(path: Path, draft: Draft, parts: Part[], walk: Walk): void {
  const { source } = walk
  const span = spanOf(path.node)
  const { role, doubt, obstacle: known } = placeOf(path, walk)
  const isAttribute = path.parent?.node.type === 'JSXAttribute'
  const obstacle = (own: Part[]) => {
    if (isAttribute && walk.written(path.node).includes('\n')) return SPANS_LINES
    return role !== 'content' && source.isCompared(wordsOf(own)) ? COMPARED : known
  }
  const code = rewrite({ path, span, draft, parts, role, doubt, obstacle }, walk)
  if (code === undefined) return
  const isOperand = draft.choice && /Logical|Binary|^TS/.test(path.parent?.node.type ?? '')
  // `return'a'` has no space.
  const gap = /\w/.test(source.text[span.start - 1] ?? '') ? ' ' : ''
  source.code.overwrite(
    span.start,
    span.end,
    isAttribute ? `{${code}}` : isOperand ? `(${code})` : gap + code,
  )
}
