import type { RatedFinding } from '../checks/severity.js'
import type { Leaf } from '../model/forms.js'
import { quote } from '../model/id.js'
import type { Project } from '../project.js'
import { send } from './batches.js'
import type { Engine } from './engines/engine.js'
import { type Job, untranslated } from './job.js'
import { Notes } from './notes.js'
import { leftOut, type Plan } from './plan.js'
import { Saver } from './saver.js'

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
