import type { Tree } from '@t18n/core'
import { closestLeaf } from './counterpart.js'
import { type Leaf, leavesOf } from './forms.js'

/** Spaces are no translation of words, though they may well be one of a comma. */
export function isBlank(text: unknown, source: unknown): boolean {
  if (text === '') return String(source ?? '').trim() !== ''
  return (
    typeof text === 'string' && /^[ \t\r\n]+$/.test(text) && /\p{L}/u.test(String(source ?? ''))
  )
}

/** The texts of a translation that are blank where the source's are not. */
export function blankLeaves(translation: Tree, source: Tree): Leaf[] {
  return leavesOf(translation).filter(
    ({ steps, value }) =>
      !String(value).trim() && isBlank(value, closestLeaf(source, steps)?.value),
  )
}
