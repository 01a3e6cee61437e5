import { intlFor } from '../facts.js'
import { invalidValue, type LocalizeOptions, widthOf } from '../options.js'
import type { Locale } from '../types.js'

/** `A, B, and C`. Numbers and dates among the items are formatted with the same options. */
export function formatList(locale: Locale, value: unknown, options: LocalizeOptions): string {
  if (typeof value !== 'object' || !value || !(Symbol.iterator in value)) {
    throw invalidValue('list', 'an array, a Set or another iterable')
  }
  const { type } = options
  const style = widthOf(options)
  const forItems =
    style && style === (options.style as string) ? { ...options, style: undefined } : options
  const items = Array.from(value as Iterable<unknown>, (item) => locale.localize(item, forItems))
  return intlFor('ListFormat', { type, style }, locale.code).format(items)
}
