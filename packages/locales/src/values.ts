// Tells what kind of value `l` has been given.

export function isNumber(value: unknown): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint'
}

/** Text such as `'1234.50'`, in which databases give money. */
export function isDecimal(value: unknown): value is `${number}` {
  return typeof value === 'string' && /^[-+]?\d+(\.\d+)?$/.test(value)
}

/**
 * An `instant` is a Date, or ISO text with its offset. The others read the same in every zone: a
 * `day` is `2024-03-01`, a `time` is `14:30`, and a `dayTime` is both, as HTML and SQL give them.
 */
export type DateKind = 'instant' | 'day' | 'time' | 'dayTime'

export function dateKindOf(value: unknown): DateKind | undefined {
  // By shape, so that a Date from another frame or `vm` context counts.
  if (typeof value !== 'string') return (value as Date)?.getTimezoneOffset && 'instant'
  if (/^\d{4}-\d\d-\d\d(T[\d:.]+(Z|[+-]\d\d:\d\d))?$/.test(value)) {
    return value.length > 10 ? 'instant' : 'day'
  }
  if (/^(\d{4}-\d\d-\d\d[T ])?\d\d:\d\d(:\d\d(\.\d{1,9})?)?$/.test(value)) {
    return value[2] === ':' ? 'time' : 'dayTime'
  }
}

/** Whether it is a date even with no format. A time with no offset then stays text. */
export function isDate(value: unknown): boolean {
  const kind = dateKindOf(value)
  return kind === 'instant' || kind === 'day'
}
