// Bundles that are made ahead of time, one for each locale.
import { bundleKeys } from '@t18n/core/bundle/create.js'
import type { Bundle } from '@t18n/core/bundle/format.js'
import { keysOf } from '@t18n/core/entries/entry.js'
import type { Key } from '@t18n/core/readers/key.js'
import { T18nError } from '@t18n/locales'
import type { OpenCatalog } from '../compiler/open.js'
import { type KeyNode, keyTree } from '../scanner/keys.js'

/** The keys of a message or a branch. With none, the whole catalog. */
export type KeyPath = readonly string[]

export const EVERYTHING: readonly KeyPath[] = [[]]

/** The readers that `load` may choose. The default locale is one even if it has no files. */
export function readersOf({ roots, fallback }: OpenCatalog): Map<string, Key> {
  const { code } = fallback.reader.locale
  return roots.has(code) ? roots : new Map([...roots, [code, fallback]])
}

/** The bundle of some paths for one reader. A path that this reader lacks is left out. */
export function bundleOf(catalog: OpenCatalog, root: Key, paths: readonly KeyPath[]): Bundle {
  // The reader keeps nothing, and most paths share their branches.
  const found = new Map<Key, Map<string, Key>>()
  function childOf(parent: Key, name: string): Key {
    const children = found.get(parent) ?? new Map<string, Key>()
    const child = children.get(name) ?? parent.child(name)
    found.set(parent, children.set(name, child))
    return child
  }
  const keys = paths.map((path) => path.reduce(childOf, root))
  return bundleKeys(root.reader, keys, catalog.options.filters)
}

export function bundlesOf(catalog: OpenCatalog, paths: readonly KeyPath[]): Map<string, Bundle> {
  const readers = [...readersOf(catalog)]
  return new Map(readers.map(([code, root]) => [code, bundleOf(catalog, root, paths)]))
}

/** The keys of all locales, for the scanner. */
export function keysOfCatalog({ roots }: OpenCatalog): KeyNode {
  type Seen = Map<string, Seen | 'leaf'>
  const paths: KeyPath[] = []
  const walked = new Set<unknown>()
  // Most keys are in every locale, and are looked at in the first alone.
  function walk(branch: Key, seen: Seen): void {
    // Every reader falls back to the default locale, whose keys need one look.
    const fresh = branch.entries.filter((entry) => !walked.has(entry))
    for (const entry of fresh) walked.add(entry)
    for (const name of fresh.flatMap(({ value }) => Object.keys(value))) {
      const known = seen.get(name)
      if (known === 'leaf') continue
      const key = branch.child(name)
      if (key.shape === 'branch') {
        const below = known ?? new Map()
        if (!known && key.entries.every(({ value }) => !Object.keys(value).length))
          paths.push(keysOf(key))
        seen.set(name, below)
        walk(key, below)
      } else if (key.shape) {
        seen.set(name, 'leaf')
        paths.push(keysOf(key))
      }
    }
  }
  const seen: Seen = new Map()
  for (const root of roots.values()) walk(root, seen)
  return keyTree(paths)
}

/** The paths that the setting `keep` names. */
export function keptPaths({ roots }: OpenCatalog, keep: readonly string[]): KeyPath[] {
  return keep.map((path) => {
    const dotted = path.endsWith('.*') ? path.slice(0, -2) : path
    const key = [...roots.values()].map((root) => root.find(dotted)).find(({ shape }) => shape)
    if (key) return keysOf(key)
    throw new T18nError(
      'INVALID_OPTION',
      `"keep" names "${path}", which no locale has. Correct it.`,
    )
  })
}

/** A test of whether a path is one of some others, or lies below one. */
export function coveredBy(paths: readonly KeyPath[]): (path: KeyPath) => boolean {
  const ids = new Set(paths.map((path) => JSON.stringify(path)))
  return (path) => [...path, ''].some((_, length) => ids.has(JSON.stringify(path.slice(0, length))))
}
