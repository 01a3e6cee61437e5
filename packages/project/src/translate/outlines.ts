// Which forms of a message get a new text.
import { type Outline, outlineOfExisting, outlineOfNew } from '../exchange/outline.js'
import { formsOf } from '../lock/record.js'
import { leavesOf, selectionsOf, tagsOf } from '../model/forms.js'
import { keysOf, type Step, stepsId } from '../model/id.js'
import type { Language } from '../model/language.js'
import type { Model } from '../model/model.js'
import type { Node } from '../model/node.js'
import { TEXT_TAGS } from '../model/tags.js'

const hasForms = ({ value }: Node): boolean => selectionsOf(value).length > 0

function allFormsOf(node: Node, original: Node): Outline {
  return outlineOfExisting(node.value, original.value, original.reader.locale, node.reader.locale)
}

export function outlineOfWhole({ value, children, reader }: Node, locale: string): Outline {
  // An untagged `{ other: … }` may as well be a branch with one key.
  if (children.size === 1) return leavesOf(value).map(({ steps }) => steps)
  return outlineOfNew(value, reader.locale, locale)
}

/** The forms that a translation has left blank, and those that it lacks. */
export function outlineOfLacking(node: Node, original: Node, blank: ReadonlySet<string>): Outline {
  const texts = formsOf(node.value)
  // A plural with one form reads the same for every count.
  const needsNoMore = hasForms(original) && leavesOf(original.value).length === 1
  return allFormsOf(node, original).filter((steps) => {
    const form = stepsId(steps)
    return blank.has(form) || (!texts.has(form) && !needsNoMore)
  })
}

/** Each form that is there gets a new text, since an edit takes none out. */
export function outlineOfRenewed(
  node: Node,
  original: Node,
  target: Language,
  model: Model,
): Outline {
  const whole = outlineOfWhole(original, target.code)
  // Only YAML replaces a value of another kind. i18next's suffixes and PO's forms would stay.
  const format = target.fileOf(node.keys)?.file.format ?? ''
  const replacesAnyKind = /^ya?ml$/.test(format) && model.translations.settings.syntax !== 'i18next'
  const kindOf = ({ value }: Node) =>
    [...tagsOf(value)]
      .filter((tag) => replacesAnyKind || TEXT_TAGS.has(tag))
      .sort()
      .join()
  const isOtherKind = kindOf(node) !== kindOf(original) || (replacesAnyKind && !hasForms(original))
  if (!hasForms(node) || isOtherKind) return whole

  const own = allFormsOf(node, original)
  const nameOf = (steps: Step[]) => keysOf(steps).join().replace('zero', '0')
  const present = new Set(own.map(nameOf))
  const isNewExactForm = (name: string) => /(^|,)\d{1,9}$/.test(name) && !present.has(name)
  return [...own, ...whole.filter((steps) => isNewExactForm(nameOf(steps)))]
}
