// A message in a few words.
import { leavesOf } from '@t18n/project/model/forms.js'
import { keysOf } from '@t18n/project/model/id.js'
import type { Language } from '@t18n/project/model/language.js'
import type { Model } from '@t18n/project/model/model.js'
import { type Node, nodeAt } from '@t18n/project/model/node.js'

/** The text on one line, and cut between characters. */
export function shortened(text: string, maxLength: number): string {
  const characters = [
    ...text
      .slice(0, 2 * maxLength + 2)
      .replace(/[\s\p{Cc}]+/gu, ' ')
      .trim(),
  ]
  const isWhole = characters.length <= maxLength && text.length <= 2 * maxLength + 2
  return isWhole ? characters.join('') : `${characters.slice(0, maxLength - 1).join('')}…`
}

/** Each text of a message, with the name of its form. */
export function formsOf({ value }: Node): { form: string; text: string }[] {
  return leavesOf(value).map((leaf) => ({
    form: keysOf(leaf.steps).join(' '),
    text: String(leaf.value),
  }))
}

/** The one text that stands for a message: a plural's most general form. */
export function gistOf(node: Node): string {
  const forms = formsOf(node)
  if (node.shape === 'list') return forms.map(({ text }) => text).join(', ')
  return (forms.findLast(({ form }) => /\b(?:other|n)$/.test(form)) ?? forms.at(-1))?.text ?? ''
}

/** A locale's message as its author wrote it, or else that of a locale which it inherits from. */
export function messageIn(
  language: Language,
  { id, keys }: Node,
  model: Model,
): { node: Node; from: Language } | undefined {
  for (const from of [language, ...model.parentsOf(language)]) {
    const node = from.messages.get(id) ?? nodeAt(from.root, keys)
    if (node && node.shape !== 'branch') return { node, from }
  }
}
