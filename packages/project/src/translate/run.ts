import type { RatedFinding } from '../checks/severity.js'
import { Lock } from '../lock/lock.js'
import type { Leaf } from '../model/forms.js'
import { idOf, quote } from '../model/id.js'
import type { Language } from '../model/language.js'
import type { Project } from '../project.js'
import { withDrafts } from '../translations/draft.js'
import { send } from './batches.js'
import type { Engine } from './engines/engine.js'
import { type Gap, gapsIn } from './gaps.js'
import { type Job, jobFor, untranslated } from './job.js'
import { Notes } from './notes.js'
import { reload, Saver } from './saver.js'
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

export interface Result {
  added: number
  renewed: number
  files: string[]
  /** The texts of people that are gone, as `key was "text"`. */
  replaced: string[]
  /** How many were not written since someone had changed them meanwhile. */
  overtaken: number
  left: RatedFinding[]
  /** What ended the work early. All that was finished before is saved. */
  error?: unknown
}

/** Sends nothing, and writes nothing. */
export async function planLocale(project: Project, locale: string, stale?: boolean): Promise<Plan> {
  reload(project)
  const { model, lock, settings } = project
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

export interface RunOptions {
  /** Is called when the first text is to be sent. */
  engine(): Engine
  signal: AbortSignal
  onProgress(done: number, total: number): void
}

/** Translates, and saves as it goes. What is refused is tried once more. */
export async function runPlan(project: Project, plan: Plan, options: RunOptions): Promise<Result> {
  const { model, lock, settings } = project
  const { target, jobs } = plan
  const saver = new Saver(project, target.code, plan.stale)
  const notes = new Notes(model, target, lock)
  const languages = { from: model.source.code, to: target.code }
  const request = { ...languages, context: settings.translate?.context, signal: options.signal }
  const answered = new Set<Job>()

  /** @returns The jobs whose translation was refused. */
  async function pass(some: Job[], isRetry: boolean): Promise<Job[]> {
    const failed: Job[] = []
    function finish(job: Job, leaves?: Leaf[]): void {
      if (leaves) saver.add(job, leaves)
      else failed.push(job)
      options.onProgress(answered.add(job).size, jobs.length)
    }
    const worded = some.filter(({ sentences }) => sentences.length)
    try {
      const engine = worded.length ? options.engine() : undefined
      for (const job of some) if (!job.sentences.length) finish(job, untranslated(job))
      const afterBatch = () => saver.saveIfDue()
      if (engine)
        await send(worded, { engine, request: { ...request, isRetry }, notes, finish, afterBatch })
    } finally {
      await saver.flush()
    }
    return [...failed, ...saver.refused.splice(0)]
  }

  let failed: Job[] = []
  let error: unknown
  try {
    options.onProgress(0, jobs.length)
    failed = await pass(await pass(jobs, false), true)
  } catch (cause) {
    error = cause
  }
  const { written, files, overtaken } = saver
  const renewed = written.filter(({ old, replaces }) => old != null || replaces).length
  const replaced = written.flatMap(({ original, replaces }) =>
    Array.from(replaces ?? [], ([form, text]) => `${original.id}${form} was ${quote(text)}`),
  )
  const refusals = failed.map(({ gap, problem = '' }) =>
    leftOut(gap, problem, target.code, model.source),
  )
  const counts = { added: written.length - renewed, renewed, overtaken: overtaken.length }
  return { ...counts, files: [...files], replaced, left: [...plan.left, ...refusals], error }
}

function leftOut(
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
