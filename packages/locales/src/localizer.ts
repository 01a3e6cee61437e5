import { dateFormats } from './dates/formats.js'
import { dateRange } from './dates/range.js'
import { relativeTime } from './dates/relative.js'
import type { DateStyle } from './dates/styles.js'
import { NUMBER_FORMATS, numberFormats, numberRange } from './numbers/formats.js'
import { DATE_FIELD, DATE_OPTION, kindsOf, NUMBER_OPTION, refuseOptions } from './option-kinds.js'
import { invalidValue, type LocalizeOptions } from './options.js'
import { formatList } from './text/list.js'
import type { Locale, Localize } from './types.js'
import { dateKindOf, isDate, isDecimal, isNumber } from './values.js'

/** The built-in formats of a locale. It finds what kind of value it has, and hands it on. */
export function localizer(locale: Locale, style: DateStyle): Localize {
  const { code } = locale
  let numbers: ReturnType<typeof numberFormats> | undefined
  let dates: ReturnType<typeof dateFormats> | undefined

  return (value, format, options) => {
    const kinds = options ? kindsOf(options) : 0
    if (format !== undefined) {
      if (format === 'list') return formatList(locale, value, options ?? {})
      if (format === 'range') return formatRange(code, value, options ?? {})
      if (format === 'relative') return relativeTime(code, value, options ?? {})
    }

    // With `dateStyle` or `weekday`, a number is a timestamp, as it is to Intl.
    const isNumeric =
      typeof value === 'number'
        ? !(kinds & DATE_FIELD)
        : typeof value === 'bigint' ||
          ((format ? NUMBER_FORMATS.has(format) : kinds & NUMBER_OPTION) && isDecimal(value))
    if (isNumeric) {
      if (kinds & DATE_FIELD) refuseOptions(options, DATE_FIELD, 'a number')
      numbers ??= numberFormats(code)
      return numbers(value as number, format, options)
    }

    if (format === undefined && !isDate(value)) {
      const isMeant = kinds & DATE_OPTION && (typeof value === 'number' || dateKindOf(value))
      if (!isMeant) return String(value)
    }
    dates ??= dateFormats(locale, style)
    return dates(value, format, options ?? {}, kinds)
  }
}

function formatRange(code: string, value: unknown, options: LocalizeOptions): string {
  if (!Array.isArray(value) || value.length !== 2) {
    throw invalidValue('range', 'two dates or two numbers, as [start, end]')
  }
  const [start, end] = value
  const isNumeric = value.every((item) => isNumber(item) || isDecimal(item))
  if (isNumeric && !(kindsOf(options) & DATE_FIELD)) return numberRange(code, start, end, options)
  if (!isNumeric && value.some(isNumber)) {
    throw invalidValue('range', 'two dates or two numbers, not one of each')
  }
  return dateRange(code, start, end, options)
}
