import { languageOf } from '@t18n/locales/code.js'
import { codeInName, isKnown, isPlausible, isWordy } from './locale-name.js'
import { type Layout, type Placement, toNamespace } from './placement.js'

/** Each folder that may be the locale costs a pass over the path. No real path has this many. */
const MAX_LOCALE_FOLDERS = 16

/**
 * The layout without a pattern: the locale is the name of a folder or the end of the file's name.
 * Rails goes by the root key alone, so that decides where the path names no locale, or two.
 */
export const conventionalLayout: Layout = (names, rootLocale, confirmed) => {
  const readings = new Map(names.map((name) => [name, possibleReadings(name, confirmed)]))
  const placed = new Map<string, Placement>()
  const englishNamespaces = new Set<string>()
  for (const [name, [first, second]] of readings) {
    const isEnglish = first && languageOf(first.locale) === 'en'
    if (isEnglish) englishNamespaces.add(first.namespace.join('.'))
    if (first && (isEnglish || !second) && isPlausible(first.locale, confirmed))
      placed.set(name, first)
  }
  // What is left can be read in two ways, as `de/it.yml` and `hr/de.yml` can. The rest of the
  // folder decides.
  const languages = new Set(Array.from(placed.values(), ({ locale }) => languageOf(locale)))
  for (const [name, options] of readings) {
    if (placed.has(name)) continue
    const [first] = options
    const mirrorsEnglish =
      first?.namespace.length && englishNamespaces.has(first.namespace.join('.'))
    if (mirrorsEnglish && isPlausible(first.locale, confirmed)) {
      placed.set(name, first)
      continue
    }
    const root = namesTwoLanguages(options) ? rootLocale(name) : undefined
    const placement =
      options.find(({ locale }) => locale === root) ??
      likeliest(options, languages, confirmed) ??
      localeFirst(name, languages)
    if (placement) placed.set(name, placement)
  }
  for (const { locale } of placed.values()) languages.add(languageOf(locale))
  for (const name of names) {
    const locale = placed.has(name) ? undefined : rootLocale(name)
    if (locale && isMeant(locale, name, languages)) placed.set(name, { locale, namespace: [] })
  }
  return placed
}

function namesTwoLanguages(readings: Placement[]): boolean {
  const codes = readings.map(({ locale }) => locale)
  return codes.length > 1 && codes.filter((code) => isPlausible(code) && isKnown(code)).length > 1
}

/** A root key such as `id` or `to` may be a word, so the name or another file has to bear it out. */
function isMeant(locale: string, name: string, languages: Set<string>): boolean {
  const words = name.toLowerCase().split(/[^a-z]/)
  return languages.has(languageOf(locale)) || words.includes(languageOf(locale))
}

/** One reading for each part of the path that is shaped like a locale code, the outermost first. */
function possibleReadings(name: string, confirmed: ReadonlySet<string>): Placement[] {
  const folders = name.split('/')
  const words = (folders.pop() as string).split('.').slice(0, -1)
  const fileCode = codeInName(words.at(-1) ?? '')
  const readings: Placement[] = []
  for (const [at, folder] of folders.entries()) {
    const locale = codeInName(folder)
    if (!locale || readings.length >= MAX_LOCALE_FOLDERS) continue
    const below = folders.slice(at + 1)
    // gettext looks a message up by its text alone, so a domain is no namespace.
    if (below[0]?.toUpperCase() === 'LC_MESSAGES') readings.push({ locale, namespace: [] })
    // `en/devise.en.yml` and `pt/pt-BR.yml` say the language twice.
    else if (
      fileCode &&
      languageOf(fileCode) === languageOf(locale) &&
      isPlausible(fileCode, confirmed)
    ) {
      const namespace = toNamespace([...below, ...words.slice(0, -1)])
      return [
        ...readings,
        { locale: fileCode.length > locale.length ? fileCode : locale, namespace },
      ]
    } else readings.push({ locale, namespace: toNamespace([...below, ...words]) })
  }
  return fileCode ? [...readings, { locale: fileCode, namespace: [] }] : readings
}

function likeliest(
  readings: Placement[],
  languages: Set<string>,
  confirmed: ReadonlySet<string>,
): Placement | undefined {
  const score = ({ locale }: Placement) => {
    const language = languageOf(locale)
    return (
      (confirmed.has(language) || isKnown(locale) ? 8 : 0) +
      (languages.has(language) ? 4 : 0) +
      (language === 'en' ? 2 : 0) +
      (isWordy(locale) ? 0 : 1)
    )
  }
  const plausible = readings.filter(({ locale }) => isPlausible(locale, confirmed))
  return plausible.sort((a, b) => score(b) - score(a))[0]
}

/** Some Rails generators write `en.bootstrap.yml`. It counts where that language has other files. */
function localeFirst(name: string, languages: Set<string>): Placement | undefined {
  const [first = '', ...rest] = name.slice(name.lastIndexOf('/') + 1).split('.')
  const locale = rest.length > 1 && /\.ya?ml$/i.test(name) && codeInName(first)
  return locale && languages.has(languageOf(locale)) ? { locale, namespace: [] } : undefined
}
