import type { Writer } from '../dates/cldr.js'
import { readClock } from '../dates/clock.js'
import type { Field, Unit } from '../dates/field.js'
import type { Piece } from '../dates/pieces.js'
import { tabulate } from '../dates/tabulate.js'
import { SHORTHANDS, tokensOf } from '../dates/tokens.js'

/** The pieces of a date, with undefined for one that JSON cannot carry. */
export type Layout = (Piece | undefined)[]

/** The directives that depend on one unit alone. */
const LETTERS: [Unit, string][] = [
  ['getUTCFullYear', 'Y'],
  ['getUTCMonth', 'mBbhq'],
  ['getUTCDate', 'deo'],
  ['getUTCDay', 'Aauw'],
  ['getUTCHours', 'HkIlpP'],
  ['getUTCMinutes', 'M'],
  ['getUTCSeconds', 'S'],
]

export function fieldOf(unit: Unit, write: Writer): Field | undefined {
  return tabulate(unit, (time) => write(readClock(time, 'UTC')))
}

export function patternPieces(pattern: string, compile: (pattern: string) => Writer): Layout {
  return tokensOf(pattern).flatMap(([text, , , , , letter]): Layout => {
    if (!letter) return [text]
    const shorthand = text === `%${letter}` && SHORTHANDS[letter]
    if (shorthand) return patternPieces(shorthand, compile)
    // A number and its suffix are much smaller than 31 whole texts.
    if (text === '%o') {
      const suffix: Writer = (clock) => compile(text)(clock).slice(compile('%-d')(clock).length)
      return [['getUTCDate', 0, 1], fieldOf('getUTCDate', suffix)]
    }
    // Older clients cut no year short, and so need all hundred.
    if (letter === 'y') {
      const textOf = (year: number) => compile(text)(readClock(Date.UTC(2000 + year, 0), 'UTC'))
      return [['getUTCFullYear', Array.from({ length: 100 }, (_, year) => textOf(year))]]
    }
    const unit = LETTERS.find(([, letters]) => letters.includes(letter))?.[0]
    return [unit && fieldOf(unit, compile(text))]
  })
}
