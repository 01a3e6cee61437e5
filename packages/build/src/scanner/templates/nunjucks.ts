import type { Fragment } from './fragment.js'
import { blank, MUSTACHE_END, regions } from './regions.js'

const IGNORED = /\{#|\{%-?\s*(?:raw|verbatim)\s*-?%\}/g
const RAW_END = /\{%-?\s*end(?:raw|verbatim)\s*-?%\}/g

export function nunjucksFragments(source: string): Fragment[] {
  const text = blank(
    source,
    regions(source, IGNORED, (opening) => (opening === '{#' ? '#}' : RAW_END)),
  )
  return regions(text, /\{[{%]/g, (opening) => (opening === '{{' ? MUSTACHE_END : '%}'))
}
