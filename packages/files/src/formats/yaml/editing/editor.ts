import { isDeepStrictEqual } from 'node:util'
import { emptyMapping, isMapping, type Mapping, Typed } from '@t18n/core/source/tree.js'
import { SourceText } from '../../../source-text.js'
import { valueAt } from '../../editing/leaves.js'
import { revised } from '../../editing/revision.js'
import { hasSpelling, isTagged, setWithSuffixes } from '../../json/suffix-editor.js'
import type { Change, EditContext, Editor } from '../../tools.js'
import { readYaml } from '../tree-builder.js'
import { Patcher } from './patcher.js'

/** A change to an anchored text also reaches its aliases, and the next round writes those out. */
const MAX_ROUNDS = 10

export const editYaml: Editor = (original, changes, context) => {
  const { namespace, rootKey } = context
  const hasSuffixes = context.syntax === 'i18next'
  const read = (text: string) =>
    context.read(text) && (hasSuffixes ? asWritten(text, context) : context.read(text))
  const wrap = (keys: Mapping): Mapping =>
    rootKey === undefined ? keys : Object.assign(emptyMapping(), { [rootKey]: keys })
  const tree = hasSuffixes ? asWritten(original, context) : context.tree
  const isSuffixed = ({ keys, leaves }: Change) =>
    hasSuffixes &&
    leaves.every((leaf) => isTagged(leaf) && hasSpelling(leaf)) &&
    !(valueAt(tree, keys.slice(namespace.length)) instanceof Typed)
  const wanted = revised(
    tree,
    changes.filter((change) => !isSuffixed(change)),
    namespace.length,
  )
  setWithSuffixes(wanted, changes.filter(isSuffixed), context)

  let current: Mapping | undefined = tree
  let text = !original || original.endsWith('\n') ? original : `${original}\n`
  for (let round = 0; current && round < MAX_ROUNDS; round++) {
    text = new Patcher(text).patch(wrap(current), wrap(wanted))
    current = read(text)
    if (isDeepStrictEqual(current, wanted)) break
  }
  return text
}

/** A file's keys, without the plurals and contexts that the reader gathers from their suffixes. */
function asWritten(text: string, { path, rootKey }: EditContext): Mapping {
  const whole = readYaml(new SourceText(text, path), () => {})
  const tree = valueAt(whole, rootKey === undefined ? [] : [rootKey])
  return isMapping(tree) ? tree : emptyMapping()
}
