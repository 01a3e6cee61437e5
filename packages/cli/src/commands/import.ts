import type { Change } from '@t18n/files/formats/tools.js'
import { checks } from '@t18n/project/checks/index.js'
import { type RatedFinding, rate } from '@t18n/project/checks/severity.js'
import { type ImportPlan, planImport } from '@t18n/project/exchange/plan.js'
import { isFolder, readUnits } from '@t18n/project/exchange/read.js'
import { counted, oneLine, shortPath } from '@t18n/project/io/describe.js'
import { withProgress } from '@t18n/project/io/progress.js'
import { writeFiles } from '@t18n/project/io/write.js'
import { Lock } from '@t18n/project/lock/lock.js'
import { formsOf } from '@t18n/project/lock/record.js'
import { idOf, quote, stepsId } from '@t18n/project/model/id.js'
import type { Language } from '@t18n/project/model/language.js'
import { Model } from '@t18n/project/model/model.js'
import { loadSettings, localeCode } from '@t18n/project/settings.js'
import { type Stored, store } from '@t18n/project/store/store.js'
import { withDrafts } from '@t18n/project/translations/draft.js'
import { readTranslations } from '@t18n/project/translations/translations.js'
import { print } from '../output.js'
import { printFindings } from '../report.js'
import type { CommandDefinition } from './command.js'

interface Flags {
  locale?: string
  fuzzy?: boolean
  force?: boolean
  dryRun?: boolean
}

type Outcome = ImportPlan & Stored

export const importCommand: CommandDefinition<Flags> = {
  name: 'import',
  description: "put translators' PO or XLIFF files into the translations, and record them",
  examples: ['import ./i18n done/de.po done/fr.xlf', 'import done', 'import de.po --dry-run'],
  configure(command) {
    command
      .usage('[options] [dir] <files...>')
      .argument('<files...>', 'files or folders of them, after the translations folder if any')
      .option('-l, --locale <code>', 'the locale of the files, whatever they say')
      .option('--fuzzy', 'also take translations that are marked as needing review')
      .option('--force', 'also replace translations that were edited since the export')
      .option('--dry-run', 'say what would change, and write nothing')
  },
  async run(args, flags) {
    const hasFolder = args.length > 1 && isFolder(args[0] as string)
    const settings = await loadSettings(hasFolder ? args[0] : undefined, flags)
    const translations = readTranslations(settings)
    const model = new Model(translations)
    const lock = Lock.read(settings)
    const chosen = flags.locale === undefined ? undefined : localeCode(flags.locale)
    const byLocale = readUnits(args.slice(hasFolder ? 1 : 0), model, chosen)

    const { outcomes, newLock } = await withDrafts(translations, (read) => {
      const edited = new Map<string, string>()
      const outcomes = Array.from(withProgress('Importing', [...byLocale]), ([code, units]) => {
        const target = model.target(code)
        const plan = planImport(units, { ...flags, model, target, lock })
        return outcomeOf(plan, store(plan.changes, target, model, read, edited))
      })
      const stored = outcomes.map(({ locale }) => [locale.code, locale] as const)
      const after = new Model({
        ...translations,
        locales: new Map([...translations.locales, ...stored]),
      })
      return { outcomes, newLock: recorded(outcomes, after, lock) }
    })

    // Of the edits of a file with several locales, the last has all the others in it.
    const writes = [...new Map(outcomes.flatMap((outcome) => outcome.writes))]
    if (!flags.dryRun) writeFiles([...writes, [newLock.path, String(newLock)]])
    for (const outcome of outcomes) printOutcome(outcome)
    const findings = outcomes.flatMap((outcome) => [...outcome.skipped, ...unstoredIn(outcome)])
    if (flags.dryRun) print('Nothing was written.')
    else if (writes.length)
      findings.push(...faultsIn(outcomes, new Model(readTranslations(settings))))
    printFindings(findings, true)
    return findings.length ? 1 : 0
  },
}

/** The plan, less what could not be stored. */
function outcomeOf(plan: ImportPlan, stored: Stored): Outcome {
  const refused = new Set(stored.refused.map(({ change }) => change))
  const isStored = (change: Change) =>
    !refused.has(change) && change.leaves.some((leaf) => !stored.dropped.has(leaf))
  const madeFor = new Map(plan.madeFor)
  for (const change of plan.changes) if (!isStored(change)) madeFor.delete(idOf(change.keys))
  return { ...plan, ...stored, madeFor, changes: plan.changes.filter(isStored) }
}

/** The first import starts the lock file, with all the translations that there are. */
function recorded(outcomes: Outcome[], model: Model, existing: Lock | undefined): Lock {
  const lock = existing ?? new Lock(Lock.pathFor(model.translations.settings))
  if (!existing) lock.update(model)
  for (const { locale, madeFor } of outcomes) {
    const { messages } = model.target(locale.code)
    for (const [id, source] of madeFor) {
      const node = messages.get(id)
      if (node) lock.record(locale.code, node, source)
    }
  }
  return lock
}

function printOutcome({ locale, after, changes, writes }: Outcome): void {
  const updated = changes.filter(({ old }) => old != null)
  const files = writes.map(([path]) => shortPath(path)).join(', ')
  const added = counted(changes.length - updated.length, 'message')
  print(`${locale.code}: ${added} added, ${updated.length} updated${files && ` in ${files}`}.`)
  for (const change of updated) for (const line of replacedIn(change, after)) print(oneLine(line))
}

/** The texts that are gone, so that none goes without a word. */
function replacedIn({ keys, old }: Change, after: Language): string[] {
  const now = formsOf(after.messages.get(idOf(keys))?.value)
  return [...formsOf(old)].flatMap(([form, text]) =>
    now.get(form) === text ? [] : `  ${idOf(keys)}${form} was ${quote(text)}`,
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

/** The errors that `check` finds in what has just come in. */
function faultsIn(outcomes: Outcome[], model: Model): RatedFinding[] {
  const imported = new Set(
    outcomes.flatMap(({ locale, changes }) =>
      changes.map(({ keys }) => `${locale.code} ${idOf(keys)}`),
    ),
  )
  const findings = rate(
    checks.flatMap((check) => [...check({ model })]),
    model.translations.settings,
  )
  return findings.filter(
    ({ severity, locale, key }) => severity === 'error' && imported.has(`${locale} ${key}`),
  )
}
