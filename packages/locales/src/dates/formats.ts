import { cached } from '../cache.js'
import { capitalize, intlFor } from '../facts.js'
import {
  DATE_FIELD,
  DATE_OPTION,
  pickOptions,
  refuseOptions,
  standsAlone,
} from '../option-kinds.js'
import { type LocalizeOptions, unknownFormat } from '../options.js'
import type { Locale } from '../types.js'
import { cldrWriter, type Writer } from './cldr.js'
import { type Clock, readClock, readNow, requireDay } from './clock.js'
import { writeHuman } from './human.js'
import { checkPattern, conflictOf, inSystem, intlDate, overlay } from './intl-options.js'
import { adjustLayout, DATE, intlOptions, LAYOUTS, LONG, sectionsOf, TIME } from './layouts.js'
import { standaloneMonth } from './names.js'
import { strftime } from './strftime.js'
import { builtInStyle, type DateStyle } from './styles.js'

/** `kinds` is `kindsOf(options)`. */
export type DateFormats = (
  value: unknown,
  format: string | undefined,
  options: LocalizeOptions,
  kinds: number,
) => string

const CHOICES =
  'standard, full, short, medium, long, date, time, month, human, relative or strftime for a date'

export function dateFormats(locale: Locale, own: DateStyle): DateFormats {
  const { code } = locale
  const style = { ...builtInStyle(code), ...own }
  const compile = strftime(code, style, (clock, format) =>
    write(clock, format, { seconds: true }, 0),
  )
  const relative = cached(
    (numberingSystem: string | undefined) =>
      intlFor('RelativeTimeFormat', { numeric: 'auto', numberingSystem }, code),
    10,
  )
  let month: Writer | undefined

  const layoutWriter = cached((layout: number): Writer => {
    const [first, second] = sectionsOf(layout, style).map((section) => {
      if (typeof section === 'string') return compile(section)
      const months = section & LONG ? style.months : undefined
      return cldrWriter(code, { options: intlOptions(section), months })
    }) as [Writer, Writer?]
    return second ? (clock) => `${first(clock)} ${second(clock)}` : first
  })

  /** A layout under Intl's options. Its patterns stay for as long as they can follow them. */
  function writeOverlaid(clock: Clock, layout: number, options: LocalizeOptions, kinds: number) {
    const sections = kinds & DATE_FIELD ? [layout] : sectionsOf(layout, style)
    const layouts = sections.length > 1 ? [layout & ~TIME, layout & ~DATE] : [layout]
    const texts = sections.map((section, index) =>
      typeof section === 'string' && !conflictOf(code, section, options)
        ? inSystem(compile(section)(clock), options)
        : intlDate(code, clock, overlay(layouts[index] as number, options)),
    )
    return texts.join(' ')
  }

  function human(clock: Clock, options: LocalizeOptions, kinds: number): string {
    if (kinds & DATE_FIELD) refuseOptions(options, DATE_FIELD, 'the format "human"')
    const words = relative(options.numberingSystem)
    return writeHuman(
      clock,
      readNow(options),
      options.time !== false,
      (count, unit) => words.format(count, unit),
      // Through the locale, which may have a `full` of the user's own.
      (name) => locale.localize(clock.value, name, options),
    )
  }

  function monthName(clock: Clock, options: LocalizeOptions, kinds: number): string {
    const ownName = style.standaloneMonths?.[clock.wall.getUTCMonth()]
    if (kinds & DATE_FIELD || options.calendar || (options.numberingSystem && !ownName)) {
      const given = pickOptions(options, DATE_OPTION)
      return capitalize(intlDate(code, clock, { month: 'long', ...given }), code)
    }
    month ??= standaloneMonth(code)
    return ownName ?? capitalize(month(clock), code)
  }

  function write(clock: Clock, format: string, options: LocalizeOptions, kinds: number): string {
    const named = LAYOUTS.get(format)
    if (named) {
      const layout = adjustLayout(named, options, clock.kind === 'day')
      if (kinds & DATE_OPTION) return writeOverlaid(clock, layout, options, kinds)
      return layoutWriter(layout)(clock)
    }
    if (format === 'human') return human(clock, options, kinds)
    if (format === 'month') return monthName(clock, options, kinds)
    const pattern = `${format}`
    if (!pattern.includes('%')) throw unknownFormat(format, CHOICES)
    if (!(kinds & DATE_OPTION)) return compile(pattern)(clock)
    checkPattern(code, pattern, options)
    return inSystem(compile(pattern)(clock), options)
  }

  return (value, format, options, kinds) => {
    const clock = requireDay(readClock(value, options.timeZone), format, options)
    // Without fields, Intl writes the day.
    const enough = clock.kind === 'time' ? DATE_FIELD : DATE_OPTION
    if (format === undefined && kinds & enough && standsAlone(options, kinds)) {
      return intlDate(code, clock, pickOptions(options, DATE_OPTION))
    }
    return write(clock, format ?? (clock.kind === 'time' ? 'time' : 'standard'), options, kinds)
  }
}
