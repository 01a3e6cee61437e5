// Tries translations out in the catalog, and tells which of them may be written.
import { T18nError } from '@t18n/core'
import type { Change } from '@t18n/files/formats/tools.js'
import type { RatedFinding } from '../checks/severity.js'
import type { Lock } from '../lock/lock.js'
import { type Leaf, withLeaves } from '../model/forms.js'
import { idOf } from '../model/id.js'
import type { Language } from '../model/language.js'
import type { Model } from '../model/model.js'
import { findingsWith } from '../store/findings.js'
import { type Delivery, type Outcome, prepare } from '../store/prepare.js'
import { NOT_READ_BACK, store } from '../store/store.js'
import type { ReadDraft } from '../translations/draft.js'
import type { Gap } from './gaps.js'

export interface Filling {
  gap: Gap
  leaves: Leaf[]
}

export interface Verdict {
  outcome: Outcome
  writes: ReturnType<typeof prepare>['writes']
  /** By id, why a message is not in it. The file may also have no place for the forms that one lacked. */
  problems: Map<string, string>
}

interface Workspace {
  target: Language
  model: Model
  lock: Lock | undefined
  read: ReadDraft
}

const UNSTORABLE = 'its file would not give back the same text'

export function vet(fillings: readonly Filling[], workspace: Workspace): Verdict {
  const { target, model, lock, read } = workspace
  const problems = new Map<string, string>()

  function attempt(): Verdict {
    const sound = fillings.filter(({ gap }) => !problems.has(gap.original.id))
    const origins = new Map(sound.map(({ gap }) => [gap.original.id, gap.origin]))
    const delivery: Delivery = { target, changes: sound.map(changeOf), origins }
    const { outcomes, writes } = prepare([delivery], model, lock, read)
    const outcome = outcomes[0] as Outcome
    for (const { change } of outcome.refused) problems.set(idOf(change.keys), UNSTORABLE)
    return { outcome, writes, problems }
  }

  let verdict: Verdict
  try {
    verdict = attempt()
  } catch (error) {
    if (!disturbsOthers(error)) throw error
    for (const { keys } of disturbing(fillings.map(changeOf), workspace))
      problems.set(idOf(keys), UNSTORABLE)
    verdict = attempt()
  }
  const faults = faultsIn(verdict.outcome, fillings, model)
  for (const { key = '', message, code } of faults.toReversed()) {
    problems.set(key, `check would report ${code}: ${message.replace(/\.$/, '')}`)
  }
  return faults.length ? attempt() : verdict
}

function changeOf({ gap, leaves }: Filling): Change {
  return { keys: gap.original.keys, old: gap.old, value: withLeaves(gap.kept, leaves), leaves }
}

function disturbsOthers(error: unknown): boolean {
  return error instanceof T18nError && error.message.includes(NOT_READ_BACK)
}

/** The changes that would alter another message, as a plural does that takes over a key `item_other`. */
function disturbing(changes: Change[], workspace: Workspace): Change[] {
  try {
    store(changes, workspace.target, workspace.model, workspace.read)
    return []
  } catch (error) {
    if (!disturbsOthers(error)) throw error
    if (changes.length < 2) return changes
    const half = Math.ceil(changes.length / 2)
    return [changes.slice(0, half), changes.slice(half)].flatMap((some) =>
      disturbing(some, workspace),
    )
  }
}

/** What `check` would find in the new texts. A warning that their source has too is not their fault. */
function faultsIn(
  { changes, locale }: Outcome,
  fillings: readonly Filling[],
  model: Model,
): RatedFinding[] {
  if (!changes.length) return []
  const written = new Set(changes.map(({ keys }) => idOf(keys)))
  const findings = findingsWith([locale], model)
  const nameOf = ({ code, key }: RatedFinding) => `${code} ${key}`
  const isOwn = (finding: RatedFinding) => finding.locale === locale.code
  const inherited = findings.filter(
    (each) => each.locale === model.source.code && each.severity === 'warning',
  )

  // Nor is what was amiss in a person's forms before others were added.
  const extended = new Set(fillings.flatMap(({ gap }) => (gap.kept == null ? [] : gap.original.id)))
  const current = extended.size ? model.translations.locales.get(locale.code) : undefined
  const earlier = (current ? findingsWith([current], model) : []).filter(
    (each) => isOwn(each) && extended.has(each.key ?? ''),
  )
  const excused = new Set([...inherited, ...earlier].map(nameOf))
  // An unknown tag is the source's, and is reported at whichever key has it first.
  return findings.filter(
    (each) =>
      isOwn(each) &&
      written.has(each.key ?? '') &&
      each.code !== 'UNKNOWN_TAG' &&
      !excused.has(nameOf(each)),
  )
}
