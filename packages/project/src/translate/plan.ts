import type { RatedFinding } from '../checks/severity.js'
import { Lock } from '../lock/lock.js'
import { idOf } from '../model/id.js'
import type { Language } from '../model/language.js'
import type { Model } from '../model/model.js'
import type { Project } from '../project.js'
import { withDrafts } from '../translations/draft.js'
import { type Gap, gapsIn } from './gaps.js'
import { type Job, jobFor, untranslated } from './job.js'
import { reload } from './saver.js'
import { Unfit } from './text/sentence.js'
import { toXml } from './text/xml.js'
import { vet } from './vet.js'

/** What there is to translate into one locale. */
export interface Plan {
  target: Language
  /** Whether people's stale texts are renewed too. */
  stale?: boolean
  jobs: Job[]
  /** The messages that are not sent, each with the reason. */
  left: RatedFinding[]
  texts: number
  characters: number
}

/** Sends nothing, and writes nothing. */
export async function planLocale(project: Project, locale: string, stale?: boolean): Promise<Plan> {
  reload(project)
  const { model, lock, settings } = project
  requireOwnSyntax(model)
  const target = model.target(locale)
  const left: RatedFinding[] = []
  const leave = (gap: Gap, problem: string) =>
    left.push(leftOut(gap, problem, locale, model.source))
  const all = gapsIn(target, model, lock, stale).flatMap((gap) => {
    try {
      if (gap.obstacle) throw new Unfit(gap.obstacle)
      return jobFor(gap, { from: model.source.code, to: locale })
    } catch (error) {
      if (!(error instanceof Unfit)) throw error
      leave(gap, error.message)
      return []
    }
  })

  // What could not be written even in the source's words is not worth sending, and paying for.
  const fillings = all.map((job) => ({ gap: job.gap, leaves: untranslated(job) }))
  const { outcome, problems } = await withDrafts(model.translations, (read) =>
    vet(fillings, { target, model, read, lock: new Lock(Lock.pathFor(settings)) }),
  )
  const storable = new Set(outcome.changes.map(({ keys }) => idOf(keys)))
  for (const { gap } of all) {
    const problem = problems.get(gap.original.id)
    if (problem) leave(gap, problem)
  }
  const jobs = all.filter(({ gap }) => storable.has(gap.original.id))
  const texts = jobs.flatMap(({ sentences }) => sentences.map(toXml))
  const characters = texts.reduce((sum, text) => sum + [...text].length, 0)
  return { target, stale, jobs, left, texts: texts.length, characters }
}

/** Read in the wrong syntax, a text's code would be sent as words, and nothing would guard it. */
function requireOwnSyntax({ source, translations }: Model): void {
  const warnings = source.files.flatMap((contents) => contents.warnings)
  const foreign = warnings.find(({ code }) => code === 'FOREIGN_SYNTAX')
  if (foreign && translations.settings.rules?.FOREIGN_SYNTAX !== 'off') throw foreign
}

export function leftOut(
  { original }: Gap,
  problem: string,
  locale: string,
  source: Language,
): RatedFinding {
  const { id: key, keys } = original
  // In PO a key is a whole text.
  const name = key.length > 80 ? `${key.slice(0, 80)}…` : key
  const message = `${name} was not translated into ${locale}, since ${problem}.`
  return {
    severity: 'warning',
    code: 'NOT_TRANSLATED',
    message,
    locale,
    key,
    ...source.locate(keys),
  }
}
