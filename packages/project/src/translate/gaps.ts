// Decides what an engine may write. All other text is a person's, or is current.
import type { Tree } from '@t18n/core'
import { isGettext } from '@t18n/files/formats/po/file.js'
import { conflictAbove } from '../checks/shapes.js'
import type { Outline } from '../exchange/outline.js'
import type { Lock, Status } from '../lock/lock.js'
import { formsOf, textOf } from '../lock/record.js'
import { blanksOf } from '../model/blank.js'
import { untagged } from '../model/forms.js'
import { keyMatcher, stepsId } from '../model/id.js'
import type { Language } from '../model/language.js'
import { isLink } from '../model/links.js'
import type { Model } from '../model/model.js'
import type { Node } from '../model/node.js'
import type { Origin } from '../store/prepare.js'
import { fuzzyTexts } from './files.js'
import { outlineOfLacking, outlineOfRenewed, outlineOfWhole } from './outlines.js'

/** The texts of one message that are to be translated. */
export interface Gap {
  original: Node
  /** The translation that is there. */
  old: Tree
  /** That translation, if the new texts only add to it. */
  kept: Tree
  outline: Outline
  origin: Origin
  /** The texts of a person that it replaces, by form, as `--stale` allows. */
  replaces?: Map<string, string>
  /** Why it must be left to a person. */
  obstacle?: string
}

/** Two gaps with the same state take the same translation. */
export function stateOf({ old, outline, origin, replaces }: Gap): string {
  return JSON.stringify([textOf(formsOf(old)), outline, origin, replaces && [...replaces]])
}

/** @param renewsPeoples Whether stale texts are renewed even if a person wrote them. */
export function gapsIn(
  target: Language,
  model: Model,
  lock: Lock | undefined,
  renewsPeoples = false,
): Gap[] {
  const { source } = model
  const { empty, translate } = model.translations.settings
  const missing = new Set(model.missingIn(target))
  const isIgnored = keyMatcher([translate?.ignore ?? []].flat())
  const fuzzyText = fuzzyTexts(target)

  function gapOf(original: Node): Gap | undefined {
    const node = target.messages.get(original.id)
    if (isIgnored(original.id) || isLink(original.value) || (node && isLink(node.value))) return
    const origin = { source: textOf(formsOf(original.value)), mark: 'machine' as const }
    const whole = { original, old: node?.value, kept: undefined, origin }
    if (node?.shape !== original.shape) return missing.has(original) ? absent(whole) : undefined

    const { madeFor, mark }: Partial<Status> = lock?.statusOf(target.code, node, original) ?? {}
    const texts = formsOf(node.value)
    // A blank form inside a text is not filled, since that would change a person's text.
    const blanks = blanksOf(node, original, empty)
    const blank = new Set(blanks.flatMap(({ text, form }) => (form ? [] : stepsId(text.steps))))
    const isAllBlank =
      blank.size > 0 && [...texts].every(([form, text]) => blank.has(form) || !text.trim())
    if (isAllBlank || (madeFor && (mark === 'machine' || renewsPeoples))) {
      const replaces = isAllBlank || mark === 'machine' ? undefined : texts
      return { ...whole, outline: outlineOfRenewed(node, original, target, model), replaces }
    }

    const outline = outlineOfLacking(node, original, blank)
    if (!outline.length) return
    const mixed = { source: madeFor ?? origin.source, mark: mark ?? ('mixed' as const) }
    return { ...whole, kept: node.value, outline, origin: mixed }
  }

  function absent(gap: Omit<Gap, 'outline'>): Gap | undefined {
    const { keys, value } = gap.original
    // Here an empty text would count as missing still.
    const isEmptyMissing = empty === 'missing' || isGettext(source.fileOf(keys)?.file.format ?? '')
    if (isEmptyMissing && untagged(value) === '') return
    // gettext marks a person's text as fuzzy when its source has changed.
    const replaces = fuzzyText(keys)
    if (replaces && !renewsPeoples) return
    const obstacle = conflictAbove(keys, target.root, source.root)
      ? `${target.code} and ${source.code} differ in shape there`
      : undefined
    return { ...gap, outline: outlineOfWhole(gap.original, target.code), replaces, obstacle }
  }

  return [...source.messages.values()].flatMap((original) => gapOf(original) ?? [])
}
