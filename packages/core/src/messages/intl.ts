import { cached } from '@t18n/locales/cache.js'
import type { IntlFormat } from './tree.js'

interface Formatter {
  format(value: unknown, unit?: string): string
}

/** Zones and regions come from requests, so this is bounded. */
const formatterFor = cached(
  (_key: string, [kind, tags, options]: [IntlFormat['kind'], string[], object?]) => {
    return new Intl[kind as 'NumberFormat'](tags, options) as Formatter
  },
)

/** Exactly what `Intl` writes, as the other libraries do. Throws for a value that it refuses. */
export function formatIntl(
  value: unknown,
  { kind, options, unit, offset = 0, scale = 1 }: IntlFormat,
  tags: string[],
  timeZone?: string,
): string {
  const isDate = kind === 'DateTimeFormat'
  const all = isDate ? { timeZone, ...options } : options
  const formatter = formatterFor(kind + tags + JSON.stringify(all), [kind, tags, all])
  if (isDate) return formatter.format(new Date(value as number))
  return formatter.format(offset || scale !== 1 ? (Number(value) - offset) * scale : value, unit)
}
