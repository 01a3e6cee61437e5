import { isDeepStrictEqual } from 'node:util'
import { markNamespace } from '@t18n/core/entries/lookup.js'
import { spellers } from '@t18n/core/entries/spellings.js'
import type { Warn } from '@t18n/core/loaders/loader.js'
import { emptyMapping, isMapping, type Mapping } from '@t18n/core/source/tree.js'
import { type Position, T18nError } from '@t18n/locales'
import { valueAt } from './formats/editing/leaves.js'
import type { FileContents } from './reader.js'

/** Merges the files of one locale into its tree. Where two differ, the later wins with a warning. */
export function mergeFiles(files: readonly FileContents[], warn?: Warn): Mapping {
  const trees = files.map(({ namespace, tree }) => namespace.reduceRight(wrap, tree))
  // Aliases share mappings, so one is copied before it is first added to. Each copy knows which
  // file set each of its keys, so that a conflict needs no search through all files.
  const copies = new Map<Mapping, Map<string, number>>()

  /** @param owner The file that `earlier` came from, if it is not yet a copy. */
  function merge(
    earlier: Mapping,
    owner: number,
    later: Mapping,
    index: number,
    path: string[],
  ): Mapping {
    const known = copies.get(earlier)
    const merged = known ? earlier : Object.assign(emptyMapping(), earlier)
    const owners = known ?? new Map(Object.keys(earlier).map((key) => [key, owner]))
    copies.set(merged, owners)
    for (const key in later) {
      const [old, value] = [merged[key], later[key]]
      if (old != null && value == null) continue
      const previous = owners.get(key) ?? owner
      owners.set(key, index)
      if (isMapping(old) && isMapping(value)) {
        merged[key] = merge(old, previous, value, index, [...path, key])
        continue
      }
      if (old != null && !isDeepStrictEqual(old, value))
        warn?.(conflict([...path, key], previous, index))
      merged[key] = value
    }
    return merged
  }

  function conflict(path: string[], loser: number, index: number): T18nError {
    const { file, line } = locate(files[loser] as FileContents, path)
    const message =
      `The key "${path.join('.')}" is also set in ${line ? `${file}:${line}` : file}. ` +
      'This one wins; remove one of them.'
    return new T18nError('DUPLICATE_KEY', message, locate(files[index] as FileContents, path))
  }

  if (!trees.length) return emptyMapping()
  const root = trees.reduce((merged, tree, index) => merge(merged, 0, tree, index, []))
  for (const { namespace, syntax } of files) {
    const branch = syntax === 'i18next' && valueAt(root, namespace)
    if (isMapping(branch)) markNamespace(branch)
  }
  spellers.set(root, files.flatMap(({ tree }) => spellers.get(tree) ?? []).reverse())
  return root
}

function wrap(tree: Mapping, key: string): Mapping {
  const parent = emptyMapping()
  parent[key] = tree
  return parent
}

function locate(contents: FileContents, path: readonly string[]): Position {
  return contents.locate(path.slice(contents.namespace.length))
}
