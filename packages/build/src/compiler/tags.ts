// A tag that no filter knows at build time may have an active filter in the browser, so it is kept.
import type { FilterRecord } from '@t18n/core/filters/filter.js'
import type { Pipeline } from '@t18n/core/filters/pipeline.js'
import { childOf, type Entry, type Layer, prepare } from '@t18n/core/source/entry.js'
import { type Mapping, type Tree, Typed } from '@t18n/core/source/tree.js'

const STAND_IN: FilterRecord = { enabled: true, targets: [] }

export function isUnknown(tag: string, { filters }: Pipeline): boolean {
  return !filters.some(({ targets }) => targets.includes(tag))
}

/** In the browser `html` always means HTML, even if its filter was off here. */
export const keptTag = (tag: string): string => (tag === 'html' ? 'plain' : tag)

/**
 * A layer on which `prepare` stops at an unknown tag, as it does at one with active filters.
 * Under a tag of the user's, `global_escape_html` is left to the browser: there too it must come
 * after that tag's filters, which expect plain strings.
 */
export function keepingTags(layer: Layer, underOwnTag: boolean): Layer {
  const { pipeline } = layer
  const of: Pipeline['of'] = (target, passive) => {
    const filters = pipeline.of(target, passive)
    if (typeof target !== 'string') return underOwnTag ? filters.filter((f) => !f.toHtml) : filters
    return !passive && isUnknown(target, pipeline) ? [STAND_IN] : filters
  }
  return { ...layer, pipeline: { ...pipeline, of } }
}

/** Whether the entry under a key has lost a tag to `prepare`. */
export function losesTag(parent: Entry, key: string): boolean {
  let source = (parent.value as Mapping)[key]
  for (; source instanceof Typed; source = source.value) {
    if (isUnknown(source.tag, parent.layer.pipeline)) return true
  }
  return !!childOf(parent, key)?.unknownTag
}

/** The unknown tags over the branch under a key, outermost first. */
export function unknownTags(parent: Entry, key: string): string[] {
  const entry = childOf(parent, key)
  if (!entry || !losesTag(parent, key)) return []
  const layer = keepingTags(parent.layer, false)
  const tags: string[] = []
  let source: Tree = (parent.value as Mapping)[key]
  while (source instanceof Typed) {
    const stop = prepare(source, { ...entry.config }, layer)
    if (stop?.tag && isUnknown(stop.tag, layer.pipeline)) tags.push(keptTag(stop.tag))
    source = stop?.value
  }
  return tags
}
