import type { Change } from '@t18n/files/formats/tools.js'
import { Lock } from '../lock/lock.js'
import { formsOf, type LockRecord } from '../lock/record.js'
import { idOf, quote } from '../model/id.js'
import type { Language } from '../model/language.js'
import type { Model } from '../model/model.js'
import type { ReadDraft } from '../translations/draft.js'
import { type Stored, store } from './store.js'

/** What the lock file is to say of a translation. */
export type Origin = Omit<LockRecord, 'translation'>

/** New translations for one locale. */
export interface Delivery {
  target: Language
  changes: Change[]
  /** By id. It may also have messages that stay as they are. */
  origins: Map<string, Origin>
}

/** A delivery, less what could not be stored. */
export type Outcome = Delivery & Stored

/**
 * Works out the catalog files and the lock file that take in some translations, and writes nothing.
 *
 * @param existing Is not changed. Without it a lock file is started, with all the translations that there are.
 */
export function prepare(
  deliveries: Iterable<Delivery>,
  model: Model,
  existing: Lock | undefined,
  read: ReadDraft,
): { outcomes: Outcome[]; writes: [path: string, content: Buffer | string][] } {
  const edited = new Map<string, string>()
  const outcomes = Array.from(deliveries, (delivery) =>
    outcomeOf(delivery, store(delivery.changes, delivery.target, model, read, edited)),
  )
  const lock = existing?.copy() ?? new Lock(Lock.pathFor(model.translations.settings))
  if (!existing) lock.update(model)
  for (const { after, origins } of outcomes) {
    for (const [id, { source, mark }] of origins) {
      const node = after.messages.get(id)
      if (node) lock.record(after.code, node, source, mark)
    }
  }
  // Of the edits of a file with several locales, the last has all the others in it.
  const catalogs = new Map(outcomes.flatMap((outcome) => outcome.writes))
  return { outcomes, writes: [...catalogs, [lock.path, String(lock)]] }
}

export function outcomeOf(delivery: Delivery, stored: Stored): Outcome {
  const refused = new Set(stored.refused.map(({ change }) => change))
  const isStored = (change: Change) =>
    !refused.has(change) && change.leaves.some((leaf) => !stored.dropped.has(leaf))
  const origins = new Map(delivery.origins)
  for (const change of delivery.changes) if (!isStored(change)) origins.delete(idOf(change.keys))
  return { ...delivery, ...stored, origins, changes: delivery.changes.filter(isStored) }
}

/** The texts that a change has replaced, as `key was "text"`, so that none goes without a word. */
export function replacedBy({ keys, old }: Change, after: Language): string[] {
  const now = formsOf(after.messages.get(idOf(keys))?.value)
  return [...formsOf(old)].flatMap(([form, text]) =>
    now.get(form) === text ? [] : `${idOf(keys)}${form} was ${quote(text)}`,
  )
}
