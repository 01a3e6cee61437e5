// A key that is renamed in the source language alone is extra in the others, and its new name is missing.
import { oncePer } from '@t18n/build/once-per.js'
import { sharedDepth } from '@t18n/files/formats/editing/keys.js'
import type { Lock } from '../lock/lock.js'
import { formsOf, textOf } from '../lock/record.js'
import { idOf } from '../model/id.js'
import type { Language } from '../model/language.js'
import type { Model } from '../model/model.js'
import { type Node, nodeAt, textsOf } from '../model/node.js'
import { placeholdersOf } from '../model/parts.js'

interface Renaming {
  old: Node
  /** The source's message. */
  now: Node
  /** The lock file shows that the translation was made for that message's text. */
  isSure: boolean
  /** The command that finishes it. */
  command: string
}

/** By the old id and by the new one. */
export type Renamings = ReadonlyMap<string, Renaming>

const known = new WeakMap<Model, { lock?: Lock; renamings: Renamings }>()

export function renamingsIn(model: Model, lock?: Lock): Renamings {
  const earlier = known.get(model)
  if (earlier && earlier.lock === lock) return earlier.renamings
  const renamings = new Map<string, Renaming>()
  for (const renaming of model.targets.flatMap((target) => renamingsOf(target, model, lock))) {
    for (const { id } of [renaming.old, renaming.now]) {
      if (!renamings.get(id)?.isSure) renamings.set(id, renaming)
    }
  }
  known.set(model, { lock, renamings })
  return renamings
}

/** A sentence for a finding about either name, with a space before it. Empty if there is none. */
export function renamingHint(renamings: Renamings, id: string, source: Language): string {
  const { old, now, isSure, command } = renamings.get(id) ?? {}
  if (!old || !now) return ''
  const renamed = `${old.id} was renamed to ${now.id} in ${source.code} alone`
  return isSure ? ` ${renamed}. Run ${command} to finish that.` : ` If ${renamed}, run ${command}.`
}

function renamingsOf(target: Language, model: Model, lock?: Lock): Renaming[] {
  const missing = model.missingIn(target)
  if (!missing.length) return []
  const extra = [...target.messages.values()].filter(({ keys }) => !nodeAt(model.known, keys))
  if (!extra.length) return []
  // The translation stands in for its source message, which is gone.
  const recorded = (node: Node) => {
    const { state, madeFor } = lock?.statusOf(target.code, node, node) ?? {}
    return state === 'current' ? spell(node) : madeFor
  }
  const signs: [isSure: boolean, ofOld: Sign, ofNew: Sign][] = [
    [true, recorded, inSource.text],
    [true, (node) => recorded(node)?.concat(lastKey(node)), inSource.textAndKey],
    [false, keySign, inSource.key],
    [false, siblingSign, inSource.sibling],
  ]
  const paired = new Set<Node>()
  return signs.flatMap(([isSure, ofOld, ofNew]) => {
    const olds = bySign(extra, ofOld, paired)
    const news = bySign(olds.size ? missing : [], ofNew, paired)
    return [...olds].flatMap(([sign, old]) => {
      const now = news.get(sign)
      if (!old || !now) return []
      paired.add(old).add(now)
      return { old, now, isSure, command: commandFor(old, now, target, model) }
    })
  })
}

/** What two messages have in common if one has become the other. */
type Sign = (node: Node) => string | undefined

function shapeOf(node: Node): string {
  const names = textsOf(node).flatMap(({ message }) =>
    placeholdersOf(message).flatMap(({ type, name }) => (type === 'variable' ? name : [])),
  )
  return [node.shape, ...new Set(names.sort())].join(' ')
}

const spell = ({ value }: Node): string => textOf(formsOf(value))
const lastKey = ({ keys }: Node): string => idOf(keys.slice(-1))
const keySign = (node: Node): string => `${lastKey(node)} ${shapeOf(node)}`
const siblingSign = (node: Node): string => `${idOf(node.keys.slice(0, -1))} ${shapeOf(node)}`

/** Many locales lack the same messages, so each sign of those is worked out once. */
const inSource = {
  text: oncePer(spell),
  textAndKey: oncePer((node: Node) => spell(node) + lastKey(node)),
  key: oncePer(keySign),
  sibling: oncePer(siblingSign),
}

/** A sign that several have tells nothing, and has no node. */
function bySign(
  nodes: readonly Node[],
  signOf: Sign,
  paired: ReadonlySet<Node>,
): Map<string, Node | undefined> {
  const found = new Map<string, Node | undefined>()
  for (const node of nodes) {
    const sign = paired.has(node) ? undefined : signOf(node)
    if (sign !== undefined) found.set(sign, found.has(sign) ? undefined : node)
  }
  return found
}

/** It names the branch, if that is what was renamed. */
function commandFor(old: Node, now: Node, target: Language, { known }: Model): string {
  const tail = Math.min(
    sharedDepth(old.keys.toReversed(), now.keys.toReversed()),
    old.keys.length - 1,
    now.keys.length - 1,
  )
  const isWhole = (cut: number) =>
    !nodeAt(known, old.keys.slice(0, -cut)) && !nodeAt(target.root, now.keys.slice(0, -cut))
  let cut = 0
  while (cut < tail && isWhole(cut + 1)) cut++
  const names = [old, now].map(({ keys }) => idOf(keys.slice(0, keys.length - cut)))
  const forShell = (name: string) =>
    /["$]/.test(name) ? `'${name.replaceAll("'", "'\\''")}'` : name
  return `t18n rename ${names.map(forShell).join(' ')}`
}
