import type { ParsedNode } from 'yaml'
import type { SourceText } from '../../source-text.js'
import type { Locator } from '../format.js'
import { stemsOf } from '../json/suffixes.js'
import { type Child, treeLocator } from '../tree-locator.js'
import { parseYaml } from './document.js'
import { yaml } from './library.js'
import { keyName } from './nodes.js'

/** A key that comes from an alias or `<<` is found at the key that holds the alias. */
export function yamlLocator(source: SourceText): Locator {
  return treeLocator(parseYaml(source.text, source.file).document.contents, children)
}

function children(node: ParsedNode): Map<string, Child<ParsedNode>> {
  const { isMap, isScalar, isSeq } = yaml()
  const index = new Map<string, Child<ParsedNode>>()
  if (isMap(node)) {
    for (const { key, value } of node.items) {
      if (isScalar(key)) index.set(keyName(key), { offset: key.range[0], node: value })
    }
    // i18next's `item` is found at its first form, `item_one`.
    for (const [key, { offset }] of [...index]) {
      for (const stem of stemsOf(key)) if (!index.has(stem)) index.set(stem, { offset })
    }
  } else if (isSeq(node)) {
    for (const [at, item] of node.items.entries()) {
      index.set(String(at), { offset: item.range[0], node: item })
    }
  }
  return index
}
