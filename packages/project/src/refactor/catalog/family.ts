// One message may be written under several keys, which have to stay together.
import { Typed } from '@t18n/core'
import { isGettext } from '@t18n/files/formats/po/file.js'
import { untagged, valueAt } from '../../model/forms.js'
import { idOf } from '../../model/id.js'
import { isLink } from '../../model/links.js'
import type { Model } from '../../model/model.js'
import { findNode, nodeAt } from '../../model/node.js'
import { type Move, type Path, startsWith } from '../refactoring.js'
import { languagesOf, unionOf } from './languages.js'

const FORM = /^(?:ordinal_)?(?:zero|one|two|few|many|other|plural|\d)$/

/** The keys that any file has in a branch, also those with no value. */
export function keysIn(model: Model, branch: Path): Set<string> {
  const keys = new Set<string>()
  for (const { files } of model.translations.locales.values()) {
    for (const { namespace, tree } of files) {
      const inner =
        startsWith(branch, namespace) && untagged(valueAt(tree, branch.slice(namespace.length)))
      if (inner && typeof inner === 'object') for (const key in inner) keys.add(key)
    }
  }
  return keys
}

/** What follows a key in those of its plural forms: `_one`, `_ordinal_few`. */
export function formSuffixes(model: Model, keys: Path, siblings: Iterable<string>): string[] {
  const stem = `${keys.at(-1)}_`
  const suffixes = [...siblings].filter(
    (key) =>
      key.startsWith(stem) &&
      FORM.test(key.slice(stem.length)) &&
      !model.source.messages.has(idOf(keys.with(-1, key))),
  )
  const isGathered = () =>
    [...languagesOf(model).values()].some(({ root }) => nodeAt(root, keys)?.value instanceof Typed)
  return suffixes.length && isGathered() ? suffixes.map((key) => key.slice(stem.length - 1)) : []
}

/** The contexts that a call of a key may choose, in any locale. */
function contextsOf(model: Model, keys: Path): Set<string> {
  const roots = [model.known, ...[...languagesOf(model).values()].map(({ root }) => root)]
  const names = roots.flatMap((root) => {
    const value = nodeAt(root, keys)?.value
    return value instanceof Typed && value.tag === 'context' ? Object.keys(value.value ?? {}) : []
  })
  return new Set(names.filter((name) => name !== 'other'))
}

/**
 * A move, and those that go with it.
 *
 * @param isContext Whether `friend_male` is a context of `friend`, and not just a key that starts so.
 */
export function familyOf(model: Model, move: Move, isContext: (keys: Path) => boolean): Move[] {
  const { from, to } = move
  const union = unionOf(model)
  const siblings = keysIn(model, from.slice(0, -1))
  const suffixed = (base: Move, suffix: string): Move => ({
    from: base.from.with(-1, base.from.at(-1) + suffix),
    to: base.to.with(-1, base.to.at(-1) + suffix),
  })
  if (!nodeAt(union, from)) {
    // In a flat file, `cart` stands for `cart.total` and the like.
    const flat = [...siblings].filter((key) => key.startsWith(`${from.at(-1)}.`))
    return [move, ...flat.map((key) => suffixed(move, key.slice(from.at(-1)?.length)))]
  }
  const messages = [move]
  const inContexts: Move[] = []
  for (const context of contextsOf(model, from)) {
    const variant = suffixed(move, `_${context}`)
    if (nodeAt(union, variant.from) && isContext(variant.from)) messages.push(variant)
    const entry = from.toSpliced(-1, 0, context)
    if (isInGettext(model, entry))
      inContexts.push({ from: entry, to: entry.with(-1, to.at(-1) as string) })
  }
  const forms = messages.flatMap((each) =>
    formSuffixes(model, each.from, siblings).map((suffix) => suffixed(each, suffix)),
  )
  return [...messages, ...forms, ...inContexts]
}

export function isInGettext(model: Model, keys: Path): boolean {
  return [...languagesOf(model).values()].some((each) =>
    isGettext(each.fileOf(keys)?.file.format ?? ''),
  )
}

/** A link of Rails to a branch gives each key in it a second name, which the code may use. */
export function throughLinks({ source }: Model, { from, to }: Move): Move[] {
  return source.referring.flatMap(({ keys, value }): Move[] => {
    const branch = isLink(value) && findNode(source.root, String(value.value))?.keys
    if (!branch || branch.length >= from.length || !startsWith(from, branch)) return []
    const linked = (path: Path) => [...keys, ...path.slice(branch.length)]
    return [{ from: linked(from), to: startsWith(to, branch) ? linked(to) : to }]
  })
}
