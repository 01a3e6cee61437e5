import type { DateElement, NumberElement, TimeElement } from '@formatjs/icu-messageformat-parser'
import type { IntlFormat } from '../../messages/tree.js'

type Options = Record<string, unknown>

const LONG_DATE = { month: 'long', day: 'numeric', year: 'numeric' }
const SHORT_TIME = { hour: 'numeric', minute: 'numeric' }
const MEDIUM_TIME = { ...SHORT_TIME, second: 'numeric' }
const LONG_TIME = { ...MEDIUM_TIME, timeZoneName: 'short' }

/** The styles that intl-messageformat has by default. Any other name gives `Intl`'s own default. */
const STYLES: Record<string, Options> = {
  'number integer': { maximumFractionDigits: 0 },
  'number percent': { style: 'percent' },
  'date short': { month: 'numeric', day: 'numeric', year: '2-digit' },
  'date medium': { ...LONG_DATE, month: 'short' },
  'date long': LONG_DATE,
  'date full': { weekday: 'long', ...LONG_DATE },
  'time short': SHORT_TIME,
  'time medium': MEDIUM_TIME,
  'time long': LONG_TIME,
  'time full': LONG_TIME,
}

/** What `{n, number, …}`, `{d, date, …}` or `{d, time, …}` asks of `Intl`. */
export function formatOf(
  type: 'number' | 'date' | 'time',
  style: (NumberElement | DateElement | TimeElement)['style'],
): IntlFormat {
  const format: IntlFormat = { kind: type === 'number' ? 'NumberFormat' : 'DateTimeFormat' }
  const isSkeleton = typeof style === 'object' && style
  const all = isSkeleton ? style.parsedOptions : STYLES[`${type} ${style ?? 'medium'}`]
  if (!all || (type === 'date' && !style)) return format
  const { scale, ...options } = all as Options
  return scale ? { ...format, options, scale: scale as number } : { ...format, options }
}
