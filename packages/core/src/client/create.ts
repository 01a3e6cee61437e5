import { createLocalizer } from '@t18n/locales/portable/localizer.js'
import type { Bundle } from '../bundle/format.js'
import type { Translations } from '../fluent/types.js'
import type { DescribedLocale, Parts } from './call.js'
import { toKey } from './key.js'
import { nodeOf } from './nodes.js'
import type { Client, ClientOptions } from './types.js'

/** The client of a bundle, which must need no other parts than these. */
export function createClient<T = Translations>(
  bundle: Bundle,
  parts: Parts,
  options: ClientOptions,
): Client<T> {
  const locales: Record<string, DescribedLocale> = {}
  for (const [code, described] of Object.entries(bundle.locales)) {
    const localize = createLocalizer(
      described.formats,
      bundle.timeZone,
      parts.formats,
      options.formats,
    )
    locales[code] = { ...described, code, localize, toString: () => code }
  }
  const locale = locales[bundle.locale] as DescribedLocale
  const t = nodeOf(toKey({ bundle, parts, options, locales }, bundle.messages, '')) as T
  return { t, l: locale.localize, locale } as Client<T>
}
