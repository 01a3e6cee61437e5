import { isMapping, type Mapping, type Tree } from '@t18n/core/source/tree.js'
import type { ReadContext } from '../format.js'
import { categoriesOf } from '../plural-categories.js'
import { gatherNumbered, numberedForms } from './numbered.js'
import { gatherSuffixes } from './suffixes.js'

/** Adds, in place, the plurals and contexts that i18next finds by the suffixes of keys. */
export function gatherAll(root: Tree, { locale, syntax, pluralForms }: ReadContext): Tree {
  const isNamed = syntax === 'i18next'
  const path: string[] = []
  /** YAML's aliases share their mappings. */
  const formsOf = new Map<Mapping, string[]>()
  let categories: Set<string> | undefined
  let numbered: string[][] | undefined

  function gather(mapping: Mapping): string[] {
    const known = formsOf.get(mapping)
    if (known) return known
    const early = isNamed ? gatherNumbered(mapping, () => (numbered ??= numberedForms(locale))) : []
    const forms = gatherSuffixes(mapping, early, {
      categories: () => (categories ??= categoriesOf(locale)),
      isNamed,
    })
    formsOf.set(mapping, forms)
    return forms
  }

  function visit(tree: Tree): void {
    if (!isMapping(tree) && !Array.isArray(tree)) return
    let hasSuffixes = false
    for (const key in tree) {
      path.push(key)
      visit((tree as Mapping)[key])
      path.pop()
      hasSuffixes ||= key.includes('_')
    }
    if (!hasSuffixes) return
    for (const key of gather(tree as Mapping)) pluralForms.push([...path, key])
  }

  visit(root)
  return root
}
