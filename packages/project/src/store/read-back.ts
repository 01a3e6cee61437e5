import type { Change } from '@t18n/files/formats/tools.js'
import { formsOf, textOf } from '../lock/record.js'
import { type Leaf, leavesOf } from '../model/forms.js'
import { idOf, type Step, stepsId } from '../model/id.js'
import type { Language } from '../model/language.js'
import { TEXT_TAGS } from '../model/tags.js'

/**
 * The changes that the edited files do not give back.
 *
 * @param placeOf Where an editor has put a text. Undefined if it has said that it has no place.
 */
export function lostChanges(
  after: Language,
  changes: readonly Change[],
  placeOf: (leaf: Leaf) => Step[] | undefined,
): Change[] {
  return changes.filter(({ keys, leaves }) => {
    const stored = leavesOf(after.messages.get(idOf(keys))?.value)
    // Markup or a syntax on a branch above adds a tag to the text.
    const texts = new Set(
      stored.flatMap(({ steps, value }) => [
        spell(steps, value),
        spell(withoutTextTags(steps), value),
      ]),
    )
    return leaves.some((leaf) => {
      const steps = placeOf(leaf)
      return steps && !texts.has(spell(steps, leaf.value))
    })
  })
}

/** The keys of a message that was not to change, and has. */
export function firstDisturbed(
  after: Language,
  before: Language,
  changes: readonly Change[],
): string[] | undefined {
  const changed = new Set(changes.map(({ keys }) => idOf(keys)))
  return [...before.messages.values()].find(
    ({ id, value }) =>
      !changed.has(id) && textOf(formsOf(value)) !== textOf(formsOf(after.messages.get(id)?.value)),
  )?.keys
}

/** i18next spells the form for 0 as `zero`. */
function spell(steps: readonly Step[], value: Leaf['value']): string {
  return `${stepsId(steps).replace('[0]', '[zero]')} ${value}`
}

function withoutTextTags(steps: readonly Step[]): Step[] {
  return steps.filter((step) => !('tag' in step && TEXT_TAGS.has(step.tag)))
}
