import { checks } from '../checks/index.js'
import { type RatedFinding, rate } from '../checks/severity.js'
import { Model } from '../model/model.js'
import type { LocaleFiles } from '../translations/translations.js'

/** What `check` finds in the new contents of some locales, and in the languages that those rest on. */
export function findingsWith(changed: readonly LocaleFiles[], before: Model): RatedFinding[] {
  const { translations, source } = before
  const bases = [source, ...changed.flatMap(({ code }) => before.parentsOf(before.target(code)))]
  const needed = new Set(bases.flatMap(({ files }) => files.map(({ file }) => file.locale)))
  const locales = new Map([...translations.locales].filter(([code]) => needed.has(code)))
  for (const locale of changed) locales.set(locale.code, locale)
  const model = new Model({ ...translations, locales })
  const findings = checks.flatMap((check) => [...check({ model })])
  return rate(findings, translations.settings)
}
