import { T18nError } from '@t18n/core'
import { examine } from '@t18n/project/checks/examine.js'
import { findingOf } from '@t18n/project/checks/finding.js'
import { Project } from '@t18n/project/project.js'
import { loadSettings, localeCode } from '@t18n/project/settings.js'
import type { Translations } from '@t18n/project/translations/translations.js'
import { printJson, printReport } from '../report.js'
import { type CommandDefinition, FOLDER, list, SRC } from './command.js'

interface Flags {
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
      .option(...SRC)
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
    const project = new Project(await loadSettings(dir, flags))
    const { translations } = project
    const report = await examine(project, { ignoreDynamic: flags.ignoreDynamic })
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
