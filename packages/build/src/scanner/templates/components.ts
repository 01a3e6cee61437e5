import type { Fragment } from './fragment.js'
import { blank, matchFrom, regions } from './regions.js'

const OPENER = /<!--|<(?:script|style)(?=[\s>])/gi
const CLOSERS: Record<string, string | RegExp> = {
  '<!--': '-->',
  '<script': /<\/script\s*>/gi,
  '<style': /<\/style\s*>/gi,
}
const QUOTE_OR_END = /["'>]/g

/** The offset of the `>` that ends a start tag. */
function tagEnd(text: string): number {
  for (let match = matchFrom(QUOTE_OR_END, text, 0); match; ) {
    if (match[0] === '>') return match.index
    const closing = text.indexOf(match[0], match.index + 1)
    match = matchFrom(QUOTE_OR_END, text, closing < 0 ? text.length : closing + 1)
  }
  return text.length
}

/** Parts HTML into its scripts, and its markup without them, its styles and its comments. */
export function splitHtml(text: string): { scripts: Fragment[]; markup: string } {
  const scripts: Fragment[] = []
  const hidden: { start: number; end: number }[] = []
  // `<script src="a.js" />` has no end tag of its own, and must not take the next one's.
  const opened = text.replace(/<(?:script|style)\s[^<>]*\/>/gi, (tag) => ` ${tag.slice(1)}`)
  for (const region of regions(opened, OPENER, (opening) => CLOSERS[opening.toLowerCase()])) {
    hidden.push(region)
    if (region.opening.toLowerCase() !== '<script') continue
    const end = tagEnd(region.code)
    const attributes = region.code.slice(0, end)
    if (/json/i.test(attributes)) continue
    const isSetup = /\ssetup\b/.test(attributes)
    scripts.push({
      code: region.code.slice(end + 1),
      offset: region.offset + end + 1,
      kind: 'script',
      isSetup,
    })
  }
  return { scripts, markup: blank(text, hidden) }
}

/** The scripts of a page, unless a template engine writes parts of them. */
export function scriptFragments(text: string): Fragment[] {
  const { scripts } = splitHtml(text)
  return scripts.flatMap(({ code, offset }) => (/\{\{|\{%|<%/.test(code) ? [] : { code, offset }))
}
