import { cached } from '@t18n/locales/cache.js'

/** More than the headers, or the pairs of a header and a time zone, that a busy site sees often. */
const MAX_ENTRIES = 5000
const MAX_KEY_LENGTH = 256

/** `cached`, for keys that come from requests: a long one is not kept. */
export function cachedByText<Value, Source = void>(
  make: (key: string, source: Source) => Value,
): (key: string, source: Source) => Value {
  const remembered = cached(make, MAX_ENTRIES)
  return (key, source) => (key.length > MAX_KEY_LENGTH ? make : remembered)(key, source)
}
