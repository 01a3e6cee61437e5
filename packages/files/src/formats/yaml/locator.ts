import type { ParsedNode } from 'yaml'
import type { SourceText } from '../../source-text.js'
import type { Locator } from '../format.js'
import { type Child, treeLocator, withStems } from '../tree-locator.js'
import { parseYaml } from './document.js'
import { yaml } from './library.js'
import { keyName } from './nodes.js'
import { plainLocator } from './plain-locator.js'

/** A key that comes from an alias or `<<` is found at the key that holds the alias. */
export function yamlLocator(source: SourceText): Locator {
  return plainLocator(source.text) ?? parsedLocator(source)
}

export function parsedLocator(source: SourceText): Locator {
  return treeLocator(parseYaml(source.text, source.file).document.contents, children)
}

function children(node: ParsedNode): Map<string, Child<ParsedNode>> {
  const { isMap, isScalar, isSeq } = yaml()
  const index = new Map<string, Child<ParsedNode>>()
  if (isMap(node)) {
    for (const { key, value } of node.items) {
      if (isScalar(key)) index.set(keyName(key), { offset: key.range[0], node: value })
    }
  } else if (isSeq(node)) {
    for (const [at, item] of node.items.entries()) {
      index.set(String(at), { offset: item.range[0], node: item })
    }
  }
  return withStems(index)
}
