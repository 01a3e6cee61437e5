// Turns a writer into a field, by asking it for each value of its unit. So the client needs neither
// strftime nor CLDR's data, and cannot come to differ from the server.
import { type Field, type Unit, writeField } from './field.js'

/** For each unit: its first value, its last, and a time at which it has a value. */
const UNITS: Record<Unit, [first: number, last: number, timeOf: (value: number) => number]> = {
  getUTCFullYear: [1, 2999, (year) => new Date('2024-07-01').setUTCFullYear(year)],
  getUTCMonth: [0, 11, (month) => Date.UTC(2024, month, 15)],
  getUTCDate: [1, 31, (day) => Date.UTC(2024, 0, day)],
  getUTCDay: [0, 6, (weekday) => Date.UTC(2024, 0, 7 + weekday)],
  getUTCHours: [0, 23, (hour) => Date.UTC(2024, 0, 1, hour)],
  getUTCMinutes: [0, 59, (minute) => Date.UTC(2024, 0, 1, 0, minute)],
  getUTCSeconds: [0, 59, (second) => Date.UTC(2024, 0, 1, 0, 0, second)],
}

/** The field that gives the same texts as `write`, as a number where that will do. */
export function tabulate(
  unit: Unit,
  write: (time: number) => string,
  digits?: string[],
): Field | undefined {
  const [first, last, timeOf] = UNITS[unit]
  const textOf = (value: number) => write(timeOf(value))
  const sample = [...textOf(first)].map((digit) => digits?.indexOf(digit) ?? digit)
  const add = Number(sample.join('')) - first
  const number: Field = digits ? [unit, add, sample.length, digits] : [unit, add, sample.length]
  const fits = (value: number) => writeField(number, new Date(timeOf(value))) === textOf(value)
  if (Number.isInteger(add) && [first, first + 1, last].every(fits)) return number
  if (unit === 'getUTCFullYear') return
  return [unit, Array.from({ length: last + 1 }, (_, at) => (at < first ? '' : textOf(at)))]
}
