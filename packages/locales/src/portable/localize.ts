// The `l` of t18n/client. Every reader downloads every byte of this, and a test holds its size.
import type { LocalizeOptions } from '../options.js'
import type { Piece, PortableFormats } from './formats.js'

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

type Kind = 'NumberFormat' | 'DateTimeFormat' | 'RelativeTimeFormat'
type Writer = (value: never, options: LocalizeOptions) => string

/** Remembers what `make` gives for a name and options. Options can come from users, hence the bound. */
const cached = <Value>(
  cache: Map<string, unknown>,
  key: string,
  options: object | undefined,
  make: () => Value,
): Value => {
  for (const name in options) key += name + options[name as never]
  if (cache.size > 500) cache.clear()
  return (cache.get(key) ?? cache.set(key, make()).get(key)) as Value
}

/** Shared by all readers, since a server renders for a new one on each request. */
const formatters = new Map<string, unknown>()

const intl = <Name extends Kind>(kind: Name, tag: string, options: object) =>
  cached(
    formatters,
    kind + tag,
    options,
    () => new Intl[kind as 'NumberFormat'](tag, options),
  ) as unknown as InstanceType<(typeof Intl)[Name]>

const fail = (code: string, message: string): never => {
  throw Object.assign(Error(message), { name: 'T18nError', code })
}

/** A calendar day has no time, and is the same in every zone. */
const isDay = (value: unknown) => (value as string).length === 10

/** For a zone, the function to the date whose reading in UTC is what the clocks there show. */
const wallClock = (timeZone: string | undefined) => {
  const { format } = intl('DateTimeFormat', 'en', { timeZone, timeZoneName: 'longOffset' })
  return (date: Date) => {
    // "1/1/2024, GMT+05:30"
    const [, hours = '', minutes = 0, seconds = 0] = format(date).split(/[T:]/)
    const size = +hours.slice(1) * 3600 + +minutes * 60 + +seconds
    return new Date(+date + size * (hours[0] === '+' ? 1e3 : -1e3))
  }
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

  const numberWriter = (options: Intl.NumberFormatOptions, isPlain: boolean): Writer => {
    options.style ??= options.currency ? 'currency' : options.unit ? 'unit' : 'decimal'
    if (!/currency|percent/.test(options.style) && !options.notation) {
      options.maximumFractionDigits ??= 20
    }
    const formatter = intl(
      'NumberFormat',
      formats.tag,
      isPlain ? { maximumSignificantDigits: 21 } : options,
    )
    return (value: number) => {
      const text = formatter.format(value === 0 ? 0 : value)
      // Part by part, since the name of a unit or a currency may have a hyphen too.
      return text.includes('-')
        ? formatter
            .formatToParts(value === 0 ? 0 : value)
            .map((part) => (/Sign/.test(part.type) ? part.value.replace('-', '−') : part.value))
            .join('')
        : text
    }
  }

  const intlWriter = (options: object, timeZone: string | undefined) => {
    const { format } = intl('DateTimeFormat', formats.tag, { ...options, timeZone })
    // Engines disagree on the narrow space before PM, which would break hydration.
    return (value: Date) => format(new Date(value)).replaceAll('\u202f', ' ')
  }

  const layoutWriter = (layout: number[], timeZone: string | undefined): Writer => {
    const pieces = layout.map((index) => formats.pieces[index] as Piece)
    const toWall = pieces.some(Array.isArray) ? wallClock(timeZone) : undefined
    const parts = pieces.map((piece): ((value: Date, wall: Date) => string | undefined) => {
      if (typeof piece === 'string') return () => piece
      if (!Array.isArray(piece)) return intlWriter(piece, timeZone)
      const [unit, texts, width] = piece
      const getter = `getUTC${unit}` as const
      return (_, wall) =>
        width
          ? `${wall[getter]() + (texts as number)}`.padStart(width, '0')
          : (texts as string[]).at(wall[getter]() % (texts as string[]).length)
    })
    return (value: Date) => {
      const wall = toWall?.(new Date(value))
      return parts.reduce((text, write) => text + write(value, wall as Date), '')
    }
  }

  const humanWriter =
    (timeZone: string | undefined, noTime: boolean): Writer =>
    (value: Date, options) => {
      const now = options.now ?? Date.now()
      const dayOf = (date: unknown) =>
        Math.floor(+wallClock(isDay(date) ? 'UTC' : timeZone)(new Date(date as Date)) / 864e5)
      const days = dayOf(value) - dayOf(now)
      const minutes = Math.trunc((+new Date(value) - +new Date(now)) / 6e4)
      const hours = Math.trunc(minutes / 60)
      const relative = intl('RelativeTimeFormat', formats.tag, { numeric: 'auto' })
      if (Math.abs(days) > 6) return localize(value, 'full', options)
      if (noTime) return relative.format(days, 'day')
      if (days && Math.abs(hours) > 11) {
        return `${relative.format(days, 'day')} ${localize(value, 'time', options)}`
      }
      return relative.format(hours || minutes, hours ? 'hour' : minutes ? 'minute' : 'second')
    }

  /** The writer for one kind of value, format and options, if this file has one. */
  const writerFor = (kind: string, format: string | undefined, options: LocalizeOptions) => {
    const { timeZone = readerZone, now, time, seconds, year, ...rest } = options
    const zone = kind === 'day' ? 'UTC' : timeZone
    const noTime = kind === 'day' || time === false
    const json = JSON.stringify(rest)
    const hasFields =
      typeof year === 'string' || /(Style|era|month|day|hour|minute|second|Name)":/.test(json)
    const hasMore = hasFields || json !== '{}'
    const number = formats.numbers[format ?? 'standard']
    const layouts = formats.dates[format ?? 'standard']

    if (/^(nu|bi)/.test(kind) || (kind === 'decimal' && (format || hasMore))) {
      const merged = { ...number, ...rest }
      const isPlain = kind === 'number' && JSON.stringify(merged) === '{}'
      return number && !hasFields && numberWriter(merged, isPlain)
    }
    if (!/^da/.test(kind)) return !format && !hasMore && !formats.classes && String
    if (hasMore) {
      const isAlone = !format && !(year === false || seconds || time !== undefined)
      const isEnough = hasFields || (/calendar|numberingSystem/.test(json) && !/hour/.test(json))
      return layouts && isAlone && isEnough && intlWriter(options, zone)
    }
    const variant =
      (year === false ? 4 : 0) + (noTime && format !== 'time' ? 1 : seconds ? 2 : time ? 3 : 0)
    const layout = layouts?.[variant % layouts.length]
    return layout ? layoutWriter(layout, zone) : layouts && humanWriter(timeZone, noTime)
  }

  const localize: PortableLocalize = (value, format, options = {}) => {
    if (typeof format === 'object') return localize(value, undefined, { ...options, ...format })
    const isText = typeof value === 'string'
    const isDate = isText
      ? /^\d{4}-\d\d-\d\d(T[\d:.]+(Z|[+-]\d\d:\d\d))?$/.test(value)
      : value instanceof Date
    if (isDate && Number.isNaN(+new Date(value as Date)))
      fail('INVALID_DATE', `Invalid date "${value}"`)
    const kind = isDate
      ? isDay(value)
        ? 'day'
        : 'date'
      : isText && /^[-+]?\d+(\.\d+)?$/.test(value)
        ? 'decimal'
        : typeof value
    const write = cached(writers, kind + format, options, () => writerFor(kind, format, options))
    if (write) return (write as Writer)(value as never, options)
    return full
      ? full(formats.code).localize(value, format, {
          ...options,
          timeZone: options.timeZone ?? readerZone,
        })
      : fail('MISSING_FEATURE', "Pass { formats } from 't18n/client/extras'")
  }
  return localize
}
