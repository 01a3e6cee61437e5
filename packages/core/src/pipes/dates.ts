import { formatDjangoDate } from './django-date.js'
import type { BuiltInPipe } from './pipe.js'

/** A date, or a timestamp in milliseconds, by a format of `l`. */
export const datetime: BuiltInPipe = (value, format, call) =>
  call.reader.localize(call, typeof value === 'number' ? new Date(value) : value, format)

export const date: BuiltInPipe = (value, letters, call) => {
  const format = (pattern: string): string => datetime(value, pattern, call) as string
  return letters ? formatDjangoDate(letters, format) : format('date')
}
