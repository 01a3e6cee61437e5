import { idOf } from '../model/id.js'
import { allTranslations } from '../model/messages.js'
import type { Model } from '../model/model.js'
import { hasReferences } from '../model/node.js'
import type { Draft } from './draft.js'
import { type Move, movedBy } from './refactoring.js'

/** @param after The model in which the keys have moved, and the references are mended. */
export function moveInLock(draft: Draft, after: Model, moves: readonly Move[]): void {
  const { model } = draft.project
  const lock = draft.project.lock?.copy()
  if (!lock) return
  const unchanged = String(lock)
  for (const { from, to } of moves) lock.move(from, to)
  // The text of a message changes with the names in its references, and that must not make it stale.
  const back = moves.map(({ from, to }) => ({ from: to, to: from }))
  for (const [{ code }, translation, original] of allTranslations(after)) {
    if (!hasReferences(translation) && !hasReferences(original)) continue
    const { id } = original
    const [oldTranslation, oldOriginal] = [model.target(code), model.source].map(
      ({ messages }) => messages.get(idOf(movedBy(back, original.keys))) ?? messages.get(id),
    )
    if (!oldTranslation || !oldOriginal) continue
    lock.carry(
      code,
      [
        { ...oldTranslation, id },
        { ...oldOriginal, id },
      ],
      [translation, original],
    )
  }
  if (String(lock) !== unchanged) draft.set(lock.path, String(lock))
}
