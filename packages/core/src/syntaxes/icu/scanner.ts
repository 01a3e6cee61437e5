// Tells the words of an ICU message from its code. It takes any text, and judges none: the parser does.
import { matchAt } from '../assemble.js'

export interface Token {
  /** `quoted` is `''` or `'{…}'`. `code` is an argument, a `#`, or a piece of a choice's frame. */
  kind: 'words' | 'quoted' | 'code'
  source: string
  /** How many choices are open after it. */
  depth: number
}

const SPECIAL = /[{}#'<&]/g
/** From the start of a choice to that of its first form: `{n, plural, offset:1 one {`. */
const CHOICE_START = /\{[^{},]*,([^{},]*),[^{}]*\{/y
/** From the end of a form to the start of the next, or to the end of the choice. */
const FORM_END = /\}[^{}]*[{}]/y
/** A style may have quoted text. */
const ARGUMENT = /\{[^'}]*(?:'[^']*'[^'}]*)*\}/y
const TAG_WITH_ATTRIBUTES = /<[a-z][\w-]*\s[^<>=]*=[^<>]*>/iy
const NUMBERED_TAG = /<\/?\d{1,9}\/?>/y
const NUMERIC_ENTITY = /&#x?[\da-f]{1,8};/iy

/** The index after the apostrophe that ends a quote, or -1. Within it, `''` is an apostrophe. */
function quoteEnd(text: string, start: number): number {
  let index = text.indexOf("'", start + 1)
  while (index >= 0 && text[index + 1] === "'") index = text.indexOf("'", index + 2)
  return index < 0 ? index : index + 1
}

/** Where the end tags start that a markup engine has put last. */
function startOfLastEndTags(text: string): number {
  let end = text.length
  for (let start = text.lastIndexOf('</'); start > 0; start = text.lastIndexOf('</', start - 1)) {
    if (!/^<\/\w+>\s*$/.test(text.slice(start, end))) break
    end = start
  }
  return end
}

/** What an apostrophe quotes, with the apostrophes. Undefined if it is only an apostrophe. */
function quoteAt(
  text: string,
  index: number,
  inPlural: boolean,
  html: boolean,
): string | undefined {
  const next = text[index + 1]
  if (next === "'") return "''"
  if (!next || !(inPlural ? '{}<>#' : '{}<>').includes(next)) return
  // Numbered tags are Lingui's, where French has `l'<0>app</0>`.
  if (matchAt(NUMBERED_TAG, text, index + 1)) return
  const end = quoteEnd(text, index)
  if (end >= 0) return text.slice(index, end)
  // A quote with no end runs to that of the text, but leaves the markup round it whole.
  const isWrapped = html && text[0] === '<'
  return text.slice(index, isWrapped ? Math.max(startOfLastEndTags(text), index + 1) : undefined)
}

/** The text that a `quoted` token stands for. */
export function unquote(source: string): string {
  return source === "''" ? "'" : source.slice(1).replace(/'('?)/g, '$1')
}

/** Splits a text, in one pass, into tokens that together are the text. */
export function scan(text: string, html: boolean): Token[] {
  const tokens: Token[] = []
  /** For each open choice, whether it is a plural. */
  const open: boolean[] = []
  /** In `<a href='{url}'>` the apostrophes are HTML's. */
  let tagEnd = 0
  let done = 0

  function argumentAt(index: number): string {
    const [start = '', type = ''] = matchAt(CHOICE_START, text, index) ?? []
    if (!/plural|select/.test(type)) return matchAt(ARGUMENT, text, index)?.[0] ?? text.slice(index)
    open.push(/plural|ordinal/.test(type))
    return start
  }

  function formEndAt(index: number): string {
    const source = matchAt(FORM_END, text, index)?.[0] ?? text.slice(index)
    if (!source.endsWith('{')) open.pop()
    return source
  }

  function sourceAt(index: number): string | undefined {
    const character = text[index]
    const inPlural = !!open.at(-1)
    if (character === '{') return argumentAt(index)
    if (character === '}' && open.length) return formEndAt(index)
    if (character === '#' && inPlural) return character
    if (character === "'" && index >= tagEnd) return quoteAt(text, index, inPlural, html)
    if (character === '<' && matchAt(TAG_WITH_ATTRIBUTES, text, index)) {
      tagEnd = TAG_WITH_ATTRIBUTES.lastIndex
    }
    // Escaping writes an apostrophe as `&#39;`, whose `#` is no count.
    if (character === '&' && html && matchAt(NUMERIC_ENTITY, text, index)) SPECIAL.lastIndex++
  }

  SPECIAL.lastIndex = 0
  for (let found = SPECIAL.exec(text); found; found = SPECIAL.exec(text)) {
    const { index } = found
    const depth = open.length
    const source = sourceAt(index)
    if (!source) continue
    if (index > done) tokens.push({ kind: 'words', source: text.slice(done, index), depth })
    tokens.push({ kind: source[0] === "'" ? 'quoted' : 'code', source, depth: open.length })
    done = index + source.length
    SPECIAL.lastIndex = done
  }
  if (done < text.length) tokens.push({ kind: 'words', source: text.slice(done), depth: 0 })
  return tokens
}
