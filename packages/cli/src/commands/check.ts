import { readApplication } from '@t18n/build/scanner/disk/files.js'
import { scanUsage } from '@t18n/build/scanner/scan.js'
import { getLocale, T18nError } from '@t18n/core'
import { coverageOf } from '@t18n/project/checks/coverage.js'
import { checkFiles } from '@t18n/project/checks/files.js'
import { type Finding, findingOf } from '@t18n/project/checks/finding.js'
import { checks } from '@t18n/project/checks/index.js'
import { rate } from '@t18n/project/checks/severity.js'
import { describePosition } from '@t18n/project/io/describe.js'
import { withProgress } from '@t18n/project/io/progress.js'
import { Lock } from '@t18n/project/lock/lock.js'
import { Model } from '@t18n/project/model/model.js'
import { loadSettings, localeCode } from '@t18n/project/settings.js'
import { surveyTranslations, type Translations } from '@t18n/project/translations/translations.js'
import { printJson, printReport, type Report } from '../report.js'
import { type CommandDefinition, FOLDER, list, repeated } from './command.js'

interface Flags {
  src?: string[]
  locale?: string[]
  ignoreDynamic?: boolean
  json?: boolean
  all?: boolean
  failOn: 'warning' | 'error'
}

export const check: CommandDefinition<Flags> = {
  name: 'check',
  description: 'report what is broken, missing, stale or unused; writes nothing',
  examples: [
    'check ./i18n',
    'check ./i18n --src ./src --src ./views',
    'check --fail-on error --json',
  ],
  configure(command) {
    command
      .argument(...FOLDER)
      .option(
        '--src <path>',
        'code that uses the keys: a folder, file or glob; repeatable',
        repeated,
      )
      .option('--ignore-dynamic', 'report unused keys even where a call such as t(x) may use any')
      .option('-l, --locale <codes>', 'report on these locales only', list)
      .addOption(
        command
          .createOption('--fail-on <severity>', 'the least severity that gives status 1')
          .choices(['warning', 'error'])
          .default('warning'),
      )
      .option('--all', 'print every finding, not just 20 of a kind for each locale')
      .option('--json', 'print the report as JSON')
  },
  async run([dir], flags) {
    const translations = surveyTranslations(await loadSettings(dir, flags))
    const report = await examine(translations, flags)
    const wanted = flags.locale?.map((code) => existingLocale(localeCode(code), translations))
    const isWanted = ({ locale }: { locale?: string }) =>
      !wanted || !locale || wanted.includes(locale)
    const unreadable = translations.errors.map((error) => ({
      ...findingOf(error),
      severity: 'error' as const,
    }))
    report.findings = [...unreadable, ...report.findings.filter(isWanted)]
    report.coverage = report.coverage.filter(isWanted)

    if (flags.json) printJson(report)
    else printReport(report, flags.all)
    if (unreadable.length) return 2
    const fails = ({ severity }: { severity: string }) =>
      severity === 'error' || flags.failOn === 'warning'
    return report.findings.some(fails) ? 1 : 0
  },
}

function existingLocale(code: string, { folder }: Translations): string {
  if (folder.list().some(({ locale }) => locale === code)) return code
  throw new T18nError('INVALID_OPTION', `The folder has no files for ${code}. Correct --locale.`)
}

async function examine(translations: Translations, flags: Flags): Promise<Report> {
  const { src = translations.settings.src, ignoreDynamic } = flags
  const { settings, folder, locales } = translations
  let findings: Finding[] = checkFiles(translations)
  const skipped = new Set(
    folder.list().flatMap(({ locale }) => (locales.has(locale) ? [] : locale)),
  )
  const notes = [...skipped].map((code) => `${code} was not checked, since a file cannot be read.`)
  const { language } = getLocale(settings.defaultLocale)
  if ([...skipped].some((code) => getLocale(code).language === language)) {
    return { findings: rate(findings, settings), coverage: [], notes }
  }

  const model = new Model(translations)
  const scan = src && scanUsage(await readApplication(src, { names: settings.names }), model.known)
  if (scan?.open[0]) {
    const where = describePosition(scan.open[0])
    notes.push(
      ignoreDynamic
        ? `A key that counts as unused may still be used at ${where}.`
        : `No key counts as unused, since ${where} may use any of them.`,
    )
    if (ignoreDynamic) scan.open = []
  }
  const input = { model, scan, lock: Lock.read(settings) }
  for (const each of withProgress('Checking', checks)) findings = [...findings, ...each(input)]
  return { findings: rate(findings, settings), coverage: coverageOf(input), notes }
}
