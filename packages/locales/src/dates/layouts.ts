import type { LocalizeOptions } from '../options.js'
import type { DateStyle } from './styles.js'

// A layout is a sum of these.
export const DATE = 1
export const LONG = 2
export const YEAR = 4
export const TIME = 8
export const SECONDS = 16
const SHORT = 32
const MEDIUM = 64
/** One of CLDR's date styles, which no pattern replaces. */
const CLDR = 128

export const LAYOUTS = new Map([
  ['standard', DATE | YEAR | TIME],
  ['full', DATE | LONG | YEAR | TIME],
  ['date', DATE | YEAR],
  ['time', TIME],
  ['short', DATE | YEAR | CLDR | SHORT],
  ['medium', DATE | YEAR | CLDR | MEDIUM],
  ['long', DATE | YEAR | CLDR | LONG],
])

/** A format's layout, after the options `time`, `year` and `seconds`. */
export function adjustLayout(layout: number, options: LocalizeOptions, isDay: boolean): number {
  if (layout & CLDR && (options.time || options.seconds)) layout |= TIME
  if (layout & DATE && (isDay || options.time === false)) layout &= ~TIME
  if (options.year === false) layout &= ~YEAR
  if (options.seconds) layout |= SECONDS
  return layout
}

/** A strftime pattern, or a layout that CLDR writes. */
export type Section = string | number

/** What a layout is made of, to be joined by spaces: the style's patterns, else CLDR's. */
export function sectionsOf(layout: number, style: DateStyle): Section[] {
  const date = layout & DATE && (layout & LONG ? style.longDate : style.date)
  const time = layout & TIME && style.time
  if (layout & CLDR || (!date && !time)) return [layout]
  if (layout & DATE && layout & TIME) {
    return [...sectionsOf(layout & ~TIME, style), ...sectionsOf(layout & ~DATE, style)]
  }
  if (date) return [layout & YEAR ? date : withoutYear(date)]
  return [layout & SECONDS ? withSeconds(time as string) : (time as string)]
}

/** Takes out a year that is the first or the last directive, with the text around it. */
function withoutYear(pattern: string): string {
  const [before = '', ...directives] = pattern.split('%')
  const isYear = (directive = '') => /^E?[Yy]/.test(directive)
  if (!before && isYear(directives[0])) return ['', ...directives.slice(1)].join('%')
  const previous = /^[-_^#\dO]{0,9}\w/.exec(directives[directives.length - 2] ?? '')
  if (!previous || !isYear(directives[directives.length - 1])) return pattern
  return [before, ...directives.slice(0, -2), previous[0]].join('%')
}

function withSeconds(pattern: string): string {
  return pattern.replace('%R', '%T').replace(/([:.])%M(?!.%S)/, '$&$1%S')
}

/** A layout as Intl's options. */
export function intlOptions(layout: number): Intl.DateTimeFormatOptions {
  // CLDR's ready-made styles always have a year, and the short one has only two digits of it.
  const hasStyle = !(layout & DATE) || (layout & YEAR && layout & (LONG | CLDR))
  return hasStyle ? asStyles(layout) : asFields(layout)
}

/** The nearest of Intl's styles. */
export function asStyles(layout: number): Intl.DateTimeFormatOptions {
  const dateStyle = layout & LONG ? 'long' : layout & MEDIUM ? 'medium' : 'short'
  const timeStyle = layout & SECONDS ? 'medium' : 'short'
  return {
    dateStyle: layout & DATE ? dateStyle : undefined,
    timeStyle: layout & TIME ? timeStyle : undefined,
  }
}

/** Field by field, since Intl lets no field be added to a style. */
export function asFields(layout: number): Intl.DateTimeFormatOptions {
  const options: Intl.DateTimeFormatOptions = {}
  if (layout & DATE) {
    const digits = layout & (LONG | CLDR) ? 'numeric' : '2-digit'
    if (layout & YEAR) options.year = layout & SHORT ? '2-digit' : 'numeric'
    options.month = layout & LONG ? 'long' : layout & MEDIUM ? 'short' : digits
    options.day = digits
  }
  if (layout & TIME) {
    options.hour = 'numeric'
    options.minute = 'numeric'
    if (layout & SECONDS) options.second = 'numeric'
  }
  return options
}
