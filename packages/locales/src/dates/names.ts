import { languageOf } from '../code.js'
import { capitalize } from '../facts.js'
import { cldrWriter, type Writer } from './cldr.js'

/** Names that replace CLDR's. Lists of months start at January, lists of days at Sunday. */
export interface Names {
  /** As in a date, so genitive where the language has that: `%B`. */
  months?: readonly string[]
  /** On their own: `month` and `%OB`. The default is `months`, if given. */
  standaloneMonths?: readonly string[]
  /** `%b` */
  shortMonths?: readonly string[]
  /** `%A` */
  weekdays?: readonly string[]
  /** `%a` */
  shortWeekdays?: readonly string[]
  /** Before and after noon: `%p`. */
  dayPeriods?: readonly string[]
}

const LISTS: Record<string, keyof Names> = {
  A: 'weekdays',
  a: 'shortWeekdays',
  B: 'months',
  b: 'shortMonths',
  p: 'dayPeriods',
  P: 'dayPeriods',
}

const INDEXES = {
  weekday: (wall: Date) => wall.getUTCDay(),
  month: (wall: Date) => wall.getUTCMonth(),
  dayPeriod: (wall: Date) => +(wall.getUTCHours() > 11),
}

/** Asked for a month alone, Intl gives the Greek genitive. The nominative comes only with a year. */
export function standaloneMonth(code: string, calendar?: string): Writer {
  const options = { calendar, month: 'long' } as const
  if (languageOf(code) !== 'el') return cldrWriter(code, { options })
  return cldrWriter(code, { options: { ...options, year: 'numeric' }, only: 'month' })
}

/** The writer of a strftime name, if `letter` is one. Gregorian, as the numbers always are. */
export function nameWriter(
  code: string,
  own: Names,
  letter: string,
  modifier: string,
): Writer | undefined {
  const isStandalone = modifier + letter === 'OB'
  const list = isStandalone ? 'standaloneMonths' : LISTS[letter]
  if (!list) return
  const part = /a/i.test(letter) ? 'weekday' : /b/i.test(letter) ? 'month' : 'dayPeriod'
  const options = { calendar: 'gregory', [part]: /[ab]/.test(letter) ? 'short' : 'long' }
  const alone = isStandalone ? standaloneMonth(code, 'gregory') : cldrWriter(code, { options })
  const context: Intl.DateTimeFormatOptions =
    part === 'dayPeriod' ? { hour: 'numeric', hour12: true } : { ...options, day: 'numeric' }
  const inText = cldrWriter(code, { options: context, only: part })
  const find: Writer = (clock) => {
    if (isStandalone || (part === 'weekday' && !modifier)) return capitalize(alone(clock), code)
    // In Japanese and others the month in a date is a bare number, and its name has a suffix.
    return (/\D/.test(inText(clock)) ? inText : alone)(clock)
  }
  const names = [...(own[list] ?? [])]
  return (clock) => {
    const index = INDEXES[part](clock.wall)
    names[index] ??= find(clock)
    return names[index]
  }
}
