import { inDigits } from '../numbers/decimal.js'

/** A unit of the clock, by the name of its getter on a Date. */
export type Unit =
  `getUTC${'FullYear' | 'Month' | 'Date' | 'Day' | 'Hours' | 'Minutes' | 'Seconds'}`

/** A unit's text for each value, or a number to add to it and a width. Two digits cut a year short. */
export type Field =
  [unit: Unit, texts: string[]] | [unit: Unit, add: number, width: number, digits?: string[]]

/** Gives the value of each unit, as a Date does. */
export type Calendar = Pick<Date, Unit>

/** With numbers in the digits 0 to 9, whatever the field's own. */
export function writeLatinField([unit, textsOrAdd, width = 0]: Field, date: Calendar): string {
  const value = date[unit]()
  if (typeof textsOrAdd !== 'number') return textsOrAdd[value % textsOrAdd.length] as string
  const number = width === 2 ? (value + textsOrAdd) % 100 : value + textsOrAdd
  return `${number}`.padStart(width, '0')
}

export function writeField(field: Field, date: Calendar): string {
  return inDigits(writeLatinField(field, date), field[3])
}
