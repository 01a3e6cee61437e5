import type { Message } from '../messages/tree.js'

/** The syntaxes that the option `syntax` can name. */
export const SYNTAX_NAMES = ['t18n', 'icu', 'i18next', 'rails', 'vue'] as const

export type SyntaxName = (typeof SYNTAX_NAMES)[number]

/** Says which kinds of t18n's placeholders are on, by the names of their filters. */
export interface Switches {
  has(filter: string): boolean
}

/** What a parser is told of a text. */
export interface TextContext {
  /** Whether it is HTML, whose tags are markup and no elements of the tree. */
  html: boolean
  switches: Switches
  /** The keys from the root to its message. */
  keys(): string[]
  /** The code of the locale that wrote it. */
  locale?: string
  /** The keys that its file goes under. */
  namespace?(): string[]
  /** Whether its own locale has a key, by the dotted path from the root. */
  has?(path: string): boolean
}

/** A stretch of a text: words for a person, or code that must reach the parser as it is. */
export type Segment = string | { source: string }

/** One way of writing messages. */
export interface Syntax {
  /** Throws a SyntaxError that gives the cause. */
  parse(text: string, context: TextContext): Message
  /** The segments that, put together again, are the text. Markup engines see only the words. */
  split(text: string, context: TextContext): Segment[]
  /** Whether the keys alone make a message HTML, as Rails' `title_html` does. */
  isHtml?(keys: string[]): boolean
}
