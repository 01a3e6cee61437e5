import { type Tree, Typed } from '@t18n/core'
import type { Pipeline } from '@t18n/core/filters/pipeline.js'
import { mapChildren } from '@t18n/core/source/tree.js'
import { MARKUP_TAGS, PLURAL_TAGS } from '@t18n/files/formats/editing/forms.js'

export { MARKUP_TAGS, PLURAL_TAGS }
export const SELECTOR_TAGS = new Set([...PLURAL_TAGS, 'gender', 'select', 'context'])

export function isKnownTag(tag: string, pipeline: Pipeline): boolean {
  return pipeline.of(tag).length + pipeline.of(tag, true).length > 0
}

/** Whether the application's own code decides, on each call, what a tag does with the arguments. */
export function isCustomTag(tag: string, pipeline: Pipeline): boolean {
  if (MARKUP_TAGS.has(tag)) return false
  return !isKnownTag(tag, pipeline) || pipeline.of(tag).some((filter) => filter.custom)
}

/** Markup over a mapping or a list is markup on each text in it. This moves it there. */
export function withMarkupOnTexts(tree: Tree, markup?: string): Tree {
  if (tree == null) return tree
  if (typeof tree !== 'object') return markup ? new Typed(markup, tree) : tree
  if (!(tree instanceof Typed))
    return mapChildren(tree, (child) => withMarkupOnTexts(child, markup))
  if (MARKUP_TAGS.has(tree.tag)) return withMarkupOnTexts(tree.value, tree.tag)
  return new Typed(tree.tag, withMarkupOnTexts(tree.value, markup))
}
