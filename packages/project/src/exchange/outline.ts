import { getLocale, type Mapping, type Tree, Typed } from '@t18n/core'
import { isMapping, isPluralMapping } from '@t18n/core/source/tree.js'
import { numericAliases } from '@t18n/core/syntaxes/selectors.js'
import { leavesOf, RULE_KEY, selectionsByPlace, selectionsOf } from '../model/forms.js'
import { type Step, stepsId } from '../model/id.js'
import {
  catchAll,
  compareForms,
  countingOf,
  everydayCounts,
  isNumberKey,
  pluralOf,
} from '../model/plural.js'
import { PLURAL_TAGS } from '../model/tags.js'

/** The way to each text that a translation should have. */
export type Outline = Step[][]

/** The source's forms, with the plural categories of another language. */
export function outlineOfNew(source: Tree, from: string, to: string, tag?: string): Outline {
  const below = (step: Step, child: Tree, own?: string) =>
    outlineOfNew(child, from, to, own).map((steps) => [step, ...steps])
  if (source == null) return []
  if (typeof source !== 'object') return [[]]
  if (source instanceof Typed) return below({ tag: source.tag }, source.value, source.tag)
  if (!isMapping(source)) return source.flatMap((item, index) => below({ index }, item))

  const kind = tag ?? (isPluralMapping(source) ? 'pl' : '')
  if (!PLURAL_TAGS.has(kind))
    return Object.keys(source).flatMap((key) => below({ key }, source[key]))
  const general = source[catchAll(source) ?? anyKey(source)]
  const model = (key: string) => source[key] ?? general
  return pluralKeys(source, kind, from, to).flatMap((key) => below({ key }, model(key)))
}

function anyKey(forms: Mapping): string {
  return Object.keys(forms).findLast((key) => key !== RULE_KEY && forms[key] != null) ?? ''
}

function pluralKeys(forms: Mapping, tag: string, from: string, to: string): string[] {
  const [own, other] = [everydayCounts(from, tag), everydayCounts(to, tag)]
  const type = tag === 'ordinal' ? tag : 'cardinal'
  const taken = [from, to].flatMap((code) => Object.values(numericAliases(getLocale(code), type)))
  const isKept = (key: string) => {
    if (key === '0') return other.get('zero')?.length !== 1
    if (key === 'zero') return (own.get('zero')?.length ?? 1) === 1
    return isNumberKey(key) ? !taken.includes(key) : key === 'uncounted' || key === 'ordinal'
  }
  // Under a rule of the source's own, a number names a form and not an exact count.
  const kept = Object.keys(RULE_KEY in forms ? {} : forms).filter(
    (key) => forms[key] != null && isKept(key),
  )
  return [...new Set([...kept, ...other.keys(), 'other'])].sort(compareForms)
}

/** A translation's own forms, and those that it lacks. */
export function outlineOfExisting(translation: Tree, source: Tree, from: string, to: string) {
  const outline: Outline = leavesOf(translation).map(({ steps }) => steps)
  const originals = selectionsByPlace(source)
  for (const { tag, forms, steps, rule } of selectionsOf(translation)) {
    const add = (key: string, model: Tree) =>
      outline.push(...outlineOfNew(model, from, to).map((rest) => [...steps, { key }, ...rest]))
    if (PLURAL_TAGS.has(tag)) {
      const { missing } = countingOf(pluralOf({ tag, forms, rule }, to), to)
      for (const key of missing.keys()) add(key, forms[catchAll(forms) ?? anyKey(forms)])
    } else if (tag === 'select' || tag === 'gender') {
      const original = originals.get(stepsId(steps))
      for (const [key, form] of Object.entries(original?.forms ?? {})) {
        if (forms[key] == null && (tag === 'select' || key === 'other')) add(key, form)
      }
    }
  }
  if (Array.isArray(translation)) {
    const isBeyond = ([step]: Step[]) => step && 'index' in step && step.index >= translation.length
    return [...outline, ...outlineOfNew(source, from, to).filter(isBeyond)]
  }
  return outline
}
