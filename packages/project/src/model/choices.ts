// The choices that are written inside a text, as ICU's and vue-i18n's are.
import type { Message, Plural, Select } from '@t18n/core/messages/tree.js'
import { type Node, textsOf } from './node.js'
import { partsOf } from './parts.js'
import type { Text } from './text.js'

export interface Choice<Kind = Plural | Select> {
  part: Kind
  text: Text
  /** The same for two choices by one argument, in whichever locale. */
  name: string
}

export function choicesIn(text: Text): Choice[] {
  const choices: Choice[] = []
  for (const part of partsOf(text.message)) {
    if (!('forms' in part)) continue
    const kind = part.type === 'plural' && part.ordinal ? 'ordinal' : part.type
    choices.push({ part, text, name: isByBars(text) ? kind : `${kind} ${part.of?.name}` })
  }
  return choices
}

export function choicesOf(node: Node | undefined): Choice[] {
  const choices: Choice[] = []
  for (const text of node ? textsOf(node) : []) {
    for (const choice of choicesIn(text)) choices.push(choice)
  }
  return choices
}

export function pluralsOf(node: Node | undefined): Choice<Plural>[] {
  return choicesOf(node).filter((choice): choice is Choice<Plural> => choice.part.type === 'plural')
}

/** vue-i18n's `a | b` names neither its count nor its forms, and is the same in every language. */
export function isByBars({ syntax }: Text): boolean {
  return syntax === 'vue'
}

/** `The form "few"`, or for forms that have no names, `Form 2`. */
export function describeForm({ part, text }: Choice, key: string): string {
  return isByBars(text) ? `Form ${Object.keys(part.forms).indexOf(key) + 1}` : `The form "${key}"`
}

/** How often a message shows each variable, by name, and each element, as `<name>`. */
export function shownIn(message: Message): Map<string, number> {
  const counts = new Map<string, number>()
  for (const part of partsOf(message)) {
    const name = part.type === 'element' ? `<${part.tag}>` : part.type === 'variable' && part.name
    if (name) counts.set(name, (counts.get(name) ?? 0) + 1)
  }
  return counts
}

/** Those of `shownIn` that show whichever forms are chosen. */
export function alwaysShownIn(message: Message): Set<string> {
  if (typeof message === 'string') return new Set()
  if (Array.isArray(message)) return new Set(message.flatMap((item) => [...alwaysShownIn(item)]))
  if (message.type === 'element') {
    return alwaysShownIn(message.children ?? '').add(`<${message.tag}>`)
  }
  if (!('forms' in message)) return new Set(shownIn(message).keys())
  return Object.values(message.forms)
    .map(alwaysShownIn)
    .reduce((common, own) => new Set([...own].filter((name) => common.has(name))))
}
