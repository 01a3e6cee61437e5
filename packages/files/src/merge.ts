import { isDeepStrictEqual } from 'node:util'
import type { Warn } from '@t18n/core/loaders/loader.js'
import { emptyMapping, isMapping, type Mapping, type Tree } from '@t18n/core/source/tree.js'
import { type Position, T18nError } from '@t18n/locales'
import type { FileContents } from './reader.js'

/** Merges the files of one locale into its tree. Where two differ, the later wins with a warning. */
export function mergeFiles(files: readonly FileContents[], warn?: Warn): Mapping {
  const trees = files.map(({ namespace, tree }) => namespace.reduceRight(wrap, tree))
  // Aliases share mappings, so one is copied before it is first added to.
  const copies = new Set<Mapping>()

  function merge(earlier: Mapping, later: Mapping, path: string[], index: number): Mapping {
    const merged = copies.has(earlier) ? earlier : Object.assign(emptyMapping(), earlier)
    copies.add(merged)
    for (const key in later) {
      const [old, value] = [merged[key], later[key]]
      if (old == null) merged[key] = value
      else if (isMapping(old) && isMapping(value))
        merged[key] = merge(old, value, [...path, key], index)
      else if (value != null) {
        if (!isDeepStrictEqual(old, value)) warn?.(conflict([...path, key], index))
        merged[key] = value
      }
    }
    return merged
  }

  function conflict(path: string[], index: number): T18nError {
    const loser = trees.findLastIndex((tree, at) => at < index && valueAt(tree, path) != null)
    const { file, line } = locate(files[loser] as FileContents, path)
    const message =
      `The key "${path.join('.')}" is also set in ${line ? `${file}:${line}` : file}. ` +
      'This one wins; remove one of them.'
    return new T18nError('DUPLICATE_KEY', message, locate(files[index] as FileContents, path))
  }

  if (!trees.length) return emptyMapping()
  return trees.reduce((merged, tree, index) => merge(merged, tree, [], index))
}

function wrap(tree: Mapping, key: string): Mapping {
  const parent = emptyMapping()
  parent[key] = tree
  return parent
}

function valueAt(tree: Tree, path: readonly string[]): Tree {
  return path.reduce((node, key) => (isMapping(node) ? node[key] : undefined), tree)
}

function locate(contents: FileContents, path: readonly string[]): Position {
  return contents.locate(path.slice(contents.namespace.length))
}
