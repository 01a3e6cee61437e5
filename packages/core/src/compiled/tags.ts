// A tag that no filter knows at build time may have an active filter in the browser, so it is kept.

import type { Entry } from '../entries/entry.js'
import type { Origin } from '../entries/origin.js'
import { childOf, prepare } from '../entries/prepare.js'
import type { FilterRecord } from '../filters/filter.js'
import type { Pipeline } from '../filters/pipeline.js'
import { type Mapping, type Tree, Typed } from '../source/tree.js'

const STAND_IN: FilterRecord = { enabled: true, targets: [] }

export function isUnknown(tag: string, { filters }: Pipeline): boolean {
  return !filters.some(({ targets }) => targets.includes(tag))
}

/** In the browser `html` always means HTML, even if its filter was off here. */
export const keptTag = (tag: string): string => (tag === 'html' ? 'plain' : tag)

/**
 * An origin at which `prepare` stops at an unknown tag, as it does at one with active filters.
 * Under a tag of the user's, `global_escape_html` is left to the browser: there too it must come
 * after that tag's filters, which expect plain strings.
 */
export function keepingTags(origin: Origin, underOwnTag: boolean): Origin {
  const { pipeline } = origin
  const of: Pipeline['of'] = (target, passive) => {
    const filters = pipeline.of(target, passive)
    if (typeof target !== 'string') return underOwnTag ? filters.filter((f) => !f.toHtml) : filters
    return !passive && isUnknown(target, pipeline) ? [STAND_IN] : filters
  }
  return { ...origin, pipeline: { ...pipeline, of } }
}

/** Whether the entry under a key has lost a tag to `prepare`. */
export function losesTag(parent: Entry, key: string): boolean {
  let source = (parent.value as Mapping)[key]
  for (; source instanceof Typed; source = source.value) {
    if (isUnknown(source.tag, parent.origin.pipeline)) return true
  }
  return !!childOf(parent, key)?.unknownTag
}

/** The unknown tags over the branch under a key, outermost first. */
export function unknownTags(parent: Entry, key: string): string[] {
  const entry = childOf(parent, key)
  if (!entry || !losesTag(parent, key)) return []
  const origin = keepingTags(parent.origin, false)
  const tags: string[] = []
  let source: Tree = (parent.value as Mapping)[key]
  while (source instanceof Typed) {
    const stop = prepare(source, { ...entry, origin })
    if (stop?.tag && isUnknown(stop.tag, origin.pipeline)) tags.push(keptTag(stop.tag))
    source = stop?.value
  }
  return tags
}
