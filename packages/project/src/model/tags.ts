import { type Tree, Typed } from '@t18n/core'
import { SYMBOL_TAG } from '@t18n/core/entries/lookup.js'
import type { Pipeline } from '@t18n/core/filters/pipeline.js'
import { mapChildren } from '@t18n/core/source/tree.js'
import { MARKUP_TAGS, PLURAL_TAGS, TEXT_TAGS } from '@t18n/files/formats/editing/forms.js'
import { isTagged } from './forms.js'

export { MARKUP_TAGS, PLURAL_TAGS, TEXT_TAGS }
export const SELECTOR_TAGS = new Set([...PLURAL_TAGS, 'gender', 'select', 'context'])

export function isKnownTag(tag: string, pipeline: Pipeline): boolean {
  return tag === SYMBOL_TAG || pipeline.of(tag).length + pipeline.of(tag, true).length > 0
}

/** The syntax that a tag such as `!!icu` sets, unless the application has a filter of its own for it. */
export function syntaxOfTag(tag: string, pipeline: Pipeline): string | undefined {
  return pipeline.of(tag, true).find((filter) => filter.syntax)?.syntax
}

/** Whether the application's own code decides, on each call, what a tag does with the arguments. */
export function isCustomTag(tag: string, pipeline: Pipeline): boolean {
  if (MARKUP_TAGS.has(tag)) return false
  return !isKnownTag(tag, pipeline) || pipeline.of(tag).some((filter) => filter.custom)
}

/** Markup or a syntax over a mapping or a list holds for each text in it. This moves its tag there. */
export function withTagsOnTexts(tree: Tree, pipeline: Pipeline, above: string[] = []): Tree {
  if (tree == null || (!above.length && !isTagged(tree))) return tree
  if (typeof tree !== 'object') {
    return above.reduceRight((inner: Tree, tag) => new Typed(tag, inner), tree)
  }
  if (!(tree instanceof Typed)) {
    return mapChildren(tree, (child) => withTagsOnTexts(child, pipeline, above))
  }
  const { tag, value } = tree
  if (tag === SYMBOL_TAG) return tree
  if (!MARKUP_TAGS.has(tag) && !syntaxOfTag(tag, pipeline)) {
    return new Typed(tag, withTagsOnTexts(value, pipeline, above))
  }
  // A text has one markup and one syntax, and the nearer tag sets it.
  const kept = above.filter((other) => MARKUP_TAGS.has(other) !== MARKUP_TAGS.has(tag))
  return withTagsOnTexts(value, pipeline, [...kept, tag])
}
