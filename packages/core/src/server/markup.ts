import type { FilterRecord } from '../filters/filter.js'
import { parse, type Syntax } from '../messages/parser.js'

// The engines load on first use, and synchronously, since a message is read without waiting.

/** Runs a markup engine with each placeholder hidden behind a word that it will not touch. */
function aroundPlaceholders(convert: (text: string) => string): FilterRecord['toHtml'] {
  return (text: string, syntax: Syntax): string => {
    let mark = 'qzq'
    while (text.includes(mark)) mark += 'q'
    const sources: string[] = []
    // The word starts with a digit so that <%{email}> is not read as a tag.
    const hidden = parse(text, syntax).map((part) =>
      typeof part === 'string' ? part : `0${mark}${sources.push(part.source) - 1}${mark}`,
    )
    const word = new RegExp(`0${mark}(\\d+)${mark}`, 'g')
    return convert(hidden.join('')).replace(word, (_, index) => sources[index] as string)
  }
}

let markdown: import('marked').Marked | undefined

/** The engine for each built-in filter that has one. */
export const engines: Record<string, FilterRecord['toHtml']> = {
  markdown: aroundPlaceholders((text) => {
    // An instance of our own is not changed by the application's marked.use().
    markdown ??= new (require('marked') as typeof import('marked')).Marked()
    return markdown.parse(text, { async: false }).trimEnd()
  }),
  textile: aroundPlaceholders((text) => require('textile-js')(text)),
  escape_html: aroundPlaceholders((text) => (require('he') as typeof import('he')).escape(text)),
}
