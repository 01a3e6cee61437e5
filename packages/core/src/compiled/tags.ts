// A tag that no filter knows at build time may have an active filter in the browser, so it is kept.

import type { Origin } from '../entries/origin.js'
import type { FilterRecord } from '../filters/filter.js'
import type { Pipeline } from '../filters/pipeline.js'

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
