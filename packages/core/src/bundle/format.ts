// What a bundle holds. Pages and caches store it, so within a version nothing changes its meaning.
import type { PortableFormats } from '@t18n/locales/portable/formats.js'
import type { Message } from '../messages/tree.js'
import type { Code } from './code.js'

export const BUNDLE_VERSION = 1

export interface BundledBranch {
  [name: string]: Bundled
}

/**
 * A key. In the bundle's own locale, a text stands for itself and an object is a branch. Anything
 * else is its message, its locale if that is another, and the keys or items below it.
 */
export type Bundled =
  | string
  | number
  | boolean
  | null
  | BundledBranch
  | [message: Code | null, locale?: string | null, children?: BundledBranch | Bundled[]]

/** A locale that wrote some of the messages. */
export interface BundledLocale {
  language: string
  /** What `Intl.PluralRules` is given. */
  tag: string
  /** How it writes numbers and dates for this reader. */
  formats: PortableFormats
  /** Of the bundle's own locale alone. */
  title?: string
  direction?: 'ltr' | 'rtl'
  weekStart?: number
  /** In the Vite plugin's files under `regional`, where the reader's region is not yet known. */
  regions?: RegionalFormats[]
}

/** How some regions, with spaces between them, write a language. `extension` ends the tag for Intl. */
export type RegionalFormats = [
  regions: string,
  weekStart: number,
  extension: string,
  changes: Partial<PortableFormats>,
]

/** What one reader needs of a catalog, as plain JSON. Make one with `i18n.bundle()`. */
export interface Bundle {
  version: number
  /** The code of the reader's locale. */
  locale: string
  /** By default, that of the machine that reads the bundle. */
  timeZone?: string
  /** @internal */
  locales: Record<string, BundledLocale>
  /** @internal */
  messages: BundledBranch
  /** @internal What must be passed to `fromBundle`: `formats`, `advanced`, `filters`, `pipes.NAME`. */
  needs?: string[]
  /** @internal Set if misses and `$or` are escaped, as under `global_escape_html`. */
  escapes?: '$html'
  /** @internal What goes round the missing part of a path, unless that is `[` and `]`. */
  missMarks?: [before: string, after: string]
  /** @internal Set if the variables of `$or` are isolated, as under `isolate_variables`. */
  isolates?: true
  /** @internal The built-in filters to switch, for the extra `filters`. */
  switches?: { on?: string | readonly string[]; off?: string | readonly string[] }
  /** @internal How it writes `<`. The first character stands for `\u00` in its JSON. */
  marker?: string
}

/** A message for the extra `advanced` or `filters`. */
export interface BundledTree {
  message: Message
  /** The characters of the entities in its HTML, but for those that escaping makes. */
  entities: Record<string, string>
}

/** The `input` of a filtered message in a bundle. */
export interface BundledInput {
  /** Its source, with `[tag, value]` for a tagged value and `[null, items]` for a list. */
  source: unknown
  /** Where each of its references leads. */
  targets: Record<string, string[]>
}
