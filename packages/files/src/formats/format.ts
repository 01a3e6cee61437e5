import type { Warn } from '@t18n/core/loaders/loader.js'
import type { Tree } from '@t18n/core/source/tree.js'
import type { SyntaxName } from '@t18n/core/syntaxes/syntax.js'
import type { T18nError } from '@t18n/locales'
import type { SourceText } from '../source-text.js'

/** What a format's reader is told about the file. */
export interface FormatContext {
  /** The file's absolute path. */
  file: string
  locale: string
  /** The keys under which the file's tree will be put. */
  namespace: readonly string[]
  /** Reports a problem that does not stop the file from loading. */
  warn: Warn
}

/** The reader of a format of your own: from a file's text to a mapping of its translations. */
export type FormatReader = (text: string, context: FormatContext) => Tree

/** Finds the offset of a key path, or of as much of it as the file spells out. */
export type Locator = (path: readonly string[]) => number | undefined

/** What the built-in formats are told besides. */
export interface ReadContext extends FormatContext {
  /** Collects the paths of keys that are also one form of a plural, as `item_few` is of `item`. */
  pluralForms: string[][]
  /** The syntax that the application has named, if any. */
  syntax?: SyntaxName
}

/** Whether a reader leaves each text as it is written, for another parser than t18n's own. */
export function keepsTexts(syntax: SyntaxName | undefined): boolean {
  return !!syntax && syntax !== 't18n'
}

/** A file format. Only `read` runs on an ordinary load. */
export interface Format {
  read(source: SourceText, context: ReadContext): Tree
  locator?(source: SourceText): Locator
  /** Finds what loads without a warning but is probably not what its author meant. */
  doubts?(source: SourceText): T18nError[]
  /** @internal Buffer must stay out of the public types, which need no @types/node. */
  declaredCharset?(bytes: Buffer): string | undefined
}
