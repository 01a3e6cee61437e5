// What one form of a translation leaves out, though the message as a whole has it.
import { firstForm } from '@t18n/core/messages/choices.js'
import { mapParts } from '@t18n/core/messages/walk.js'
import {
  alwaysShownIn,
  type Choice,
  choicesIn,
  describeForm,
  isByBars,
  pluralsOf,
  shownIn,
} from '../model/choices.js'
import { closestLeaf } from '../model/counterpart.js'
import { keysOf, type Step, stepsId } from '../model/id.js'
import type { Needs } from '../model/needs.js'
import { type Node, textsOf } from '../model/node.js'
import { countingOf } from '../model/plural.js'
import type { Text } from '../model/text.js'

export interface Omission {
  /** `The form "few"`. */
  form: string
  steps: Step[]
  /** Of variables, and of elements as `<name>`. */
  names: string[]
}

const ALIKE = new Map(Object.entries({ one: '=1', '=1': 'one' }))

type Side = { node: Node; needs: Needs & { byText: Map<string, Needs> } }

export function omissionsOf(translation: Side, source: Side): Omission[] {
  const texts = textsOf(translation.node)
  const originals = new Map(textsOf(source.node).map((text) => [stepsId(text.steps), text]))
  const isCounted = translation.needs.selectors.has('pl')
  const omissions = texts.flatMap((text): Omission[] => {
    const { steps } = text
    const place = stepsId(closestLeaf(source.node.value, steps)?.steps ?? [])
    const [original, expected] = [originals.get(place), source.needs.byText.get(place)]
    const own = translation.needs.byText.get(stepsId(steps))
    // A blank has a finding of its own, or else serves no whole number.
    if (!original || !expected || !own || text.value === '') return []
    const variables = [...expected.variables].filter(
      ([name, { isShown, isCount }]) =>
        isShown && !own.variables.has(name) && !(isCount && isCounted),
    )
    const elements = [...expected.elements].filter((tag) => !own.elements.has(tag))
    const names = [...variables.map(([name]) => name), ...elements.map((tag) => `<${tag}>`)]
    const form = `The form "${keysOf(steps).join(' ')}"`
    return [
      ...(texts.length > 1 ? [{ form, steps, names }] : []),
      ...inChoices(text, original, translation.node.reader.locale),
    ]
  })
  return omissions.filter(({ names }) => names.length)
}

/** What a message shows only in plural forms that a language does not have, as Japanese has no `one`. */
export function needlessIn(locale: string, original: Node): Set<string> {
  const messages = pluralsOf(original).length ? textsOf(original).map(({ message }) => message) : []
  const needed = shownIn(
    mapParts(messages, (part) => {
      if (part.type !== 'plural') return part
      const { byForm } = countingOf(part, locale)
      const forms = Object.entries(part.forms).filter(([key]) => byForm.has(key))
      return { ...part, forms: Object.fromEntries(forms) }
    }),
  )
  return new Set([...shownIn(messages).keys()].filter((name) => !needed.has(name)))
}

function inChoices(text: Text, original: Text, locale: string): Omission[] {
  const choices = choicesIn(text)
  if (!choices.length) return []
  const inText = shownIn(text.message)
  const everywhere = alwaysShownIn(original.message)
  const counterparts = new Map<string, Choice | undefined>()
  // Two choices by one argument may come in another order in a translation, so neither is a guide.
  for (const each of choicesIn(original)) {
    counterparts.set(each.name, counterparts.has(each.name) ? undefined : each)
  }

  return choices.flatMap((choice) => {
    const { part } = choice
    const counterpart = counterparts.get(choice.name)?.part
    const inChoice = shownIn(part)
    // A form may well spell out what it is chosen by.
    const choosers = isByBars(text) ? ['count', 'n'] : [part.of?.name]
    const isOnlyHere = (name: string) =>
      inChoice.has(name) && inChoice.get(name) === inText.get(name) && !choosers.includes(name)
    const common = [...inChoice.keys()].filter((name) => everywhere.has(name))
    const byForm = part.type === 'plural' && countingOf(part, locale).byForm

    return Object.entries(part.forms).flatMap(([key, form]) => {
      // A form that no count gets has a finding of its own.
      if (byForm && !byForm.has(key)) return []
      if (byForm && form === '' && !byForm.get(key)?.some(Number.isInteger)) return []
      const isExact = part.type === 'plural' && key.startsWith('=')
      const twin =
        counterpart && firstForm(counterpart, [key, ALIKE.get(key), isExact ? null : 'other'])
      // The translator's own form for an exact count, such as "nobody", needs none of the rest.
      if (isExact && !twin) return []
      const expected = alwaysShownIn((twin && counterpart.forms[twin]) || '')
      const own = shownIn(form)
      const names = [...new Set([...common, ...expected])]
      const lacking = names.filter((name) => isOnlyHere(name) && !own.has(name))
      return { form: describeForm(choice, key), steps: text.steps, names: lacking }
    })
  })
}
