import { getLocale } from '@t18n/core'
import { describePosition } from '../io/describe.js'
import { withProgress } from '../io/progress.js'
import type { Project } from '../project.js'
import { type Coverage, coverageOf } from './coverage.js'
import { checkFiles } from './files.js'
import type { Check } from './finding.js'
import { checkHardCodedText } from './hard-coded-text.js'
import { checks } from './index.js'
import { Reviews } from './reviews.js'
import { Runs } from './runs.js'
import { type RatedFinding, rate } from './severity.js'

export interface Report {
  findings: RatedFinding[]
  coverage: Coverage[]
  /** What limited the checks. */
  notes: string[]
  /** The findings rest on a draft of the scan, and another examination may correct them. */
  isDraft?: true
}

interface Options {
  /** Reports unused keys even where a call such as `t(x)` may use any. */
  ignoreDynamic?: boolean
  /** Takes a draft of the scan, where the true one is slow. */
  mayDraft?: boolean
}

/** What each project's last examination has left for the next. */
const memories = new WeakMap<Project, { runs: Runs; reviews: Reviews }>()

const inFiles: Check = ({ model }) => checkFiles(model.translations)

/**
 * Runs every check on the files that can be read. After an update of the project, it does again only
 * what that may have changed.
 */
export async function examine(
  project: Project,
  { ignoreDynamic, mayDraft }: Options = {},
): Promise<Report> {
  const { translations } = project
  const { settings, readings, locales } = translations
  const codes = Array.from(readings.values(), ({ file }) => file.locale)
  const skipped = new Set(codes.filter((code) => !locales.has(code)))
  const notes = [...skipped].map((code) => `${code} was not checked, since a file cannot be read.`)
  const { language } = getLocale(settings.defaultLocale)
  if ([...skipped].some((code) => getLocale(code).language === language)) {
    return { findings: rate(checkFiles(translations), settings), coverage: [], notes }
  }

  const { model, lock } = project
  // Both are asked for at once, so that no update can come between them.
  let [application, scan] = await Promise.all([project.application(), project.scan(mayDraft)])
  if (scan?.open[0]) {
    const where = describePosition(scan.open[0])
    notes.push(
      ignoreDynamic
        ? `A key that counts as unused may still be used at ${where}.`
        : `No key counts as unused, since ${where} may use any of them.`,
    )
    if (ignoreDynamic) scan = { ...scan, open: [] }
  }
  const { runs = new Runs(), reviews: earlier } = memories.get(project) ?? {}
  const reviews = earlier?.model === model ? earlier : new Reviews(model, earlier)
  const input = { model, application, scan, lock, reviewer: reviews }
  const all = withProgress('Checking', [inFiles, ...checks])
  const findings = Array.from(all, (check) => runs.findings(check, input)).flat()
  memories.set(project, { runs, reviews })
  const coverage = runs.result(coverageOf, input)
  const texts = await checkHardCodedText(project)
  const report = { findings: rate([...findings, ...texts], settings), coverage, notes }
  return scan?.isDraft ? { ...report, isDraft: true } : report
}
