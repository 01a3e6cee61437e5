import type { Tree } from '@t18n/core'
import { SYMBOL_TAG } from '@t18n/core/entries/lookup.js'
import { unquotedScalar } from '@t18n/files/formats/scalar.js'
import type { Change } from '@t18n/files/formats/tools.js'
import { conflictAbove } from '../checks/shapes.js'
import type { Lock } from '../lock/lock.js'
import { formsOf, textOf } from '../lock/record.js'
import { blanksOf } from '../model/blank.js'
import { closestLeaf } from '../model/counterpart.js'
import {
  type Leaf,
  leavesOf,
  selectionsByPlace,
  tagsIn,
  tagsOf,
  withLeaves,
} from '../model/forms.js'
import { type Step, stepsId } from '../model/id.js'
import type { Language } from '../model/language.js'
import type { Model } from '../model/model.js'
import { buildNode, type Node } from '../model/node.js'
import { catchAll } from '../model/plural.js'
import { PLURAL_TAGS, TEXT_TAGS } from '../model/tags.js'
import type { Origin } from '../store/prepare.js'
import { decide, type ImportOptions } from './decision.js'
import { baseOf, type Unit } from './document.js'
import { withoutOuterBreaks } from './line-breaks.js'

/** A unit whose id has been read. */
export type Form = Unit & { steps: Step[] }

export interface ReviewContext extends ImportOptions {
  model: Model
  target: Language
  lock?: Lock
  /** Whether the locale has no message at all of the source file that this one is in. */
  isLost(original: Node): boolean
  /** Is told of each translation that is not imported. */
  skip(unit: Unit, code: string, reason: string): void
}

export interface Verdict {
  change?: Change
  /** What to record for the translation, if the import shows what it was made for. */
  origin?: Origin
}

/** Decides what the units of one message do to the catalog. */
export function review(original: Node, forms: Form[], context: ReviewContext): Verdict {
  const { model, target, lock, force, skip } = context
  const existing = target.messages.get(original.id)
  const texts = formsOf(existing?.value)
  const status = existing && lock?.statusOf(target.code, existing, original)
  const { madeFor: oldSource, mark } = status ?? {}
  const isMachines = mark === 'machine'
  const changed = changedForms(original, forms, { texts, isMachines }, context)
  const taken = new Set(changed)
  const sources = sourcesSeen(original, forms)
  const isConfirmed = forms.every((form) => {
    const isTaken = taken.has(form) || form.target === texts.get(stepsId(form.steps))
    return isTaken ? taken.has(form) || isDone(form, context) : !texts.has(stepsId(form.steps))
  })
  // Only a person's word ends a mark, and --fuzzy is none.
  const isFinished = isConfirmed && forms.every((form) => taken.has(form) || form.state === 'done')
  const [first] = changed
  if (!first) {
    const isSeen = isConfirmed && forms.some(({ target }) => target)
    if (!existing || !isSeen || !(sources.isCurrent || (mark && isFinished))) return {}
    return { origin: { source: sources.text, mark: isFinished ? undefined : mark } }
  }

  const leaves = changed.map((form) => ({ steps: form.steps, value: scalarFor(form, original) }))
  const value = withLeaves(existing?.value, leaves) as NonNullable<Tree>
  const kept = formsOf(value)
  const isRebuilt = [...texts.keys()].some((form) => !kept.has(form))
  const refuse = (code: string, reason: string): Verdict => {
    skip(first, code, reason)
    return {}
  }

  const isOtherShape = buildNode(value, original.keys, target.reader).shape !== original.shape
  if (isOtherShape || conflictAbove(original.keys, target.root, model.source.root)) {
    return refuse(
      'SHAPE_CONFLICT',
      `${target.code} and the source differ in shape there. Run t18n check.`,
    )
  }
  // Markup is not escaped, so a file from outside must not be able to bring it in.
  const allowed = new Set([...tagsOf(original.value), ...tagsOf(existing?.value)])
  const foreign = changed
    .flatMap(({ steps }) => tagsIn(steps))
    .find((tag) => (TEXT_TAGS.has(tag) || tag === SYMBOL_TAG) && !allowed.has(tag))
  if (foreign) return refuse('MARKUP_MISMATCH', `the catalog does not have it as !!${foreign}.`)
  for (const [at, leaf] of leaves.entries()) {
    const { syntax, error } = target.reader.parse(original.keys, leaf)
    if (!error) continue
    skip(
      changed[at] as Form,
      'INVALID_MESSAGE',
      `it is not valid ${syntax} syntax: ${error.message}.`,
    )
    return {}
  }
  const isAskedFor = texts.has('') && changed.every(({ base }) => base === baseOf(texts.get('')))
  if (isRebuilt && !isAskedFor && !oldSource && !isMachines && !force) {
    return refuse(
      'IMPORT_CONFLICT',
      'the catalog has other forms for it now. Add --force to replace them.',
    )
  }
  if ((!existing || isRebuilt) && !isWhole(value, original.value, forms)) {
    return refuse(
      'INCOMPLETE_MESSAGE',
      'it cannot be shown without its other forms. Translate them too.',
    )
  }
  return {
    change: { keys: original.keys, old: existing?.value, value, leaves },
    origin: {
      source: isConfirmed ? sources.text : (oldSource ?? sources.text),
      mark: mark && !isFinished ? 'mixed' : undefined,
    },
  }
}

function isDone({ state }: Unit, { fuzzy }: ReviewContext): boolean {
  return state === 'done' || (state === 'review' && !!fuzzy)
}

/** @param catalog Its translation by form, and whether all of that is an engine's. */
function changedForms(
  original: Node,
  forms: Form[],
  catalog: { texts: Map<string, string>; isMachines: boolean },
  context: ReviewContext,
): Form[] {
  const { texts, isMachines } = catalog
  const shared = {
    isMachines,
    flat: texts.get(''),
    hasMessage: texts.size > 0,
    isLost: context.isLost(original),
  }
  const existing = context.target.messages.get(original.id)
  const blanks = existing ? blanksOf(existing, original).filter(({ form }) => !form) : []
  const blank = new Set(blanks.map(({ text }) => stepsId(text.steps)))
  const taken = new Set<Form>()
  const textless = new Set<Form>()
  for (const form of forms) {
    const current = texts.get(stepsId(form.steps))
    const source = String(closestLeaf(original.value, form.steps)?.value ?? '')
    const isBlank = blank.has('') || blank.has(stepsId(form.steps))
    const decision = decide(form, { ...shared, current, source, isBlank }, context)
    if (decision === 'take') taken.add(form)
    else if (decision !== 'leave') context.skip(form, decision.code, decision.reason)
    else if (!source && !form.source && !form.target && current === undefined) textless.add(form)
  }
  // A form with nothing to translate comes along with a new message, which is not whole without it.
  const isNew =
    taken.size > 0 && (!texts.size || (texts.has('') && forms.every(({ steps }) => steps.length)))
  return forms.filter((form) => taken.has(form) || (isNew && textless.has(form)))
}

/** A number in the source, such as a precision, stays a number. */
function scalarFor({ target, steps }: Form, original: Node): Leaf['value'] {
  const isData = typeof closestLeaf(original.value, steps)?.value !== 'string'
  return isData ? unquotedScalar(target) : target
}

/** The source as the translator saw it, which may be older than the catalog's. */
function sourcesSeen(original: Node, forms: Form[]): { text: string; isCurrent: boolean } {
  const texts = formsOf(original.value)
  let isCurrent = true
  for (const { steps, source } of forms) {
    const leaf = closestLeaf(original.value, steps)
    // Format 1 shows one text in place of a plural beside the general form, even if there is a bare key.
    const shown = steps.length ? [leaf] : [leaf, closestLeaf(original.value, [{ key: 'other' }])]
    if (
      shown.some((each) => withoutOuterBreaks(String(each?.value)) === withoutOuterBreaks(source))
    )
      continue
    texts.set(stepsId(leaf?.steps ?? []), source)
    isCurrent = false
  }
  return { text: textOf(texts), isCurrent }
}

/** Half a message would stand in the way of the fallback, and show a key for some calls. */
function isWhole(value: Tree, source: Tree, forms: Form[]): boolean {
  const present = new Set(leavesOf(value).map(({ steps }) => stepsId(steps)))
  const selections = selectionsByPlace(value)
  return forms.every(({ steps }) => {
    if (present.has(stepsId(steps))) return true
    const nearest = steps
      .map((_, depth) => selections.get(stepsId(steps.slice(0, depth))))
      .findLast(Boolean)
    if (!nearest || Array.isArray(source)) return false
    return PLURAL_TAGS.has(nearest.tag) ? !!catchAll(nearest.forms) : nearest.forms.other != null
  })
}
