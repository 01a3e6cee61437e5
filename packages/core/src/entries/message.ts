// From an entry to its message.
import type { Message } from '../messages/tree.js'
import { isMapping, type Mapping, Typed } from '../source/tree.js'
import { type Entry, shapeOf } from './entry.js'
import { childOf, prepare, RULE_KEY } from './prepare.js'
import { parseText } from './text.js'

function formsOf(entry: Entry): Record<string, Message> {
  const pairs = Object.keys(entry.value).flatMap((key) => {
    const form = key !== RULE_KEY && childOf(entry, key)
    return form ? [[key, messageOf(form)]] : []
  })
  return Object.fromEntries(pairs)
}

/** Markup over a mapping has tagged its rule too. */
export function ruleOf(forms: Mapping): string | undefined {
  let rule = forms[RULE_KEY]
  while (rule instanceof Typed) rule = rule.value
  return typeof rule === 'string' ? rule : undefined
}

/** What the built-in filters make of an entry: a text's tree, or a choice among its forms. */
export function builtInMessageOf(entry: Entry): Message {
  const { tag, value, origin } = entry
  if (!tag) return parseText(entry)
  const select = origin.pipeline.of(tag).find((filter) => filter.select)?.select
  if (!select || !isMapping(value)) return messageOf(prepare(value, entry))
  return select(formsOf(entry), { tag, locale: origin.locale, rule: ruleOf(value) })
}

export function messageOf(entry: Entry | undefined): Message {
  if (!entry || shapeOf(entry) !== 'message') return { type: 'none' }
  const isFiltered = entry.origin.pipeline.of(entry.tag ?? String).some((filter) => filter.run)
  if (isFiltered) return { type: 'filtered', input: entry }
  return entry.parsed ?? builtInMessageOf(entry)
}
