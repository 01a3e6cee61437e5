import { fail } from './fail.js'

export type IntlKind =
  'NumberFormat' | 'DateTimeFormat' | 'RelativeTimeFormat' | 'ListFormat' | 'PluralRules'
export type Formatter<Of extends IntlKind> = InstanceType<(typeof Intl)[Of]>

/** One cache for all locales and zones, since readers multiply the two. */
const formatters = new Map<string, unknown>()

/** Throws if the engine lacks a class of Intl, as Hermes may, and names the polyfill. */
export function requireIntl(kind: keyof typeof Intl): void {
  if (Intl[kind]) return
  fail('MISSING_FEATURE', `No Intl.${kind}. Load @formatjs/intl-${kind.toLowerCase()}`)
}

/** A cached object of Intl. Where the engine lacks the locale it is English, never the machine's. */
export function intl<Of extends IntlKind>(kind: Of, options: object, tag: string): Formatter<Of> {
  let key = kind + tag
  for (const name in options) key += name + options[name as keyof object]
  let formatter = formatters.get(key)
  if (!formatter) {
    requireIntl(kind)
    // Options can come from requests.
    if (formatters.size >= 1000) formatters.clear()
    const Class: new (tags: string[], options: object) => unknown = Intl[kind]
    formatter = new Class([tag, 'en'], options)
    formatters.set(key, formatter)
  }
  return formatter as Formatter<Of>
}
