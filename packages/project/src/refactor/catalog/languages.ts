import { type KeyNode, keyTree } from '@t18n/build/scanner/keys.js'
import type { Reference } from '@t18n/core/messages/tree.js'
import { Language } from '../../model/language.js'
import { isLink } from '../../model/links.js'
import type { Model } from '../../model/model.js'
import { findNode, messagesBelow, type Node, nodeAt, overlay } from '../../model/node.js'
import { referredTo } from '../../model/references.js'
import type { Move, Path } from '../refactoring.js'

const languages = new WeakMap<Model, Map<string, Language>>()
const unions = new WeakMap<Model, Node>()

/** Every locale that has files, by code: also pseudo-locales, and each one that the source is made of. */
export function languagesOf(model: Model): Map<string, Language> {
  const known = languages.get(model)
  if (known) return known
  const { source, targets, translations } = model
  const isOfOneLocale = source.files.every(({ file }) => file.locale === source.code)
  const all = new Map(
    [...(isOfOneLocale ? [source] : []), ...targets].map((each) => [each.code, each]),
  )
  for (const [code, own] of translations.locales) {
    if (!all.has(code)) all.set(code, new Language(own, translations))
  }
  languages.set(model, all)
  return all
}

/** The keys of all locales as one tree. A key that was renamed in the source alone is still in it. */
export function unionOf(model: Model): Node {
  const union =
    unions.get(model) ?? model.targets.map(({ root }) => root).reduce(overlay, model.known)
  unions.set(model, union)
  return union
}

/** What the code is to be scanned against: it has the old name, even if no locale has any more. */
export function treeToScan(model: Model, { from, to }: Move): KeyNode {
  const union = unionOf(model)
  const renamed = nodeAt(union, from) ? undefined : nodeAt(union, to)
  if (!renamed) return union
  const old = messagesBelow(renamed).map(({ keys }) => [...from, ...keys.slice(to.length)])
  return keyTree([...messagesBelow(union).map(({ keys }) => keys), ...old])
}

/** The keys of the message that a reference means, or of the branch that a link of Rails does. */
export function targetOf(
  reference: Reference,
  node: Node,
  language: Language,
  model: Model,
): Path | undefined {
  const found = referredTo(reference, node, language, model)
  const linked = () =>
    findNode(language.root, reference.name) ?? findNode(model.known, reference.name)
  return (found ?? (isLink(node.value) ? linked() : undefined))?.keys
}
