import type { RatedFinding } from '../checks/severity.js'
import { withProgress } from '../io/progress.js'
import { writeFiles } from '../io/write.js'
import { idOf, quote, stepsId } from '../model/id.js'
import type { Project } from '../project.js'
import { findingsWith } from '../store/findings.js'
import { type Outcome, prepare } from '../store/prepare.js'
import { withDrafts } from '../translations/draft.js'
import type { ImportOptions } from './decision.js'
import { planImport } from './plan.js'
import { readUnits } from './read.js'

/**
 * Puts translators' files into the catalog, and records them in the lock file.
 *
 * @param options `locale` is that of all the files, whatever they say.
 * @returns The findings tell what was left out, and of the errors in what came in.
 */
export async function importFiles(
  project: Project,
  paths: string[],
  options: ImportOptions & { locale?: string; dryRun?: boolean },
): Promise<{ outcomes: Outcome[]; findings: RatedFinding[] }> {
  project.requireReadable()
  const { model, lock } = project
  const plans = Array.from(readUnits(paths, model, options.locale), ([code, units]) =>
    planImport(units, { ...options, model, target: model.target(code), lock }),
  )
  const { outcomes, writes } = await withDrafts(model.translations, (read) =>
    prepare(withProgress('Importing', plans), model, lock, read),
  )
  const findings = [...plans.flatMap(({ skipped }) => skipped), ...outcomes.flatMap(unstoredIn)]
  if (options.dryRun) return { outcomes, findings }

  for (const file of writeFiles(writes)) project.update(file)
  return { outcomes, findings: [...findings, ...errorsIn(outcomes, project)] }
}

/** The errors that `check` finds in what has just come in. */
function errorsIn(outcomes: Outcome[], project: Project): RatedFinding[] {
  const imported = new Set(
    outcomes.flatMap(({ locale, changes }) =>
      changes.map(({ keys }) => `${locale.code} ${idOf(keys)}`),
    ),
  )
  if (!imported.size) return []
  const changed = outcomes.flatMap(
    ({ locale }) => project.translations.locales.get(locale.code) ?? [],
  )
  return findingsWith(changed, project.model).filter(
    ({ severity, locale, key }) => severity === 'error' && imported.has(`${locale} ${key}`),
  )
}

function unstoredIn({ dropped, refused, locale }: Outcome): RatedFinding[] {
  const forms = Array.from(dropped, ([{ steps, value }, { change, reason, file }]) => ({
    code: 'FORM_NOT_STORED',
    message: `${idOf(change.keys)}${stepsId(steps)} was not imported: ${reason} ${quote(value)}.`,
    file,
  }))
  const messages = refused.map(({ change, file }) => ({
    code: 'CANNOT_STORE',
    message: `${idOf(change.keys)} was not imported: the file would not give back the same text. Edit it by hand, or move it to a YAML file.`,
    file,
  }))
  return [...forms, ...messages].map((each) => ({
    ...each,
    severity: 'warning',
    locale: locale.code,
  }))
}
