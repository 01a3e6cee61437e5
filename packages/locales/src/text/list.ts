import { cached } from '../cache.js'
import { intlTags } from '../facts.js'
import { invalidValue, type LocalizeOptions, widthOf, withOptions } from '../options.js'
import type { Locale } from '../types.js'

const listFormat = cached(
  (_key: string, [code, options]: [string, Intl.ListFormatOptions]) =>
    withOptions(() => new Intl.ListFormat(intlTags(code), options)),
  200,
)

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
  return listFormat(`${locale.code} ${type} ${style}`, [locale.code, { type, style }]).format(items)
}
