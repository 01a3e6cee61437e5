import type { Tree } from '@t18n/core'
import type { Lock } from '../lock/lock.js'
import { formsOf, type Mark, parseText } from '../lock/record.js'
import { type Blank, blanksOf } from '../model/blank.js'
import { isByBars, pluralsOf } from '../model/choices.js'
import { closestLeaf } from '../model/counterpart.js'
import { isFlatPlural } from '../model/flat-plural.js'
import {
  type Selection,
  selectionsByPlace,
  selectionsOf,
  tagsOf,
  withLeaves,
} from '../model/forms.js'
import { type Step, stepsId } from '../model/id.js'
import type { Language } from '../model/language.js'
import { isLink } from '../model/links.js'
import type { Model } from '../model/model.js'
import { isBroken, type Node } from '../model/node.js'
import {
  compareForms,
  countingOf,
  describeCounts,
  everydayCounts,
  pluralOf,
} from '../model/plural.js'
import { MARKUP_TAGS, PLURAL_TAGS, TEXT_TAGS } from '../model/tags.js'
import { splitAtCodes } from './codes.js'
import { baseOf, type Unit } from './document.js'
import { outlineOfExisting, outlineOfNew } from './outline.js'

/** Which messages to export. With none of these, all. */
export interface Scope {
  missing?: boolean
  stale?: boolean
  machine?: boolean
}

const MARK_NOTES: Record<Mark, string> = {
  machine: 'Machine translation',
  mixed: 'Partly machine translation',
}

export function unitsFor(target: Language, model: Model, lock: Lock | undefined, scope: Scope) {
  const absent = new Set([...model.missingIn(target), ...model.unusableIn(target)])
  return [...model.source.messages.values()].flatMap((original): Unit[] => {
    const found = target.messages.get(original.id)
    const node = found?.shape === original.shape ? found : undefined
    const { madeFor, mark } = (node && lock?.statusOf(target.code, node, original)) ?? {}
    // A link has no words to translate.
    if (isLink((node ?? original).value)) return []
    const isFlat = scope.missing && !madeFor && node && isFlatPlural(node, original)
    if (isFlat && selectionsOf(original.value).length) {
      return inPlaceOf(String(node.value), unitsOf(original, undefined, undefined, target))
    }
    const blanks = node ? blanksOf(node, original, model.translations.settings.empty) : []
    const units = unitsOf(original, node?.value, madeFor, target, blanks)
    const isFaulty = node && (isBroken(node) || blanks.some(({ form }) => form))
    const needsMending = node && (isFlat || isFaulty || lacksForms(node))
    if (mark || (needsMending && (scope.missing || isFaulty))) {
      for (const unit of units) if (unit.state === 'done') unit.state = 'review'
    }
    if (mark) for (const unit of units) unit.notes?.push(MARK_NOTES[mark])
    const isMissing = node
      ? needsMending || units.some(({ state }) => state === 'new')
      : absent.has(original)
    const isWanted =
      (scope.missing && isMissing) || (scope.stale && madeFor) || (scope.machine && mark)
    return isWanted || !(scope.missing || scope.stale || scope.machine) ? units : []
  })
}

/** Whether a plural inside a text lacks one of its language's forms. */
function lacksForms(node: Node): boolean {
  return pluralsOf(node).some(
    ({ part, text }) => !isByBars(text) && countingOf(part, node.reader.locale).missing.size > 0,
  )
}

/** The forms that are to replace a single text. Their base lets the import do that. */
function inPlaceOf(text: string, forms: Unit[]): Unit[] {
  return forms.map((unit) => ({
    ...unit,
    base: baseOf(text),
    notes: [...(unit.notes ?? []), `Now one text for all counts: ${text}`],
  }))
}

/** @param madeFor The old source text, if the translation is stale. */
function unitsOf(
  original: Node,
  translation: Tree,
  madeFor: string | undefined,
  target: Language,
  blanks: Blank[] = [],
): Unit[] {
  const { id, keys, value: source, reader } = original
  const [from, to] = [reader.locale, target.code]
  const advice = notesOnPlurals(original, to)
  // A source that has become a plural needs the forms of one.
  const isOutgrown = madeFor && hasGained(source, translation)
  const outline =
    translation == null || isOutgrown
      ? outlineOfNew(source, from, to)
      : outlineOfExisting(translation, source, from, to)
  const texts = formsOf(translation)
  const oldSource = madeFor === undefined ? undefined : parseText(madeFor)
  const leaves = outline.map((steps) => ({ steps, value: '' }))
  const selections = selectionsByPlace(withLeaves(isOutgrown ? null : translation, leaves))
  const blank = new Set(blanks.flatMap(({ text, form }) => (form ? [] : stepsId(text.steps))))

  return outline.map((steps) => {
    const own = texts.get(stepsId(steps))
    const shown = own === undefined && isOutgrown ? closestLeaf(translation, steps) : undefined
    // A blank is offered as no text, since an editor takes any other for a translation.
    const isBlank = blank.has(stepsId(shown?.steps ?? steps))
    const text = isBlank ? undefined : (own ?? (shown && String(shown.value)))
    const counterpart = closestLeaf(source, steps)
    return {
      id: id + stepsId(steps),
      source: String(counterpart?.value ?? ''),
      target: text ?? '',
      state: text === undefined ? 'new' : madeFor ? 'review' : 'done',
      base: baseOf(own ?? texts.get('')),
      notes: [...notesOn(steps, selections, to), ...advice],
      split: (side) =>
        side === 'source'
          ? splitAtCodes(reader, keys, counterpart ?? { steps, value: '' })
          : splitAtCodes(target.reader, keys, { steps, value: text ?? '' }),
      previous: oldSource?.get(stepsId(counterpart?.steps ?? [])) ?? oldSource?.get(''),
    }
  })
}

function hasGained(source: Tree, translation: Tree): boolean {
  const tags = tagsOf(translation)
  const hasNewMarkup = [...tagsOf(source)].some((tag) => TEXT_TAGS.has(tag) && !tags.has(tag))
  return hasNewMarkup || selectionsOf(source).length > selectionsOf(translation).length
}

/** Tells the translator which forms to write, where they are all in one text. */
function notesOnPlurals(original: Node, locale: string): string[] {
  const notes = pluralsOf(original).map(({ part, text }) => {
    if (isByBars(text)) return 'Forms: one | more, or none | one | more'
    const everyday = everydayCounts(locale, part.ordinal ? 'ordinal' : 'pl')
    const forms = [...everyday]
      .sort(([a], [b]) => compareForms(a, b))
      .map(([name, counts]) => `${name} (${describeCounts(counts)})`)
    const all = everyday.has('other') ? forms : [...forms, 'other']
    return `Forms of ${part.ordinal ? 'selectordinal' : 'plural'}: ${all.join(', ')}`
  })
  return [...new Set(notes)]
}

/** Tells the translator when a form is shown. */
function notesOn(steps: Step[], selections: Map<string, Selection>, locale: string): string[] {
  const notes = steps.flatMap((step, depth) => {
    const selection = selections.get(stepsId(steps.slice(0, depth)))
    if (!selection || !('key' in step)) return []
    const { tag } = selection
    if (!PLURAL_TAGS.has(tag)) return `For ${tag}: ${step.key}`
    const counts = countingOf(pluralOf(selection, locale), locale).byForm.get(step.key)
    return counts ? `For ${tag === 'pl' ? 'counts' : 'ordinals'}: ${describeCounts(counts)}` : []
  })
  const last = steps.at(-1)
  const markup = last && 'tag' in last && last.tag !== 'escape' && MARKUP_TAGS.has(last.tag)
  return markup ? [...notes, `Markup: ${last.tag}`] : notes
}
