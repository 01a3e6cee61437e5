import { closingOf } from '../expressions.js'
import type { Fragment } from '../use.js'
import { blank, regions } from './regions.js'

const SCRIPT = /<script\b(?![^>]*json)(?:"[^"]*"|'[^']*'|[^>"'])*(?<!\/)>(.*?)<\/script\s*>/dgis
const FRONT_MATTER = /^\s*---\n(.*?)\n---/dgs
const NOT_MARKUP = /<!--.*?-->|<(script|style)\b(?![^>]*\/>).*?<\/\1\s*>/gis
const VUE_EXPRESSION = /\{\{(.*?\}?)\}\}(?!\})|\s(?:v-|[:@#])[\w:.[\]-]*=(?:"([^"]*)"|'([^']*)')/dgs

export function vueFragments(text: string): Fragment[] {
  return [...regions(text, SCRIPT, true), ...regions(blank(text, NOT_MARKUP), VUE_EXPRESSION)]
}

/** Svelte and Astro, whose expressions are in single braces. */
export function bracedFragments(text: string): Fragment[] {
  const fragments = [...regions(text, FRONT_MATTER, true), ...regions(text, SCRIPT, true)]
  const markup = blank(blank(text, FRONT_MATTER), NOT_MARKUP)
  for (let start = markup.indexOf('{'); start >= 0; ) {
    const end = closingOf(markup, start) ?? start + 1
    fragments.push({ offset: start, code: markup.slice(start, end) })
    start = markup.indexOf('{', end)
  }
  return fragments
}

export function scriptFragments(text: string): Fragment[] {
  return regions(text, SCRIPT).filter(({ code }) => !/\{\{|\{%|<%/.test(code))
}
