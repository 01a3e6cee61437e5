import { type Locale, type LocalizeOptions, normalizeLocale } from '@t18n/locales'
import { clock, tick } from '../clock.js'
import { createLightRoot, createRoot } from '../fluent/root.js'
import type { Reader } from '../readers/key.js'
import type { Wishes } from '../readers/reader.js'
import { invalidOption } from './options.js'
import type { CatalogState } from './state.js'
import { eventually, now, type Waiting } from './waiting.js'

/** A locale, or several by priority. Absent ones, such as an unset preference, are skipped. */
export type Locales = string | Locale | readonly (string | Locale | null | undefined)[] | null

/** Formats a number, a date, or a class that `defineLocale` knows. */
export interface Localize {
  (value: unknown, format?: string, options?: LocalizeOptions): string
  (value: unknown, options: LocalizeOptions): string
}

export function toCodes(locales?: Locales): string[] {
  return [locales].flat().flatMap((locale) => {
    const code = (locale as Locale | undefined)?.code ?? locale ?? ''
    if (typeof code !== 'string') invalidOption("Locales must be codes, like 'en' or ['ru', 'en'].")
    return normalizeLocale(code) ?? []
  })
}

/** The `t` and `l` of one reader, which outlive the catalog's changes. */
export interface Handle {
  t: object
  l: Localize
  /** Whether the catalog's budget has let it keep its nodes. */
  isKept: boolean
  /** The reader of the current snapshot. */
  reader(): Reader
}

function followChanges(state: CatalogState, wishes: Wishes, keeps: boolean): () => Reader {
  const attempt = (waiting: Waiting): Reader => state.reader(wishes, waiting, keeps)
  let reader = now(attempt)
  let snapshot = state.snapshot
  let checked = clock.now
  return () => {
    if (checked !== clock.now && snapshot !== state.snapshot) {
      const waiting: Waiting = []
      const next = attempt(waiting)
      // A change can call for a locale that has yet to arrive. Until then the old reader serves.
      if (waiting.length) eventually(attempt).then(tick, state.report)
      else {
        reader = next
        snapshot = state.snapshot
      }
    }
    checked = clock.now
    return reader
  }
}

function localizer(current: () => Reader, timeZone: string | undefined): Localize {
  const zoned = timeZone === undefined ? undefined : { timeZone }
  const l = (
    value: unknown,
    format?: string | LocalizeOptions,
    given?: LocalizeOptions,
  ): string => {
    if (typeof format === 'object')
      return l(value, undefined, given ? { ...given, ...format } : format)
    const reader = current()
    const formats = reader.formatsOf(reader.locale)
    if (!zoned || (typeof value === 'number' && !given))
      return formats.localize(value, format, given)
    const options = given ? { ...given, timeZone: given.timeZone ?? timeZone } : zoned
    return formats.localize(value, format, options)
  }
  return l
}

/** Throws NOT_LOADED if an asynchronous loader has yet to deliver. */
export function openHandle(state: CatalogState, wishes: Wishes): Handle {
  const isKept = state.budget.hasRoom
  const reader = followChanges(state, wishes, isKept)
  const t = (isKept ? createRoot : createLightRoot)(() => reader().root)
  if (isKept) state.budget.admit(Object.keys(t).length)
  return { t, l: localizer(reader, wishes.timeZone), isKept, reader }
}
