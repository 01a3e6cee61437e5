import type { Locale, Position } from '@t18n/locales'
import type { Pipeline } from '../filters/pipeline.js'
import type { Warn } from '../loaders/loader.js'
import type { Tree } from '../source/tree.js'
import type { Syntax } from '../syntaxes/syntax.js'

/** The parsers and markup engines that a platform has besides t18n's own syntax. */
export interface Engines {
  syntaxes?: Readonly<Record<string, Syntax>>
  /** By the name of the built-in filter that each serves. */
  markup?: Readonly<Record<string, (text: string) => string>>
}

/** That of the default locale. Others of its language have 2, the rest 1, and extensions 0. */
export const DEFAULT_AUTHORITY = 3

/** What the entries of one locale from one loader have in common. */
export interface Origin {
  locale: Locale
  pipeline: Pipeline
  engines: Engines
  warn: Warn
  /** Where origins disagree on whether a key is a branch, the highest decides. */
  authority: number
  /** By default, t18n's. */
  syntax?: string
  /** The option `empty: 'missing'`. */
  skipsEmpty?: boolean
  /** The same loader's tree for the default locale. */
  sourceTree?(): Tree
  /** Whether the user's passive filters ran already, at build time. */
  compiled?: boolean
  locate?(keys: readonly string[]): Position | undefined
}
