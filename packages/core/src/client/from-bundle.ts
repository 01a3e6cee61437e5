import { fail, lacks } from '@t18n/locales/fail.js'
import { BUNDLE_VERSION, type Bundle } from '../bundle/format.js'
import { unmarked } from '../bundle/script.js'
import type { Translations } from '../fluent/types.js'
import { named } from '../messages/arguments.js'
import { ALL_PARTS } from './all-parts.js'
import type { Parts } from './call.js'
import { createClient } from './create.js'
import type { Client, ClientOptions } from './types.js'

/** The client of a bundle that may have come from anywhere, such as a page's `<script>`. */
export function openBundle<T>(given: Bundle, parts: Parts, options: ClientOptions): Client<T> {
  if (given?.version !== BUNDLE_VERSION) fail('UNSUPPORTED_VERSION', 'Pass a bundle of version 1')
  const bundle = unmarked(given)
  for (const need of bundle.needs ?? []) if (!named([options], need)) lacks(need)
  return createClient(bundle, parts, options)
}

/** The `t`, `l` and `locale` of a bundle, which give the same text as on the server. */
export function fromBundle<T = Translations>(bundle: Bundle, options?: ClientOptions): Client<T> {
  return openBundle(bundle, ALL_PARTS, options ?? {})
}
