// One text of a source message, in whichever syntax, as the template of its translation.
import { choicesIn } from '../../model/choices.js'
import { type Leaf, tagsIn } from '../../model/forms.js'
import type { Node } from '../../model/node.js'
import { placeholdersOf } from '../../model/parts.js'
import { MARKUP_TAGS } from '../../model/tags.js'
import { isBar, type Text } from '../../model/text.js'
import { countsIn } from './counts.js'
import { icuTemplate } from './icu.js'
import { sourceOf } from './pieces.js'
import { type Example, exampleFor, type Languages, sampleOf, withSample } from './samples.js'
import { type Piece, type Style, type Template, Unfit } from './sentence.js'
import { templateOf } from './template.js'

const LITERALS = new Map([
  ['%%', '%'],
  ["''", "'"],
])

/** Where and when the translation is shown. */
export interface Setting extends Languages {
  /** Of the plural that the text is a form of. */
  example?: Example
  hints: string[]
}

export function templateOfLeaf(node: Node, leaf: Leaf, setting: Setting): Template {
  const { reader, keys } = node
  const text = reader.parse(keys, leaf)
  if (text.error) throw new Unfit(`its source is not valid ${text.syntax} syntax`)
  const grammar = placeholdersOf(text.message).find(
    ({ type, pipes }) => type === 'function' || pipes?.some(({ name }) => name === 'pluralize'),
  )
  if (grammar) throw new Unfit(`${grammar.source} has the grammar of ${setting.from} in it`)

  const hasPercentEscape = reader
    .split(keys, { ...leaf, value: '%%' })
    .some((part) => typeof part !== 'string')
  const style = styleOf(text, hasPercentEscape, setting.hints)
  const pieces = reader
    .split(keys, leaf)
    .map((part) =>
      typeof part === 'string' ? part : { source: part.source, literal: LITERALS.get(part.source) },
    )
  const counted = (own: Piece[], counts: string[], example = setting.example) =>
    example ? withSample(own, counts, sampleOf(example, setting.from)) : own
  const sampled = counted(pieces, setting.example ? countsIn(node, leaf) : [])
  if (text.syntax === 'icu') return icuTemplate(sampled, style, setting, node)
  const plural = choicesIn(text)[0]?.part
  if (plural?.type !== 'plural') return templateOf(sampled, style)

  // The forms between vue-i18n's bars are the same in every language.
  const forms: Piece[][] = [[]]
  for (const piece of pieces) {
    if (isBar(piece)) forms.push([piece], [])
    else forms.at(-1)?.push(piece)
  }
  return forms.flatMap((form, at) => {
    if (at % 2) return sourceOf(form)
    const key = Object.keys(plural.forms)[at / 2] ?? 'other'
    const example = exampleFor(key, {
      ...setting,
      source: plural,
      target: plural,
      showsCount: () => true,
    })
    // Their last form serves all other counts, and most of those are like 5.
    const typical = example && key === 'other' ? { ...example, count: 5 } : example
    return templateOf(counted(form, countsIn(node, { ...leaf, value: sourceOf(form) }), typical), {
      ...style,
      hints: [...style.hints, example?.hint ?? []].flat(),
    })
  })
}

function styleOf(
  { steps, value, syntax, html }: Text,
  hasPercentEscape: boolean,
  hints: string[],
): Style {
  const tag = tagsIn(steps).findLast((each) => MARKUP_TAGS.has(each))
  const markup = tag === 'escape' ? undefined : (tag ?? (html ? 'html' : undefined))
  const written = String(value)

  function escapeWords(words: string, next: string): string {
    const text = markup && written.includes('&amp;') ? words.replaceAll('&', '&amp;') : words
    const doubled = (character: string, isNeeded: (after: string, at: number) => boolean) =>
      text.replaceAll(character, (_, at: number) =>
        isNeeded(text[at + 1] ?? next[0] ?? '', at) ? character + character : character,
      )
    // At either end of the words, an apostrophe may meet the frame of a choice or a quote.
    if (syntax === 'icu')
      return doubled("'", (after, at) => !at || text[at - 1] === "'" || "{}<>#'".includes(after))
    if (syntax === 'vue') return text.replaceAll('@', "{'@'}")
    if (!hasPercentEscape) return text
    return doubled('%', (after) => written.includes('%%') || /[\d%{<]/.test(after))
  }
  return { markup, hints, escape: escapeWords }
}
