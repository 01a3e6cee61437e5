import { isMapping, type Mapping, type Tree } from '@t18n/core/source/tree.js'
import { cached } from '@t18n/locales/cache.js'
import type { ReadContext } from '../format.js'
import { categoriesOf, usesCategory } from '../plural-categories.js'
import { gatherNumbered, numberedForms } from './numbered.js'
import { type Conventions, gatherSuffixes } from './suffixes.js'

/** Adds, in place, the plurals and contexts that i18next finds by the suffixes of keys. */
export function gatherAll(root: Tree, { locale, syntax, pluralForms }: ReadContext): Tree {
  const path: string[] = []
  /** YAML's aliases share their mappings. */
  const formsOf = new Map<Mapping, string[]>()
  let categories: Set<string> | undefined
  let numbered: string[][] | undefined
  const conventions: Conventions = {
    categories: () => (categories ??= categoriesOf(locale)),
    uses: cached((name: string) => usesCategory(locale, name)),
    isNamed: syntax === 'i18next',
  }

  function gather(mapping: Mapping, suffixed: string[]): string[] {
    const known = formsOf.get(mapping)
    if (known) return known
    const early = conventions.isNamed
      ? gatherNumbered(mapping, suffixed, () => (numbered ??= numberedForms(locale)))
      : []
    const forms = gatherSuffixes(mapping, suffixed, early, conventions)
    formsOf.set(mapping, forms)
    return forms
  }

  function visit(parent: Mapping): void {
    const suffixed: string[] = []
    for (const key in parent) {
      if (key.includes('_')) suffixed.push(key)
      const child = parent[key]
      if (typeof child === 'string' || !hasChildren(child)) continue
      path.push(key)
      visit(child)
      path.pop()
    }
    if (!suffixed.length) return
    for (const key of gather(parent, suffixed)) pluralForms.push([...path, key])
  }

  if (hasChildren(root)) visit(root)
  return root
}

/** A list is walked as a mapping of its indexes. */
function hasChildren(tree: Tree): tree is Mapping {
  return isMapping(tree) || Array.isArray(tree)
}
