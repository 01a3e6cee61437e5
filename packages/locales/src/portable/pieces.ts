// Turns patterns and CLDR's layouts into pieces, by asking the server's own writers for each value
// of a field. So the client needs no strftime, and cannot come to differ from it.
import { cldrWriter, type Writer } from '../dates/cldr.js'
import { readClock } from '../dates/clock.js'
import { dateTimeFormat, tidy } from '../dates/intl.js'
import type { Field, Piece, Unit } from '../dates/pieces.js'
import { SHORTHANDS, tokensOf } from '../dates/tokens.js'

/** For each unit but the year: its first value, its last, and a time at which it has a value. */
const UNITS: Record<
  Exclude<Unit, 'getUTCFullYear'>,
  [number, number, (value: number) => number]
> = {
  getUTCMonth: [0, 11, (month) => Date.UTC(2024, month, 15)],
  getUTCDate: [1, 31, (day) => Date.UTC(2024, 0, day)],
  getUTCDay: [0, 6, (weekday) => Date.UTC(2024, 0, 7 + weekday)],
  getUTCHours: [0, 23, (hour) => Date.UTC(2024, 0, 1, hour)],
  getUTCMinutes: [0, 59, (minute) => Date.UTC(2024, 0, 1, 0, minute)],
  getUTCSeconds: [0, 59, (second) => Date.UTC(2024, 0, 1, 0, 0, second)],
}

/** The directives that depend on one unit alone. */
const LETTERS: [Unit, string][] = [
  ['getUTCFullYear', 'Yy'],
  ['getUTCMonth', 'mBbhq'],
  ['getUTCDate', 'deo'],
  ['getUTCDay', 'Aauw'],
  ['getUTCHours', 'HkIlpP'],
  ['getUTCMinutes', 'M'],
  ['getUTCSeconds', 'S'],
]

const PART_UNITS: Record<string, Unit> = {
  year: 'getUTCFullYear',
  month: 'getUTCMonth',
  day: 'getUTCDate',
  hour: 'getUTCHours',
  dayPeriod: 'getUTCHours',
  minute: 'getUTCMinutes',
  second: 'getUTCSeconds',
}

const textAt = (write: Writer, time: number) => write(readClock(time, 'UTC'))
const yearText = (write: Writer, year: number) => textAt(write, Date.UTC(year, 6))

/** The field that gives the same texts as a writer, as a number where that will do. */
export function fieldOf(unit: Unit, write: Writer): Field | undefined {
  if (unit === 'getUTCFullYear') return yearField(write)
  const [first, last, timeOf] = UNITS[unit]
  const texts = Array.from({ length: last + 1 }, (_, value) =>
    value < first ? '' : textAt(write, timeOf(value)),
  )
  const sample = texts[first] as string
  const add = Number(sample) - first
  const isNumber = texts.every(
    (text, value) => value < first || text === `${value + add}`.padStart(sample.length, '0'),
  )
  return isNumber && Number.isInteger(add) ? [unit, add, sample.length] : [unit, texts]
}

function yearField(write: Writer): Field | undefined {
  const text = yearText(write, 2000)
  if (text === yearText(write, 2100)) {
    return [
      'getUTCFullYear',
      Array.from({ length: 100 }, (_, year) => yearText(write, 2000 + year)),
    ]
  }
  const add = Number(text) - 2000
  const early = yearText(write, 100)
  const isNumber = /^\d+$/.test(early) && Number(early) === 100 + add
  return isNumber ? ['getUTCFullYear', add, early.startsWith('0') ? early.length : 1] : undefined
}

/** The pieces of a strftime pattern, with undefined for a directive that no piece can write. */
export function patternPieces(
  pattern: string,
  compile: (pattern: string) => Writer,
): (Piece | undefined)[] {
  return tokensOf(pattern).flatMap(([text, , , , , letter]): (Piece | undefined)[] => {
    if (!letter) return [text]
    const shorthand = text === `%${letter}` && SHORTHANDS[letter]
    if (shorthand) return patternPieces(shorthand, compile)
    // A number and its suffix are much smaller than 31 whole texts.
    if (text === '%o') {
      const suffix: Writer = (clock) => compile(text)(clock).slice(`${clock.day}`.length)
      return [['getUTCDate', 0, 1], fieldOf('getUTCDate', suffix)]
    }
    const unit = LETTERS.find(([, letters]) => letters.includes(letter))?.[0]
    return [unit && fieldOf(unit, compile(text))]
  })
}

/** The pieces of one of CLDR's layouts, for when the user's own names replace its months. */
export function cldrPieces(
  code: string,
  options: Intl.DateTimeFormatOptions,
  months: readonly string[],
): (Piece | undefined)[] {
  const intl = dateTimeFormat(code, { ...options, timeZone: 'UTC' })
  // The server leaves the months of other calendars alone.
  if (!/gregory|buddhist/.test(intl.resolvedOptions().calendar)) return [options]
  return intl.formatToParts(0).map(({ type, value }) => {
    if (type === 'literal' || type === 'era') return tidy(value)
    const unit = PART_UNITS[type]
    return unit && fieldOf(unit, cldrWriter(code, options, type, months))
  })
}
