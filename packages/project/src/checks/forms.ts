import { choicesOf } from '../model/choices.js'
import { type Selection, selectionsByPlace, selectionsOf } from '../model/forms.js'
import { stepsId } from '../model/id.js'
import type { Language } from '../model/language.js'
import type { Node } from '../model/node.js'
import { isCustomTag } from '../model/tags.js'
import { eachMessage } from './each-message.js'
import { type Finding, findingAt } from './finding.js'

/** The forms of `!!gender` and `!!select`. A language may well make fewer distinctions of gender. */
export const checkForms = eachMessage(function* (node, language, model) {
  const { source, pipeline } = model
  if (language !== source && choicesOf(node).length) yield* checkSelects(node, language, source)
  let originals: Map<string, Selection> | undefined
  for (const { tag, forms, steps } of selectionsOf(node.value)) {
    if ((tag !== 'gender' && tag !== 'select') || isCustomTag(tag, pipeline)) continue
    originals ??= selectionsByPlace(source.messages.get(node.id)?.value)
    const original = originals.get(stepsId(steps))
    const has = (key: string) =>
      forms[key] != null ||
      (tag === 'gender' && SPELLINGS.some((same) => same.includes(key) && same.some(isThere)))
    const isThere = (key: string) => forms[key] != null
    const lacking = Object.keys(original?.forms ?? {}).filter(
      (key) => original?.forms[key] != null && !has(key),
    )
    if (!lacking.length || (tag === 'gender' && has('other'))) continue
    const [code, result] = has('other')
      ? ['MISSING_FORM', '"other" is shown instead']
      : ['MISSING_OTHER_FORM', 'a key is shown instead']
    const message = `${node.id} lacks ${lacking.join(', ')}, which ${source.code} has, so ${result}.`
    yield findingAt(language, node, code, message, steps)
  }
})

/** ICU's `{x, select, …}`, which always has `other`. */
function* checkSelects(node: Node, language: Language, source: Language): Generator<Finding> {
  const keysOf = (message?: Node) => {
    const byArgument = new Map<string, Set<string>>()
    for (const { part } of choicesOf(message)) {
      if (part.type !== 'select') continue
      const keys = byArgument.get(part.of.name) ?? new Set()
      byArgument.set(part.of.name, keys)
      for (const key of Object.keys(part.forms)) keys.add(key)
    }
    return byArgument
  }
  const own = keysOf(node)
  for (const [name, expected] of own.size ? keysOf(source.messages.get(node.id)) : []) {
    const keys = own.get(name)
    const lacking = [...expected].filter((key) => keys && !keys.has(key))
    const isGender = lacking.every((key) => SPELLINGS.flat().includes(key))
    if (isGender && [...(keys ?? [])].every((key) => expected.has(key))) continue
    if (!lacking.length) continue
    const message = `{${name}} in ${node.id} lacks ${lacking.join(', ')}, which ${source.code} has, so "other" is shown instead.`
    yield findingAt(language, node, 'MISSING_FORM', message)
  }
}

const SPELLINGS = [
  ['m', 'male'],
  ['f', 'female'],
]
