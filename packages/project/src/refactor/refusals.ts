// What `rename` and `remove` will not do.
import type { DetailedScan } from '@t18n/build/scanner/scan.js'
import { T18nError, Typed } from '@t18n/core'
import { isReserved } from '@t18n/core/fluent/names.js'
import { stemsOf } from '@t18n/files/formats/json/suffixes.js'
import { valueAt } from '../model/forms.js'
import { idOf } from '../model/id.js'
import type { Language } from '../model/language.js'
import { isLink } from '../model/links.js'
import type { Model } from '../model/model.js'
import { messagesBelow, type Node, nodeAt } from '../model/node.js'
import { formSuffixes, isInGettext } from './catalog/family.js'
import { languagesOf, unionOf } from './catalog/languages.js'
import { isSamePath, type Move, movedBy, type Path } from './refactoring.js'

const isStem = ({ value }: Node): boolean => value instanceof Typed && value.tag === 'context'

/** Throws for a part of a message, and for a key that is in none of the project's own files. */
export function requireOwnKey(model: Model, keys: Path): void {
  const { source, known } = model
  const union = unionOf(model)
  const id = idOf(keys)
  const refuse = (problem: string) => new T18nError('INVALID_KEY', `${id} ${problem}`)
  for (let depth = 1; depth < keys.length; depth++) {
    const above = source.messages.get(idOf(keys.slice(0, depth)))
    if (!above || !(nodeAt(union, keys) ?? valueAt(above.value, keys.slice(depth)))) continue
    throw refuse(
      isLink(above.value)
        ? `is reached through the link ${above.id}. Name it where it is written.`
        : `is a part of ${above.id}. Name that.`,
    )
  }
  const last = keys.at(-1) as string
  const stem = stemsOf(last).find((each) => formSuffixes(model, keys.with(-1, each), [last]).length)
  if (stem) throw refuse(`is a plural form of ${idOf(keys.with(-1, stem))}. Name that.`)
  const node = nodeAt(known, keys)
  const isOwn = (each: Node) =>
    isStem(each) || [...languagesOf(model).values()].some(({ root }) => nodeAt(root, each.keys))
  const foreign = node && messagesBelow(node).find((each) => !isOwn(each))
  if (foreign)
    throw refuse(
      `${foreign === node ? 'is' : `has ${foreign.id}, which is`} a base word or a plug-in's key, and in none of your files.`,
    )
}

export function requireMovable(model: Model, { from, to }: Move): void {
  const refuse = (message: string) => new T18nError('INVALID_KEY', message)
  if (!from.length || !to.length || to.some((key) => !key.trim()))
    throw refuse('A name needs a word before and after each dot.')
  if (isSamePath(from, to)) throw refuse(`${idOf(from)} has that name already.`)
  const reserved = to.find(
    (key) => !from.includes(key) && (isReserved(key) || key === '<<' || key === '__proto__'),
  )
  if (reserved)
    throw refuse(
      `${reserved} has a meaning of its own, so code could not read it as a key. Choose another name.`,
    )
  requireOwnKey(model, from)
}

/** A message that stays, and that is at a path, below it or on the way to it. */
function obstacleIn(model: Model, root: Node, to: Path, moves: readonly Move[]): Node | undefined {
  const along = to.map((_, depth) => nodeAt(root, to.slice(0, depth + 1)))
  const node = along.find((each) => each && each.shape !== 'branch') ?? along.at(-1)
  // A msgid that a PO file has only in contexts is still free outside them.
  const isFree = (each: Node) =>
    isStem(each) && isInGettext(model, each.keys) && !model.source.messages.has(each.id)
  return (
    node &&
    messagesBelow(node).find((each) => movedBy(moves, each.keys) === each.keys && !isFree(each))
  )
}

export function requireFree(model: Model, moves: readonly Move[], scan?: DetailedScan): void {
  const { source, known, translations } = model
  const hasOld = ({ root }: Language) => moves.some(({ from }) => nodeAt(root, from))
  // Where the source has the new name already, so may the locales that have followed it.
  const isHalfDone = !hasOld(source)
  for (const language of languagesOf(model).values()) {
    for (const { to } of isHalfDone && !hasOld(language) ? [] : moves) {
      const obstacle = obstacleIn(model, language.root, to, moves)
      if (!obstacle) continue
      const owner = isSamePath(obstacle.keys, to) ? '' : ` by ${obstacle.id}`
      const message = `${idOf(to)} is taken${owner} in ${language.code}, so nothing was changed. Choose another name, or remove that first.`
      throw new T18nError('KEY_TAKEN', message, language.locate(obstacle.keys))
    }
  }
  // A key of the project's own may hide a base word that nothing uses.
  for (const { to } of isHalfDone ? [] : moves) {
    const hidden = obstacleIn(model, known, to, moves)
    if (
      !hidden ||
      !(
        isStem(hidden) ||
        translations.settings.extensions?.length ||
        scan?.namings.of(hidden.keys).length
      )
    )
      continue
    const owner = isStem(hidden) ? 'the keys of its contexts' : "a base word or a plug-in's key"
    throw new T18nError(
      'KEY_TAKEN',
      `${idOf(to)} is taken by ${owner}, so nothing was changed. Choose another name.`,
    )
  }
}
