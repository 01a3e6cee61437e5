// How Intl's date options act on a named format or a strftime pattern.
import { intlTag } from '../facts.js'
import { inDigits } from '../numbers/decimal.js'
import { digitsOf } from '../numbers/symbols.js'
import { DATE_FIELD, DATE_OPTION, pickOptions, refuseOptions } from '../option-kinds.js'
import { invalidOptions, type LocalizeOptions, withOptions } from '../options.js'
import { calendarOf } from './cldr.js'
import type { Clock } from './clock.js'
import { asFields, asStyles, intlOptions } from './layouts.js'
import { writeByIntl } from './pieces.js'
import { directivesOf } from './tokens.js'

/** A date as Intl writes it, in the clock's zone. */
export function intlDate(code: string, clock: Clock, options: Intl.DateTimeFormatOptions): string {
  refuseZoneName(clock, options)
  return withOptions(() => writeByIntl(options, clock, intlTag(code)))
}

/** A value that has no zone is read as UTC, but must not be shown as UTC. */
export function refuseZoneName(clock: Clock, options: Intl.DateTimeFormatOptions): void {
  if (clock.kind === 'instant') return
  if (options.timeZoneName || options.timeStyle === 'long' || options.timeStyle === 'full') {
    throw invalidOptions(`they show a time zone, and "${clock.value}" has none.`)
  }
}

/** A layout as Intl's options, with the caller's on top. */
export function overlay(layout: number, options: LocalizeOptions): Intl.DateTimeFormatOptions {
  const given = pickOptions(options, DATE_OPTION)
  if (options.time === false && (given.timeStyle || given.hour || given.minute || given.second)) {
    throw invalidOptions('they ask for a time of day, and "time: false" leaves it out.')
  }
  // Some engines take `hour12: false` to mean that the day starts at 24:00.
  if (given.hour12 === false) Object.assign(given, { hour12: undefined, hourCycle: 'h23' })
  if (given.dateStyle || given.timeStyle) {
    const styles = { ...asStyles(layout), ...given }
    if (options.year === false && styles.dateStyle) {
      throw invalidOptions('a style always has a year. Drop "year: false", or name the fields.')
    }
    return styles
  }
  const hasFields = Object.keys(pickOptions(options, DATE_FIELD)).length > 0
  return { ...(hasFields ? asFields(layout) : intlOptions(layout)), ...given }
}

/** The option that a pattern contradicts, since its own directives settle the matter. */
export function conflictOf(
  code: string,
  pattern: string,
  { calendar, hour12, hourCycle }: LocalizeOptions,
): string | undefined {
  const directives = directivesOf(pattern)
  const has = (letters: string) => directives.some((name) => letters.includes(name.slice(-1)))
  if (calendar && has('YyCGgqmBbhdejoDFv+cx')) {
    const own = directives.includes('EY') && calendarOf(code)
    if (calendar !== (own || 'gregory')) return 'calendar'
  }
  if (hour12 !== undefined) return has(hour12 ? 'HkRT+' : 'Ilr') ? 'hour12' : undefined
  if (!hourCycle) return
  const others = hourCycle === 'h12' ? 'HkRT+' : hourCycle === 'h23' ? 'Ilr' : 'HkRT+Ilr'
  return has(others) ? 'hourCycle' : undefined
}

/** Throws for an option that a strftime pattern cannot follow. */
export function checkPattern(code: string, pattern: string, options: LocalizeOptions): void {
  const target = `the pattern "${pattern}"`
  refuseOptions(options, DATE_FIELD, target)
  const conflict = conflictOf(code, pattern, options)
  if (conflict) throw invalidOptions(`"${conflict}" cannot apply to ${target}.`)
}

/** A pattern's text in the digits of a numbering system. */
export function inSystem(text: string, { numberingSystem }: LocalizeOptions): string {
  return numberingSystem
    ? inDigits(
        text,
        withOptions(() => digitsOf('en', numberingSystem)),
      )
    : text
}
