import type { IntlFormat } from './tree.js'

interface Formatter {
  format(value: unknown, unit?: string): string
}

/** Zones and regions come from requests, so this is bounded. */
const formatters = new Map<string, Formatter>()
const MAX_FORMATTERS = 500

/** Exactly what `Intl` writes, as the other libraries do. Throws for a value that it refuses. */
export function formatIntl(
  value: unknown,
  { kind, options, unit, offset = 0, scale = 1 }: IntlFormat,
  tags: string[],
  timeZone?: string,
): string {
  const isDate = kind === 'DateTimeFormat'
  const all = isDate ? { timeZone, ...options } : options
  const key = kind + tags + JSON.stringify(all)
  if (formatters.size > MAX_FORMATTERS) formatters.clear()
  const formatter =
    formatters.get(key) ?? (new Intl[kind as 'NumberFormat'](tags, all) as Formatter)
  formatters.set(key, formatter)
  if (isDate) return formatter.format(new Date(value as number))
  return formatter.format(offset || scale !== 1 ? (Number(value) - offset) * scale : value, unit)
}
