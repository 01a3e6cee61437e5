import { isDeepStrictEqual } from 'node:util'
import type { Mapping } from '@t18n/core/source/tree.js'
import { emptyMapping } from '@t18n/core/source/tree.js'
import { revised } from '../../editing/revision.js'
import type { Editor } from '../../tools.js'
import { Patcher } from './patcher.js'

/** A change to an anchored text also reaches its aliases, and the next round writes those out. */
const MAX_ROUNDS = 10

export const editYaml: Editor = (original, changes, { tree, namespace, rootKey, read }) => {
  const wrap = (keys: Mapping): Mapping =>
    rootKey === undefined ? keys : Object.assign(emptyMapping(), { [rootKey]: keys })
  let current: Mapping | undefined = tree
  const wanted = revised(current, changes, namespace.length)
  let text = !original || original.endsWith('\n') ? original : `${original}\n`
  for (let round = 0; current && round < MAX_ROUNDS; round++) {
    text = new Patcher(text).patch(wrap(current), wrap(wanted))
    current = read(text)
    if (isDeepStrictEqual(current, wanted)) break
  }
  return text
}
