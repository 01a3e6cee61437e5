// Chooses a reader's locale as the server's chain does. What would take tables is looked up at
// build time, for the locales that the application has: see build/src/client/picking.ts.

/** The available locale for one code, in its own language and script. Codes are in lower case. */
export type FindLocale = (code: string, asked: string[]) => string | undefined

/** What `load` was given, as codes in lower case. */
export const toCodes = (given: unknown): string[] =>
  [given].flat().map((code) => `${code}`.toLowerCase().replace(/_/g, '-'))

/** Language and script, such as `zhHant`. The forms of Norwegian are one. */
export const writingOf = (code: string): string | undefined => {
  try {
    const { language, script } = new Intl.Locale(code).maximize()
    return language.replace(/^n[bn]$/, 'no') + script
  } catch {
    return code.toLowerCase()
  }
}

const languageOf = (code: string) => code.split('-')[0] as string

/** For locales of which no two have the same language and script. */
export const byWriting =
  (locales: string[]): FindLocale =>
  (code) =>
    locales.find((locale) => writingOf(locale) === writingOf(code))

/**
 * For locales with siblings, such as `pt` and `pt-PT`.
 *
 * @param parents By code, the nearest of CLDR's parents that is available.
 * @param nearest By a full code, or else by language and script, the closest sibling.
 */
export const bySiblings =
  (
    locales: string[],
    parents: Record<string, string>,
    nearest: Record<string, string>,
  ): FindLocale =>
  (code, asked) => {
    const writing = writingOf(code)
    const kin = locales.filter((locale) => writingOf(locale) === writing)
    // An engine with no Intl.Locale, as Hermes may be, finds a locale by its very code alone.
    if (!kin.length || !Intl.Locale) return kin[0]
    const hasRegion = (each: string) => /-(\w\w|\d{3})\b/.test(each)
    // A pseudo-locale serves only those who ask for it first.
    const isReal = (each: string) => !/-x[ab]/i.test(each)
    const wishes = asked.filter((each) => writingOf(each) === writing && isReal(each))
    // Regions that are listed before the bare language come before it.
    const bareAt = [...wishes, ''].findIndex((each) => !hasRegion(each))
    const regions = hasRegion(code) ? [code, ...wishes.slice(0, bareAt)] : []
    const { language, script, region } = new Intl.Locale(code).maximize()
    const written = `${language}-${script}`
    const candidates = toCodes([
      code,
      `${language}-${hasRegion(code) && region}`,
      ...regions,
      ...regions.map((each) => parents[each]),
      code.includes(`${script}`.toLowerCase()) && written,
      language,
      written,
      parents[language],
      ...wishes,
      nearest[`${written}-${region}`] ?? nearest[written],
      ...kin.filter(isReal),
    ])
    const lower = toCodes(kin)
    return kin[lower.indexOf(candidates.find((each) => lower.includes(each)) as string)]
  }

/** @param seconds By code, the available locale that is its second language. */
export const pickLocale = (
  asked: string[],
  find: FindLocale,
  seconds: Record<string, string>,
): string | undefined => {
  const languages = asked.map(languageOf)
  for (const code of [...asked, ...languages]) {
    const found = find(code, asked)
    if (found) return found
  }
  return asked
    .map((code) => seconds[code] ?? seconds[languageOf(code)])
    .find((code) => typeof code === 'string')
}
