import type { Fragment } from '../use.js'
import { blank, regions } from './regions.js'

const IGNORED = /\{#.*?#\}|\{%-?\s*(raw|verbatim)\s*-?%\}.*?\{%-?\s*end\1\s*-?%\}/gs

export function nunjucksFragments(text: string): Fragment[] {
  return regions(blank(text, IGNORED), /\{\{(.*?\}?)\}\}(?!\})|\{%(.*?)%\}/dgs)
}
