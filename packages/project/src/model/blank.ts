// What a translation leaves blank, though its source has words there.
import { firstForm } from '@t18n/core/messages/choices.js'
import type { Message, Plural, Select } from '@t18n/core/messages/tree.js'
import { PLURAL_CATEGORY } from '@t18n/core/source/tree.js'
import { type Choice, choicesIn, describeForm } from './choices.js'
import { closestLeaf } from './counterpart.js'
import { type Selection, selectionsByPlace } from './forms.js'
import { stepsId } from './id.js'
import { type Node, textsOf } from './node.js'
import { countingOf, pluralOf } from './plural.js'
import { PLURAL_TAGS } from './tags.js'
import type { Text } from './text.js'

export interface Blank {
  text: Text
  /** `The form "one"`, where only that form inside the text is blank. */
  form?: string
}

/** Spaces are no translation of words, though they may well be one of a comma. */
function isBlank(text: unknown, source: unknown): boolean {
  if (text === '') return String(source ?? '').trim() !== ''
  return (
    typeof text === 'string' && /^[ \t\r\n]+$/.test(text) && /\p{L}/u.test(String(source ?? ''))
  )
}

/** Whether a message shows nothing, for `some` or for `every` choice of its forms. */
function showsNothing(message: Message, forms: 'some' | 'every'): boolean {
  if (typeof message === 'string') return !message.trim()
  const isEmpty = (inner: Message) => showsNothing(inner, forms)
  if (Array.isArray(message)) return message.every(isEmpty)
  return 'forms' in message && Object.values(message.forms)[forms](isEmpty)
}

/** Whether a whole number gets a form. In Russian only fractions get `other`, and tools leave it blank. */
function isNeeded(part: Plural | Select, key: string, locale: string): boolean {
  return (
    part.type === 'select' || !!countingOf(part, locale).byForm.get(key)?.some(Number.isInteger)
  )
}

/** @param fallsBack Whether a blank form gives way to `other`, as under `empty: 'missing'`. */
function isNeededForm(
  selection: Selection,
  key: string,
  locale: string,
  fallsBack: boolean,
): boolean {
  // A key of another kind, such as i18next's bare one, is chosen by more than a count.
  if (!PLURAL_TAGS.has(selection.tag) || !PLURAL_CATEGORY.test(key)) return true
  const plural = pluralOf(selection, locale)
  const { everyday } = countingOf(plural, locale)
  const isForMillions = key === 'many' && everyday.has('other') && !everyday.has('many')
  return !(fallsBack && isForMillions) && isNeeded(plural, key, locale)
}

/** The forms that make the whole text blank, where the source's like form does not. */
function blankForms(text: Text, source: Text, locale: string): string[] {
  const originals = showsNothing(source.message, 'some') ? choicesIn(source) : []
  function isBlankThere({ name }: Choice, key: string): boolean {
    const part = originals.find((original) => original.name === name)?.part
    const twin = part && firstForm(part, [key, key === '=1' ? 'one' : null, 'other'])
    return twin !== undefined && showsNothing(part?.forms[twin] ?? '', 'some')
  }
  return choicesIn(text).flatMap((choice) =>
    Object.entries(choice.part.forms)
      .filter(([key, form]) => showsNothing(form, 'every') && isNeeded(choice.part, key, locale))
      .filter(([key]) => !isBlankThere(choice, key))
      .map(([key]) => describeForm(choice, key)),
  )
}

/** Markup makes something even of spaces, so those are found by the text itself. */
function mayBeBlank({ value, message, error }: Text): boolean {
  return !`${value}`.trim() || (!error && showsNothing(message, 'some'))
}

/** Whether `blanksOf` may find any, with some source. */
export function hasBlankText(node: Node): boolean {
  return textsOf(node).some(mayBeBlank)
}

/**
 * The texts of a translation, and the forms inside them, that are blank where the source's are not.
 *
 * @param empty The catalog's option of that name.
 */
export function blanksOf(node: Node, original: Node, empty?: string): Blank[] {
  const suspects = textsOf(node).filter(mayBeBlank)
  if (!suspects.length) return []
  const { locale } = node.reader
  const sources = new Map(textsOf(original).map((text) => [stepsId(text.steps), text]))
  const selections = selectionsByPlace(node.value)
  const isInNeededForm = ({ steps }: Text) =>
    steps.every((step, depth) => {
      const selection = selections.get(stepsId(steps.slice(0, depth)))
      if (!selection || !('key' in step)) return true
      return isNeededForm(selection, step.key, locale, empty === 'missing')
    })

  return suspects.filter(isInNeededForm).flatMap((text): Blank[] => {
    const source = sources.get(stepsId(closestLeaf(original.value, text.steps)?.steps ?? []))
    if (!source) return []
    if (!choicesIn(text).length) return isBlank(text.value, source.value) ? [{ text }] : []
    if (showsNothing(source.message, 'every')) return []
    if (showsNothing(text.message, 'every')) return [{ text }]
    return blankForms(text, source, locale).map((form) => ({ text, form }))
  })
}
