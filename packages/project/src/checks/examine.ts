import { getLocale } from '@t18n/core'
import { describePosition } from '../io/describe.js'
import { withProgress } from '../io/progress.js'
import type { Project } from '../project.js'
import { type Coverage, coverageOf } from './coverage.js'
import { checkFiles } from './files.js'
import type { Finding } from './finding.js'
import { checks } from './index.js'
import { type RatedFinding, rate } from './severity.js'

export interface Report {
  findings: RatedFinding[]
  coverage: Coverage[]
  /** What limited the checks. */
  notes: string[]
}

/**
 * Runs every check on the files that can be read.
 *
 * @param ignoreDynamic Reports unused keys even where a call such as `t(x)` may use any.
 */
export async function examine(project: Project, ignoreDynamic = false): Promise<Report> {
  const { settings, folder, locales } = project.translations
  let findings: Finding[] = checkFiles(project.translations)
  const skipped = new Set(
    folder.list().flatMap(({ locale }) => (locales.has(locale) ? [] : locale)),
  )
  const notes = [...skipped].map((code) => `${code} was not checked, since a file cannot be read.`)
  const { language } = getLocale(settings.defaultLocale)
  if ([...skipped].some((code) => getLocale(code).language === language)) {
    return { findings: rate(findings, settings), coverage: [], notes }
  }

  const { model } = project
  let scan = await project.scan()
  if (scan?.open[0]) {
    const where = describePosition(scan.open[0])
    notes.push(
      ignoreDynamic
        ? `A key that counts as unused may still be used at ${where}.`
        : `No key counts as unused, since ${where} may use any of them.`,
    )
    if (ignoreDynamic) scan = { ...scan, open: [] }
  }
  const input = { model, application: await project.application(), scan, lock: project.lock }
  for (const each of withProgress('Checking', checks)) findings = [...findings, ...each(input)]
  return { findings: rate(findings, settings), coverage: coverageOf(input), notes }
}
