import { isAboutAll } from '@t18n/build/scanner/doubts.js'
import type { KeyNode } from '@t18n/build/scanner/keys.js'
import { describePosition } from '../io/describe.js'
import { selectionsOf } from '../model/forms.js'
import { idOf } from '../model/id.js'
import { isLink } from '../model/links.js'
import type { Model } from '../model/model.js'
import { findNode, messagesBelow, type Node, nodeAt, textsOf } from '../model/node.js'
import { referencesIn } from '../model/parts.js'
import { referredTo } from '../model/references.js'
import { type CheckInput, type Finding, findingAt } from './finding.js'

export function* checkUnusedKeys({ model, scan }: CheckInput): Generator<Finding> {
  if (!scan || scan.open.length) return
  // Such a doubt is a remote one, or was set aside by --ignore-dynamic.
  const doubt = scan.doubts.find(isAboutAll)
  const verdict = doubt
    ? `is not named in the code, but ${describePosition(doubt)} may use it.`
    : 'is not used in the code. Remove it, or list it under "ignore".'
  for (const node of unreachedMessages(model, scan.reached)) {
    yield findingAt(model.source, node, 'UNUSED_KEY', `${node.id} ${verdict}`)
  }
}

/** The source's messages that are neither at or below some keys, nor referred to from there. */
export function unreachedMessages(model: Model, reached: Iterable<Pick<KeyNode, 'keys'>>): Node[] {
  const { source, targets } = model
  const alive = new Map<string, Node>()
  const followed = new Set<Node>()

  function keep(node: Node): void {
    // A form, or a list item, keeps its whole message.
    let above: Node | undefined = model.known
    for (const key of node.keys) if (above?.shape === 'branch') above = above.children.get(key)
    const whole = above && above.shape !== 'branch' ? above : node
    for (const message of messagesBelow(whole)) alive.set(message.id, message)
  }

  for (const { keys } of reached) keep(nodeAt(model.known, keys) as Node)
  const languages = [source, ...targets]
  // The loop also visits what it adds.
  for (const node of alive.values()) {
    for (const language of languages) {
      if (language !== source && !language.refersAt(node.id)) continue
      const own = nodeAt(language.root, node.keys) ?? (language === source ? node : undefined)
      for (const reference of referencesIn(own ? textsOf(own) : [])) {
        const referred = referredTo(reference, node, language, model)
        if (referred) keep(referred)
      }
    }
    // A key that is reached through a link to a branch keeps the link, and that branch.
    for (let depth = 1; source.reader.syntax === 'rails' && depth <= node.keys.length; depth++) {
      const link = source.messages.get(idOf(node.keys.slice(0, depth)))
      if (!link || !isLink(link.value) || followed.has(link)) continue
      followed.add(link)
      alive.set(link.id, link)
      const branch = findNode(model.known, String(link.value.value))
      if (branch) keep(branch)
    }
  }

  return [...source.messages.values()].filter(
    (node) => !alive.has(node.id) && !isContextOf(node, alive),
  )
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
