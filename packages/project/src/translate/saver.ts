// Writes translations while people may be editing the same files.
import { existsSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { T18nError } from '@t18n/core'
import { readText } from '../edits/disk.js'
import { writeFiles } from '../io/write.js'
import { Lock } from '../lock/lock.js'
import type { Leaf } from '../model/forms.js'
import { idOf } from '../model/id.js'
import type { Language } from '../model/language.js'
import type { Project } from '../project.js'
import { withDrafts } from '../translations/draft.js'
import { loadedFile } from '../translations/files.js'
import { type Gap, gapsIn, stateOf } from './gaps.js'
import type { Job } from './job.js'
import { vet } from './vet.js'

/** A save that is quicker than this follows every batch. A slower one gets a fifth of the time. */
const QUICK_MS = 500
/** How often, a second apart, the last save tries a file that is half edited. */
const LAST_TRIES = 10

/** Has the project read the catalog and the lock file again. Throws unless all can be read. */
export function reload(project: Project): void {
  project.update(project.settings.dir)
  project.update(Lock.pathFor(project.settings))
  project.requireReadable()
}

export class Saver {
  readonly written: Gap[] = []
  readonly files = new Set<string>()
  /** Those whose source or translation someone has changed meanwhile. */
  readonly overtaken: Job[] = []
  /** Those that `check` or the file would not take. Each has its `problem`. */
  readonly refused: Job[] = []
  readonly #pending = new Map<Job, Leaf[]>()
  #lastSave: Promise<unknown> = Promise.resolve()
  #notBefore = 0

  constructor(
    private readonly project: Project,
    private readonly locale: string,
    private readonly renewsPeoples?: boolean,
  ) {}

  add(job: Job, leaves: Leaf[]): void {
    this.#pending.set(job, leaves)
  }

  /** Saves, unless that was done a moment ago. What cannot be saved now waits for the next time. */
  async saveIfDue(): Promise<void> {
    if (performance.now() >= this.#notBefore) await this.#inTurn()
  }

  /** Saves all that is left, or throws. */
  async flush(): Promise<void> {
    for (let tries = 1; ; tries++) {
      const obstacle = await this.#inTurn()
      if (!obstacle) return
      if (tries === LAST_TRIES) throw obstacle
      await sleep(1000)
    }
  }

  #inTurn(): Promise<Error | undefined> {
    const save = this.#lastSave.then(() => this.#save())
    this.#lastSave = save
    return save
  }

  /** @returns What is in the way for now. */
  async #save(): Promise<Error | undefined> {
    const pending = [...this.#pending]
    if (!pending.length) return
    const start = performance.now()
    const obstacle = this.#reload()
    if (obstacle) return obstacle
    const { model, lock, settings } = this.project
    const target = model.target(this.locale)
    const byId = new Map(pending.map(([job, leaves]) => [job.gap.original.id, { job, leaves }]))
    // This also puts them in the order of the source.
    const fillings = gapsIn(target, model, lock, this.renewsPeoples).flatMap((gap) => {
      const done = byId.get(gap.original.id)
      return done && !gap.obstacle && stateOf(gap) === stateOf(done.job.gap) ? { ...done, gap } : []
    })
    const { outcome, writes, problems } = await withDrafts(model.translations, (read) =>
      vet(fillings, { target, model, lock, read }),
    )
    const edited = outcome.writes.find(([path]) => isEditedSince(path, target, this.project))?.[0]
    if (edited || String(Lock.read(settings)) !== String(lock)) {
      const message =
        'The file kept changing, so the last translations were not saved. Run this again.'
      return new T18nError('CANNOT_STORE', message, { file: edited ?? Lock.pathFor(settings) })
    }

    if (outcome.changes.length) writeFiles(writes)
    for (const [path] of outcome.changes.length ? outcome.writes : []) this.files.add(path)
    const stored = new Set(outcome.changes.map(({ keys }) => idOf(keys)))
    const current = new Set(fillings.map(({ job }) => job))
    for (const [job] of pending) {
      const { id } = job.gap.original
      this.#pending.delete(job)
      job.problem = problems.get(id)
      if (stored.has(id)) this.written.push(job.gap)
      else if (!current.has(job)) this.overtaken.push(job)
      else if (job.problem) this.refused.push(job)
    }
    const spent = performance.now() - start
    this.#notBefore = spent < QUICK_MS ? 0 : performance.now() + 4 * spent
  }

  #reload(): Error | undefined {
    try {
      reload(this.project)
      void [this.project.model, this.project.lock]
    } catch (error) {
      if (error instanceof T18nError || error instanceof AggregateError) return error
      throw error
    }
  }
}

/** Whether a file differs from what the project has read. One that it has not read must not be there. */
function isEditedSince(path: string, target: Language, { model }: Project): boolean {
  const known = [target, model.source, ...model.targets]
    .flatMap(({ files }) => files)
    .find(({ file }) => file.path === path)
  return known ? readText(path) !== loadedFile(known).text() : existsSync(path)
}
