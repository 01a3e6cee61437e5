import { skippedFiles, type Translations } from '../translations/translations.js'
import { type Finding, findingOf } from './finding.js'

/** What the readers noticed in the files that they could read, and the files that were passed over. */
export function checkFiles(translations: Translations): Finding[] {
  const { locales, warnings } = translations
  const files = [...locales.values()].flatMap((locale) => locale.files)
  const localeOf = new Map(files.map(({ file }) => [file.path, file.locale]))
  const doubts = files.flatMap((contents) => contents.doubts())
  const problems = [...skippedFiles(translations), ...warnings, ...doubts]
  return problems.map((each) => findingOf(each, localeOf.get(each.file ?? '')))
}
