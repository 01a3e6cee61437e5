import { readApplication } from '@t18n/build/scanner/disk/files.js'
import { scanUsage } from '@t18n/build/scanner/scan.js'
import { getLocale, T18nError } from '@t18n/core'
import { coverageOf } from '../checks/coverage.js'
import { checkFiles } from '../checks/files.js'
import { type Finding, findingOf } from '../checks/finding.js'
import { checks } from '../checks/index.js'
import { printJson, printReport, type Report } from '../checks/report.js'
import { rate } from '../checks/severity.js'
import { describePosition } from '../io/output.js'
import { withProgress } from '../io/progress.js'
import { Lock } from '../lock/lock.js'
import { Model } from '../model/model.js'
import { type Project, surveyProject } from '../project/project.js'
import { loadSettings, localeCode } from '../project/settings.js'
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
    const project = surveyProject(await loadSettings(dir, flags))
    const report = await examine(project, flags)
    const wanted = flags.locale?.map((code) => existingLocale(localeCode(code), project))
    const isWanted = ({ locale }: { locale?: string }) =>
      !wanted || !locale || wanted.includes(locale)
    const unreadable = project.errors.map((error) => ({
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

function existingLocale(code: string, { folder }: Project): string {
  if (folder.list().some(({ locale }) => locale === code)) return code
  throw new T18nError('INVALID_OPTION', `The folder has no files for ${code}. Correct --locale.`)
}

async function examine(project: Project, flags: Flags): Promise<Report> {
  const { src = project.settings.src, ignoreDynamic } = flags
  const { settings, folder, locales } = project
  let findings: Finding[] = checkFiles(project)
  const skipped = new Set(
    folder.list().flatMap(({ locale }) => (locales.has(locale) ? [] : locale)),
  )
  const notes = [...skipped].map((code) => `${code} was not checked, since a file cannot be read.`)
  const { language } = getLocale(settings.defaultLocale)
  if ([...skipped].some((code) => getLocale(code).language === language)) {
    return { findings: rate(findings, settings), coverage: [], notes }
  }

  const model = new Model(project)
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
