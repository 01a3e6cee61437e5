import { PARSED_TAG } from '@t18n/core/entries/prepare.js'
import { SPELLED_TAG } from '@t18n/core/entries/spellings.js'
import type { Message, Part } from '@t18n/core/messages/tree.js'
import { walk } from '@t18n/core/messages/walk.js'
import { type Tree, Typed } from '@t18n/core/source/tree.js'
import type { CompiledCatalog } from './catalog.js'

const isSince12 = (item: string | Part): boolean =>
  typeof item === 'object' && (item.type === 'rich' || 'nullish' in item || 'namedFirst' in item)

function formatOfTree(tree: Tree): number {
  if (typeof tree !== 'object' || !tree) return 1
  if (!(tree instanceof Typed)) return newest(Object.values(tree))
  if (tree.tag.startsWith(SPELLED_TAG)) return 1.2
  if (tree.tag !== PARSED_TAG) return formatOfTree(tree.value)
  const json = tree.value instanceof Typed ? tree.value.value : tree.value
  const message: Message = JSON.parse(json as string)
  return [...walk(message)].some(isSince12) ? 1.2 : 1.1
}

function newest(trees: Tree[]): number {
  return trees.reduce((format: number, tree) => Math.max(format, formatOfTree(tree)), 1)
}

/** The oldest format that can hold a catalog, so that older releases read what they can. */
export const formatOf = ({ locales }: CompiledCatalog): number => newest([...locales.values()])
