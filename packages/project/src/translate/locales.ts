import { T18nError } from '@t18n/core'
import { isPseudoLocale, type Model } from '../model/model.js'
import { localeCode } from '../settings.js'

/** The locales to translate into. `es` comes before `es-MX`, which may leave its keys to it. */
export function localesToFill({ source, targets }: Model, given?: readonly string[]): string[] {
  const invalid = (message: string) => new T18nError('INVALID_OPTION', message)
  const codes = new Set(given?.map(localeCode) ?? targets.map(({ code }) => code))
  if (!codes.size) throw invalid('There are no translations yet. Name a locale with --locale.')
  for (const code of codes) {
    if (isPseudoLocale(code)) throw invalid(`${code} is a pseudo-locale. Run t18n pseudo for it.`)
    if (source.files.some(({ file }) => file.locale === code))
      throw invalid(`${code} is the source language.`)
  }
  return [...codes].sort()
}
