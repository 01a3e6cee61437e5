// Puts changes into a tree as i18next writes them, which it does alike in JSON and YAML.
import type { Mapping, Tree } from '@t18n/core/source/tree.js'
import { CATEGORIES, PLURAL_TAGS } from '../editing/forms.js'
import { keysOf, type Leaf, tagsIn, valueAt, withLeaves } from '../editing/leaves.js'
import { branchAt } from '../editing/revision.js'
import type { Change, EditContext } from '../tools.js'
import { numberedForms } from './numbered.js'

/** @param tree A file's keys as they are written, below its root key. It is changed in place. */
export function setWithSuffixes(tree: Mapping, changes: Change[], context: EditContext): void {
  const { namespace, locale, syntax } = context
  const numbered = syntax === 'i18next' ? numberedForms(locale) : []
  for (const { keys, old, leaves } of changes) {
    const parent = branchAt(tree, keys.slice(namespace.length, -1))
    const key = keys.at(-1) as string
    if (leaves.some(({ steps }) => keysOf(steps).join() === 'uncounted'))
      keepForms(parent, key, old, numbered.length > 0 && numbered.length !== 2)
    const untagged = leaves.filter((leaf) => !isTagged(leaf))
    if (untagged.length) parent[key] = withLeaves(parent[key], untagged)
    for (const leaf of leaves.filter(isTagged)) setForm(parent, key, leaf, numbered)
  }
}

/** i18next has no tags but plurals, as suffixes, and no suffix for an exact number but 0. */
export function hasSpelling({ steps }: Leaf): boolean {
  const tags = tagsIn(steps)
  const forms = steps.flatMap((step) => ('key' in step ? step.key : []))
  const isSuffix = (form: string) => !/^\d/.test(form) || form === '0'
  return !tags.length || (tags.every((tag) => PLURAL_TAGS.has(tag)) && forms.every(isSuffix))
}

/** The bare key serves the forms that have no key, so before it changes they get its old text. */
function keepForms(parent: Mapping, key: string, old: Tree, isNumbered: boolean): void {
  if (`${key}_plural` in parent || (isNumbered && `${key}_0` in parent)) return
  for (const form of CATEGORIES) {
    if (valueAt(old, [form]) != null) parent[`${key}_${form}`] ??= parent[key]
  }
}

export function isTagged({ steps: [first] }: Leaf): boolean {
  return !!first && 'tag' in first
}

/** A tagged plural is written as i18next has it: `item_one`, `item_ordinal_few`. */
function setForm(parent: Mapping, key: string, { steps, value }: Leaf, numbered: string[][]): void {
  const forms = [...(tagsIn(steps)[0] === 'ordinal' ? ['ordinal'] : []), ...keysOf(steps)]
  const suffix = forms.join('_').replace(/^0$/, 'zero')
  // Before version 21, i18next wrote `item_0` and so on, or `item` and `item_plural`.
  const number = numbered.findIndex((names) => names.includes(forms.join('_')))
  if (numbered.length !== 2 && `${key}_${number}` in parent && !(`${key}_${suffix}` in parent)) {
    parent[`${key}_${number}`] = value
    return
  }
  const isOld = `${key}_plural` in parent && !(`${key}_${suffix}` in parent)
  if (suffix === 'uncounted' || (isOld && suffix === 'one')) parent[key] = value
  else parent[`${key}_${isOld && suffix === 'other' ? 'plural' : suffix}`] = value
}
