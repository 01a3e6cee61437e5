// The `l` of t18n/client. Every reader downloads every byte of this, and a test holds its size.
import type { LocalizeOptions } from '../options.js'
import type { Field, Piece, PortableFormats, Unit } from './formats.js'

export type { PortableFormats }

/** `l(value, format?, options?)`. The options may stand in the format's place. */
export type PortableLocalize = (
  value: unknown,
  format?: string | LocalizeOptions,
  options?: LocalizeOptions,
) => string

/** Gives the full formatter of a locale, as `getLocale` does. */
export type FullFormats = (code: string) => {
  localize(value: unknown, format?: string, options?: LocalizeOptions): string
}

interface Formatters {
  NumberFormat: Intl.NumberFormat
  DateTimeFormat: Intl.DateTimeFormat
  RelativeTimeFormat: Intl.RelativeTimeFormat
  PluralRules: Intl.PluralRules
}

/** Intl's text of an offset in parts, which arithmetic reads as numbers. Hours may be −0. */
type Offset = [date: string, hours: number, minutes?: number, seconds?: number]

/** Writes values of one kind in one format. */
// biome-ignore lint/suspicious/noExplicitAny: the kind is known where the writer is chosen
type Writer = (value: any, options?: LocalizeOptions) => string

/** Remembers what `make` gives for a key and options. Options can come from users, hence the bound. */
const cached = <Value>(
  cache: Map<string, unknown>,
  key: string,
  options: object | undefined,
  make: () => Value,
) => {
  for (const name in options) key += name + options[name as never]
  if (cache.size > 500) cache.clear()
  return (cache.get(key) ?? cache.set(key, make()).get(key)) as Value
}

/** Shared by all readers, since a server renders for a new one on each request. */
const formatters = new Map<string, unknown>()

/** A cached object of Intl. */
export const intl = <Kind extends keyof Formatters>(kind: Kind, options: object, tag: string) =>
  cached(
    formatters,
    kind + tag,
    options,
    () => new Intl[kind as 'NumberFormat'](tag, options),
  ) as Formatters[Kind]

export const fail = (code: string, message: string): never => {
  throw Object.assign(Error(message), { name: 'T18nError', code })
}

/** Says what to pass to `fromBundle`. */
export const lacks = (feature: string): never =>
  fail('MISSING_FEATURE', `Pass { ${feature} } from 't18n/client/extras'`)

/** `date`, `day`, `digits` for text such as '1234.50', or else the value's type. */
export const kindOf = (value: unknown): string => {
  if (typeof value !== 'string') return value instanceof Date ? 'date' : typeof value
  if (/^[-+]?\d+(\.\d+)?$/.test(value)) return 'digits'
  if (!/^\d{4}-\d\d-\d\d($|T[\d:.]+[Z+-])/.test(value)) return 'string'
  return value.length > 10 ? 'date' : 'day'
}

/**
 * Gives an `l` that writes what the described locale writes on the server. What it cannot write
 * goes to `full`.
 */
export const portableLocalizer = (
  formats: PortableFormats,
  readerZone: string | undefined,
  full?: FullFormats,
): PortableLocalize => {
  const writers = new Map<string, unknown>()

  /** For a zone, the function to the date whose reading in UTC is what the clocks there show. */
  const wallClock = (timeZone: string | undefined) => {
    const formatter = intl('DateTimeFormat', { timeZoneName: 'longOffset', timeZone }, 'en')
    return (date: Date) => {
      // Intl writes "1/1/2024, GMT+05:30", and for UTC it may stop at "GMT".
      const [, hours, minutes = 0, seconds = 0] = formatter
        .format(date)
        .split(/[T:]/) as unknown as Offset
      const belowHour = (minutes * 60 + +seconds) * (1 / hours < 0 ? -1e3 : 1e3)
      return new Date(+date + hours * 36e5 + belowHour)
    }
  }

  const numberWriter = (options: Intl.NumberFormatOptions, kind: string): Writer => {
    if (kind === 'number' && !JSON.stringify(options).slice(2))
      options.maximumSignificantDigits = 21
    options.style ??= options.currency ? 'currency' : ((options.unit && 'unit') as 'unit')
    // Money, percentages and `1.2K` are rounded by nature. Elsewhere no digit is lost unasked.
    if (!/currency|percent/.test(options.style) && !options.notation) {
      options.maximumFractionDigits ??= 20
    }
    const formatter = intl('NumberFormat', options, formats.tag)
    return (value) => {
      // −0 loses its sign.
      const number = value === 0 ? 0 : value
      const text = formatter.format(number)
      if (!/-/.test(text)) return text
      // Part by part, since the name of a unit or a currency may have a hyphen too.
      return formatter
        .formatToParts(number)
        .reduce(
          (text, part) =>
            text + (/Sign/.test(part.type) ? part.value.replace(/-/, '−') : part.value),
          '',
        )
    }
  }

  const layoutWriter = (layout: Piece[], timeZone: string | undefined): Writer => {
    const toWall = wallClock(timeZone)
    // Found at the first field of each date, so that a layout without fields does not pay for it.
    let wall: Date | undefined
    const parts = layout.map((piece): ((date: Date) => string | undefined) => {
      if (typeof piece === 'string') return () => piece
      if (!(piece as Field)[0]) {
        const formatter = intl('DateTimeFormat', { ...piece, timeZone }, formats.tag)
        // Engines disagree on the narrow space before PM, which would break hydration.
        return (date) => formatter.format(date).replace(/\u202f/g, ' ')
      }
      const [getter, textsOrAdd, width] = piece as [Unit, string[] & number, number?]
      return (date) => {
        wall ??= toWall(date)
        if (!width) return textsOrAdd[wall[getter]() % textsOrAdd.length]
        return `${wall[getter]() + textsOrAdd}`.padStart(width, '0')
      }
    })
    return (value) => {
      wall = undefined
      const date = new Date(value)
      return parts.reduce((text, write) => text + write(date), '')
    }
  }

  const humanWriter =
    (timeZone: string | undefined, noTime: boolean): Writer =>
    (value, options) => {
      const now = (options?.now ?? new Date()) as Date
      const dayOf = (date: Date) =>
        Math.floor(+wallClock(kindOf(date) === 'day' ? 'UTC' : timeZone)(new Date(date)) / 864e5)
      const days = dayOf(value) - dayOf(now)
      const minutes = ((+new Date(value) - +new Date(now)) / 6e4) | 0
      const hours = (minutes / 60) | 0
      const relative = intl('RelativeTimeFormat', { numeric: 'auto' }, formats.tag)
      if (Math.abs(days) > 6) return localize(value, 'full', options)
      if (noTime) return relative.format(days, 'day')
      if (days && Math.abs(hours) > 11) {
        return `${relative.format(days, 'day')} ${localize(value, 'time', options)}`
      }
      return relative.format(hours || minutes, hours ? 'hour' : minutes ? 'minute' : 'second')
    }

  /** The writer for one kind of value, one format and one set of options. */
  const writerFor = (
    kind: string,
    format: string | undefined,
    options?: LocalizeOptions,
  ): Writer => {
    const { timeZone = readerZone, now, time, seconds, year, ...rest } = options ?? {}
    // Empty if there are no other options. JSON leaves out those that are undefined.
    const others = JSON.stringify(rest).slice(2)
    const hasFields =
      typeof year === 'string' || /(Style|era|month|day|hour|minute|second|Name)":/.test(others)
    const number = formats.numbers[format ?? 'standard']
    const layouts = formats.dates[format ?? 'standard']
    const zone = kind === 'day' ? 'UTC' : timeZone
    const noTime = kind === 'day' || time === false

    // With `dateStyle` or `weekday`, a number is a timestamp.
    if (kind === 'digits' ? format || others : /num|big/.test(kind) && !hasFields) {
      if (number) return numberWriter({ ...number, ...rest }, kind)
    } else if (!/num|da/.test(kind)) {
      if (!format && !others && !formats.classes) return String
    } else if (hasFields || others) {
      const isAlone = layouts && !format && year !== false && !seconds && time === undefined
      // `calendar` or `numberingSystem` alone is Intl's default format.
      if (isAlone && (hasFields || /^(cal|num)[^,]+$/.test(others))) {
        return layoutWriter([options as Piece], zone)
      }
    } else if (layouts) {
      const timeVariant = noTime && format !== 'time' ? 1 : seconds ? 2 : time ? 3 : 0
      const layout = layouts[((year === false ? 4 : 0) + timeVariant) % layouts.length]
      if (!layout) return humanWriter(timeZone, noTime)
      return layoutWriter(layout, zone)
    }

    if (full) {
      return (value, options) =>
        full(formats.code).localize(value, format, { ...options, timeZone })
    }
    return lacks('formats')
  }

  const localize: PortableLocalize = (value, format, options) => {
    if (typeof format === 'object') return localize(value, undefined, { ...options, ...format })
    const kind = kindOf(value)
    const write = cached(writers, kind + format, options, () => writerFor(kind, format, options))
    return write(value, options)
  }
  return localize
}
