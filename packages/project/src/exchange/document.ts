import { T18nError } from '@t18n/core'
import type { Segment } from '@t18n/core/syntaxes/syntax.js'
import type { Position } from '../io/describe.js'
import { fingerprint } from '../lock/record.js'

/** Of the ids and marks that t18n puts in PO and XLIFF files. In 1, PO has its mark only as a flag. */
export const EXCHANGE_VERSION = 1.1

/** What a unit's base follows in a file. */
export const BASE_PREFIX = 't18n-base-'
/** The base of a unit that had no translation. */
export const NO_BASE = 'none'

/** One text for a translator: a plain message, or one form of another. */
export interface Unit {
  /** The key, and the way to the form: `user.count!pl[few]`. */
  id: string
  source: string
  /** Empty if there is no translation. */
  target: string
  /** `new` may have a target that a tool copied from the source, or that was typed in by hand. */
  state: 'new' | 'review' | 'done'
  /** Stands for the translation that the catalog had at the export, to notice later edits. */
  base?: string
  notes?: string[]
  /** On export, splits the source or the target round what is not to be translated. */
  split?(side: 'source' | 'target'): Segment[]
  /** The source text that a stale translation was made for. */
  previous?: string
  /** On import, whether the target had markup that the file does not spell out. */
  hasLostCodes?: boolean
  /** On import, where it was read. */
  position?: Position
}

/** What one PO or XLIFF file holds. */
export interface ExchangeDocument {
  sourceLocale?: string
  locale?: string
  units: Unit[]
}

export function baseOf(translation: string | undefined): string {
  return translation === undefined ? NO_BASE : fingerprint(translation)
}

export function checkVersion(declared: string | undefined, position: Position): void {
  if (!(Number(declared) > EXCHANGE_VERSION)) return
  const message = `A newer t18n exported this file (format ${declared}). Update t18n.`
  throw new T18nError('UNSUPPORTED_VERSION', message, position)
}
