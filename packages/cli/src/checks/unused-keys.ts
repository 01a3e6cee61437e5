import { selectionsOf } from '../model/forms.js'
import { idOf } from '../model/id.js'
import { messagesBelow, type Node, nodeAt } from '../model/node.js'
import { placeholdersOf, referredTo } from '../model/placeholders.js'
import { type CheckInput, type Finding, findingAt } from './finding.js'

export function* checkUnusedKeys({ model, scan }: CheckInput): Generator<Finding> {
  if (!scan || scan.open.length) return
  const { source, targets, pipeline } = model
  const alive = new Map<string, Node>()

  function keep(node: Node): void {
    // A form, or a list item, keeps its whole message.
    const above = node.keys.map((_, depth) => nodeAt(model.known, node.keys.slice(0, depth + 1)))
    const whole = above.find((each) => each && each.shape !== 'branch') ?? node
    for (const message of messagesBelow(whole)) alive.set(message.id, message)
  }

  for (const { keys } of scan.reached) keep(nodeAt(model.known, keys) as Node)
  // The loop also visits what it adds.
  for (const node of alive.values()) {
    for (const language of [source, ...targets]) {
      const { value } = nodeAt(language.root, node.keys) ?? {}
      for (const { kind, name } of placeholdersOf(value, pipeline)) {
        const referred = kind === 'reference' && referredTo(name, node, language, model)
        if (referred) keep(referred)
      }
    }
  }

  for (const node of source.messages.values()) {
    if (alive.has(node.id) || isContextOf(node, alive)) continue
    const message = `${node.id} is not used in the code. Remove it, or list it under "ignore".`
    yield findingAt(source, node, 'UNUSED_KEY', message)
  }
}

/** A call with a `context` reaches i18next's `friend_male`, and gettext's `menu.Open`. */
function isContextOf({ keys }: Node, alive: Map<string, Node>): boolean {
  const key = keys.at(-1) as string
  const stems = [...key.matchAll(/_/g)].map(({ index }) => ({
    bare: [...keys.slice(0, -1), key.slice(0, index)],
    context: key.slice(index + 1),
  }))
  stems.push({ bare: [...keys.slice(0, -2), key], context: keys.at(-2) ?? '' })
  return stems.some(({ bare, context }) =>
    selectionsOf(alive.get(idOf(bare))?.value).some(
      ({ tag, forms }) => tag === 'context' && forms[context] != null,
    ),
  )
}
