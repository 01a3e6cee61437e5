import { fail, lacks } from '@t18n/locales/fail.js'
import { portableLocalizer } from '@t18n/locales/portable/localize.js'
import { BUNDLE_VERSION, type Bundle, type BundledLocale } from '../bundle/format.js'
import type { Translations } from '../fluent/types.js'
import { mapValues } from './interpreter.js'
import { createRoot } from './nodes.js'
import type { Client, ClientOptions } from './types.js'
import { named } from './values.js'

/** A bundle with its `<` put back: see ../bundle/script.ts. */
export const unmarked = (given: Bundle): Bundle =>
  given.marker
    ? JSON.parse(JSON.stringify(given).replaceAll(given.marker[0] as string, '\\u00'))
    : given

/** The `t`, `l` and `locale` of a bundle, which give the same text as on the server. */
export const fromBundle = <T = Translations>(
  given: Bundle,
  options: ClientOptions = {},
): Client<T> => {
  if (given?.version !== BUNDLE_VERSION) fail('UNSUPPORTED_VERSION', 'Pass a bundle of version 1')
  const bundle = unmarked(given)
  for (const need of bundle.needs ?? []) named([options], need) ?? lacks(need)

  // A locale that wrote only plain texts is not described, and is asked nothing.
  const locales = mapValues<BundledLocale>(bundle.locales, (described, code) => ({
    ...described,
    code,
    toString: () => code,
    localize: portableLocalizer(described.formats, bundle.timeZone, options.formats),
  }))
  const locale = locales[bundle.locale]
  return {
    t: createRoot(bundle, options, locales),
    l: locale.localize,
    locale,
  } as unknown as Client<T>
}
