import { cached } from '../cache.js'
import { intlTags } from '../facts.js'
import { withOptions } from '../options.js'

const formatters = cached((_key: string, [code, options]: [string, Intl.DateTimeFormatOptions]) =>
  withOptions(() => new Intl.DateTimeFormat(intlTags(code), options)),
)

/** One cache for all locales and zones, since readers can multiply the two. */
export function dateTimeFormat(
  code: string,
  options: Intl.DateTimeFormatOptions,
): Intl.DateTimeFormat {
  return formatters(code + JSON.stringify(options), [code, options])
}

/** Engines disagree on the narrow space before PM, which would break hydration. */
export function tidy(text = ''): string {
  return text.replaceAll('\u202f', ' ')
}
