// The edited files are read as the loader would, and must give what they gave.
import { isDeepStrictEqual } from 'node:util'
import { T18nError } from '@t18n/core'
import type { Reference } from '@t18n/core/messages/tree.js'
import { messageOf } from '../../io/describe.js'
import { idOf, stepsId } from '../../model/id.js'
import type { Language } from '../../model/language.js'
import type { Model } from '../../model/model.js'
import { findNode, hasReferences, type Node, textsOf } from '../../model/node.js'
import type { Project } from '../../project.js'
import { type Move, movedBy, type Path } from '../refactoring.js'
import { languagesOf, targetOf } from './languages.js'
import { formerTarget } from './references.js'

const REMOVAL_HINT =
  ' A branch with only keys such as "other" is read as a plural. Edit the file by hand.'

/** What is to become of the keys. */
export interface Intent {
  /** That of the error. */
  code: string
  moves?: readonly Move[]
  isRemoved?(keys: Path): boolean
}

/** The model of an edited project. Throws unless every file of it loads. */
export function readBack(after: Project, code: string): Model {
  const [error] = after.translations.errors
  if (!error) return after.model
  const message = `The edited file would not load, so nothing was changed. Edit it by hand. ${messageOf(error)}`
  throw new T18nError(code, message, { file: error.file })
}

/** Throws unless each locale has just the messages that it had, under the names that they are to have. */
export function requireSameMessages(
  before: Model,
  after: Model,
  { code, moves = [], isRemoved }: Intent,
): void {
  for (const [locale, old] of languagesOf(before)) {
    const language = languagesOf(after).get(locale) ?? after.target(locale)
    const refuse = (holder: Language, node: Node, problem: string) =>
      new T18nError(
        code,
        `${node.id} in ${locale} ${problem}, so nothing was changed.${isRemoved ? REMOVAL_HINT : hintFor(holder, node)}`,
        holder.locate(node.keys),
      )
    const unexplained = new Set(language.messages.values())
    for (const node of old.messages.values()) {
      if (isRemoved?.(node.keys)) continue
      const keys = movedBy(moves, node.keys)
      // Whether a dot is in a key or between two is all the same to `t('a.b')`.
      const id = keys === node.keys ? node.id : idOf(keys)
      const now =
        language.messages.get(id) ??
        language.messages.get(findNode(language.root, keys.join('.'))?.id ?? id)
      if (!now) throw refuse(old, node, 'would be lost')
      unexplained.delete(now)
      if (keys === node.keys && !hasReferences(node) && isDeepStrictEqual(node.value, now.value))
        continue
      const meant = (reference: Reference) => {
        const target = formerTarget(reference, node, old, before, moves)
        return target && !isRemoved?.(target) ? movedBy(moves, target) : undefined
      }
      const targets: (Path | undefined)[] = []
      const expected = meaningOf(node, (reference) => targets[targets.push(meant(reference)) - 1])
      // A reference that was broken may stay so.
      const actual = meaningOf(
        now,
        (reference) => targets.shift() && targetOf(reference, now, language, after),
      )
      if (actual !== expected) throw refuse(old, node, 'would not read as it does now')
    }
    const [extra] = unexplained
    if (extra) throw refuse(language, extra, 'would be there afterwards, which it should not')
  }
}

/** All that decides what a message shows, with the keys that its references lead to in place of their names. */
function meaningOf(node: Node, resolve: (reference: Reference) => Path | undefined): string {
  const texts = textsOf(node).map(({ steps, html, error, value, message }) => [
    stepsId(steps),
    html,
    error ? value : message,
  ])
  return JSON.stringify(texts, (_, part) =>
    part?.type === 'reference' ? [resolve(part)?.join('.'), part.given, part.pipes] : part,
  )
}

function hintFor(language: Language, { keys }: Node): string {
  if (language.fileOf(keys)?.file.format === 'pot')
    return ' In a template the msgid is the text: give this locale a PO file first.'
  return language.reader.syntax === 'rails' && /(?:\b|_)html$/.test(keys.at(-1) ?? '')
    ? ' Its name makes it HTML, so the new one must end in _html too.'
    : ' Choose another name, or edit it by hand.'
}
