// Once the keys have moved, each reference is made to mean what it meant.
import type { Reference } from '@t18n/core/messages/tree.js'
import type { FileContents } from '@t18n/files'
import type { WrittenText } from '@t18n/files/formats/editing/keys.js'
import { applySplices, type Splice } from '@t18n/files/formats/editing/splice.js'
import { stemsOf } from '@t18n/files/formats/json/suffixes.js'
import { narrowed } from '../../edits/edit.js'
import { idOf } from '../../model/id.js'
import type { Language } from '../../model/language.js'
import type { Model } from '../../model/model.js'
import { findNode, type Node, textsOf } from '../../model/node.js'
import { referencesIn } from '../../model/parts.js'
import type { Draft } from '../draft.js'
import { isSamePath, type Move, movedBy, type Path, startsWith } from '../refactoring.js'
import { editorOf } from './files.js'
import { languagesOf, targetOf, unionOf } from './languages.js'
import { respelled } from './reference-spelling.js'

/** By the way that they are written, how the references of one message are to be. */
type Spellings = Map<string, string>

/** What a reference meant, also if its key has been renamed by hand in its own locale. */
export function formerTarget(
  reference: Reference,
  node: Node,
  language: Language,
  model: Model,
  moves: readonly Move[],
): Path | undefined {
  const found = targetOf(reference, node, language, model)
  if (found) return found
  for (let depth = 0; depth < (reference.absolute ? 1 : node.keys.length); depth++) {
    const path = [...node.keys.slice(0, depth), reference.name].join('.')
    const keys = findNode(unionOf(model), path)?.keys ?? path.split('.')
    if (moves.some(({ from }) => startsWith(keys, from))) return keys
  }
}

/**
 * @param moved The model in which the keys have moved, and nothing else has changed.
 * @returns Whether any reference had to change.
 */
export function mendReferences(draft: Draft, moved: Model, moves: readonly Move[]): boolean {
  const { model } = draft.project
  const byFile = new Map<FileContents, Map<string, Spellings>>()
  for (const [code, old] of languagesOf(model)) {
    const language = languagesOf(moved).get(code)
    for (const oldNode of language ? old.referring : []) {
      const node = language?.messages.get(idOf(movedBy(moves, oldNode.keys)))
      const contents = node && language?.fileOf(node.keys)
      if (!language || !node || !contents) continue
      const oldReferences = referencesIn(textsOf(oldNode))
      const spellings: Spellings = new Map()
      for (const [at, reference] of referencesIn(textsOf(node)).entries()) {
        const oldReference = oldReferences[at] ?? reference
        const meant = formerTarget(oldReference, oldNode, old, model, moves)
        const target = meant && movedBy(moves, meant)
        const written = language.spell(node, reference.source)
        const isRight =
          !target || isSamePath(target, targetOf(reference, node, language, moved) ?? [])
        const before = {
          reference: oldReference,
          node: oldNode,
          language: old,
          model,
          target: meant ?? [],
        }
        spellings.set(
          written,
          isRight
            ? written
            : respelled(written, before, { reference, node, language, model: moved, target }),
        )
      }
      if ([...spellings].every(([written, wanted]) => written === wanted)) continue
      const own = byFile.get(contents) ?? new Map<string, Spellings>()
      byFile.set(contents, own.set(node.keys.slice(contents.namespace.length).join('.'), spellings))
    }
  }
  for (const [contents, byMessage] of byFile) rewrite(draft, contents, byMessage)
  return byFile.size > 0
}

function rewrite(draft: Draft, contents: FileContents, byMessage: Map<string, Spellings>): void {
  const { file, rootKey } = contents
  const text = draft.text(file.path)
  const splices = editorOf(contents)
    .texts(text)
    .flatMap((each) => {
      if (rootKey !== undefined && each.path[0] !== rootKey) return []
      const path = each.path.slice(rootKey === undefined ? 0 : 1)
      // A text may be a form of a key above it, or of one that its own key starts with.
      const stems = stemsOf(path.at(-1) ?? '').map((stem) => path.with(-1, stem))
      const owners = [path, ...stems, ...path.map((_, depth) => path.slice(0, depth))]
      const spellings = owners.map((keys) => byMessage.get(keys.join('.'))).find(Boolean)
      return spellings ? splicesIn(text, each, spellings) : []
    })
  draft.set(file.path, applySplices(text, splices))
}

/** Changes just the names, where the file spells them as they read. Otherwise the text is spelled anew. */
function splicesIn(
  text: string,
  { start, end, value, spell }: WrittenText,
  spellings: Spellings,
): Splice[] {
  const changes = changesIn(value, spellings)
  const raw = text.slice(start, end)
  const splices = changes.map((change): Splice | undefined => {
    const { from, to, added } = difference(value.slice(change.start, change.end), change.text)
    const head = value.slice(change.start, change.start + Math.max(to, 1))
    const [inValue, inRaw] = [offsetsOf(value, head), offsetsOf(raw, head)]
    const at = inRaw[inValue.indexOf(change.start)]
    const needsNoQuotes = /^[\p{L}\p{N}_.:/ -]*$/u.test(added) && !change.text.includes(': ')
    const isPlain = inValue.length === inRaw.length && needsNoQuotes
    return isPlain && at !== undefined
      ? { start: start + at + from, end: start + at + to, text: added }
      : undefined
  })
  if (splices.every((each) => each !== undefined)) return splices
  return [{ start, end, text: spell(applySplices(value, changes)) }]
}

function changesIn(value: string, spellings: Spellings): Splice[] {
  // A link of Rails is the whole value, which may have quotes round its name.
  const link = spellings.get(value.replace(/^:["'](.*)["']$/, ':$1'))
  if (link?.[0] === ':') {
    const text =
      /^:["']/.test(value) && link[1] !== '"' ? `:${value[1]}${link.slice(1)}${value[1]}` : link
    return [{ start: 0, end: value.length, text }]
  }
  // `@:cart` is also the start of `@:cart.total`.
  const longestFirst = [...spellings].sort(([a], [b]) => b.length - a.length)
  const changes = new Map<number, Splice | undefined>()
  for (const [written, text] of longestFirst) {
    for (const start of offsetsOf(value, written)) {
      if (!changes.has(start))
        changes.set(
          start,
          text === written ? undefined : { start, end: start + written.length, text },
        )
    }
  }
  return [...changes.values()].filter((each) => each !== undefined)
}

/** The stretch of one text that has to change to give another. */
function difference(old: string, text: string): { from: number; to: number; added: string } {
  const { start, end, text: added } = narrowed({ file: '', start: 0, end: old.length, text }, old)
  return { from: start, to: end, added }
}

function offsetsOf(text: string, part: string): number[] {
  const offsets: number[] = []
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + 1)) offsets.push(at)
  return offsets
}
