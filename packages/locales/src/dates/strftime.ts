import { cached } from '../cache.js'
import { intlFor, intlTags } from '../facts.js'
import { cldrWriter, type Writer } from './cldr.js'
import type { Clock } from './clock.js'
import { NUMBERS } from './directives.js'
import { nameWriter } from './names.js'
import type { DateStyle } from './styles.js'
import { SHORTHANDS, type Token, tokensOf } from './tokens.js'

const PADDINGS: Record<string, string> = { '-': '', _: ' ', 0: '0' }

/** Zeros go after the sign, spaces before it. */
function pad(digits: string, sign: string, width: number, padding: string): string {
  return padding === '0'
    ? sign + digits.padStart(width - sign.length, padding)
    : (sign + digits).padStart(width, padding)
}

/** The compiler of a locale's patterns. `named` writes its own formats, for `%c`, `%x` and `%X`. */
export function strftime(
  code: string,
  style: DateStyle,
  named: (clock: Clock, format: string) => string,
): (pattern: string) => Writer {
  const words: Record<string, Writer> = {
    o: ({ wall }) => wall.getUTCDate() + (style.daySuffix?.(wall.getUTCDate()) ?? ''),
    c: (clock) => named(clock, 'standard'),
    x: (clock) => named(clock, 'date'),
    X: (clock) => named(clock, 'time'),
    Z: (clock) =>
      intlFor('DateTimeFormat', { timeZone: clock.timeZone, timeZoneName: 'short' }, code)
        .formatToParts(clock.time)
        .find((part) => part.type === 'timeZoneName')?.value as string,
  }

  function directive([text, flags, digits, colons, modifier, letter]: Token): Writer {
    if (!letter || (colons && letter !== 'z')) return () => text
    const padding = PADDINGS[flags.replace(/[#^]/g, '').slice(-1)]
    const width = +digits
    const field = NUMBERS[letter]

    if (modifier + letter === 'EY')
      return cldrWriter(code, { options: { year: 'numeric' }, only: 'year' })
    if (field) {
      const [read, usualWidth = 2, usualPadding = '0'] = field
      return (clock) => {
        const value = Math.floor(read(clock.wall, clock.time))
        const sign = value < 0 ? '-' : ''
        return pad(`${Math.abs(value)}`, sign, width || usualWidth, padding ?? usualPadding)
      }
    }
    if (/[LN]/.test(letter)) {
      const places = width || (letter === 'L' ? 3 : 9)
      return ({ wall }) => wall.toJSON().slice(-4, -1).padEnd(places, '0').slice(0, places)
    }
    if (letter === 'z') {
      return ({ wall, time }) => {
        const full = new Date(Math.abs(+wall - time)).toJSON().slice(11, colons[1] ? 19 : 16)
        const offset = full.replace(':', colons && ':')
        const bare = offset.replace(/^0{1,3}(?=\d)/, '')
        return pad(bare, +wall < time ? '-' : '+', width || offset.length + 1, padding ?? '0')
      }
    }

    const shorthand = SHORTHANDS[letter]
    const write = shorthand
      ? compile(shorthand)
      : (words[letter] ?? nameWriter(code, style, letter, modifier))
    if (!write) return () => text
    const isLower = letter === 'P' || (flags.includes('#') && /[pZ]/.test(letter))
    const isUpper = /[#^]/.test(flags)
    return (clock) => {
      let word = write(clock)
      if (isLower) word = word.toLocaleLowerCase(intlTags(code))
      else if (isUpper) word = word.toLocaleUpperCase(intlTags(code))
      return word.padStart(width, padding ?? ' ')
    }
  }

  const compile = cached((pattern: string): Writer => {
    const writers = tokensOf(pattern).map(directive)
    return (clock) => {
      let text = ''
      for (const write of writers) text += write(clock)
      return text
    }
  }, 100)
  return compile
}
