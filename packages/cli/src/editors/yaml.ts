import { isDeepStrictEqual } from 'node:util'
import type { Mapping } from '@t18n/core'
import { emptyMapping } from '@t18n/core/source/tree.js'
import { Patcher } from '../yaml/patcher.js'
import type { Editor } from './change.js'
import { revised } from './revision.js'

/** A change to an anchored text also reaches its aliases, and the next round writes those out. */
const MAX_ROUNDS = 10

export const editYaml: Editor = (original, changes, { contents, namespace, rootKey, read }) => {
  const wrap = (tree: Mapping): Mapping =>
    rootKey === undefined ? tree : Object.assign(emptyMapping(), { [rootKey]: tree })
  let current: Mapping | undefined = contents?.tree ?? emptyMapping()
  const wanted = revised(current, changes, namespace.length)
  let text = !original || original.endsWith('\n') ? original : `${original}\n`
  for (let round = 0; current && round < MAX_ROUNDS; round++) {
    text = new Patcher(text).patch(wrap(current), wrap(wanted))
    current = read(text)?.tree
    if (isDeepStrictEqual(current, wanted)) break
  }
  return text
}
