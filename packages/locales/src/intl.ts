import { fail } from './fail.js'

type Kind = 'NumberFormat' | 'DateTimeFormat' | 'RelativeTimeFormat' | 'ListFormat' | 'PluralRules'
type Formatter<Of extends Kind> = InstanceType<(typeof Intl)[Of]>

/** One cache for all locales and zones, since readers multiply the two. */
const formatters = new Map<string, unknown>()

/** A cached object of Intl. Where the engine lacks the locale it is English, never the machine's. */
export function intl<Of extends Kind>(kind: Of, options: object, tag: string): Formatter<Of> {
  const key = kind + tag + JSON.stringify(options)
  let formatter = formatters.get(key)
  if (!formatter) {
    if (!Intl[kind]) {
      fail('MISSING_FEATURE', `No Intl.${kind}: load @formatjs/intl-${kind.toLowerCase()}`)
    }
    // Options can come from requests.
    if (formatters.size >= 1000) formatters.clear()
    const Class: new (tags: string[], options: object) => unknown = Intl[kind]
    formatter = new Class([tag, 'en'], options)
    formatters.set(key, formatter)
  }
  return formatter as Formatter<Of>
}
