// Which key the cursor is at, in code or in a translation file.
import { WORD } from '@t18n/build/scanner/module.js'
import type { Namings } from '@t18n/build/scanner/namings/namings.js'
import type { Span } from '@t18n/files/formats/written-key.js'
import { idOf } from '@t18n/project/model/id.js'
import { keysWrittenIn } from '@t18n/project/model/key-ranges.js'
import type { Language } from '@t18n/project/model/language.js'
import { type Node, nodeAt } from '@t18n/project/model/node.js'
import type { TextDocumentPositionParams } from 'vscode-languageserver'
import type { View } from '../worker/documents.js'
import type { Session } from '../worker/session.js'
import { referencesInTexts } from './references-in-texts.js'

const MAX_WORD = 100

export interface KeyAtCursor {
  /** From the top of the catalog. */
  keys: readonly string[]
  view: View
  /** The last of the keys, as it is written there. */
  span: Span
  /** In a translation file, that file's locale. */
  language?: Language
  /** The cursor is not on the key itself, but on its text, a reference, or a variable that holds it. */
  isIndirect?: boolean
}

/** One place may name several keys, as under two namespaces. */
export async function keysAtCursor(
  session: Session,
  { textDocument, position }: TextDocumentPositionParams,
): Promise<KeyAtCursor[]> {
  const view = await session.viewOf(textDocument.uri)
  if (!view) return []
  const offset = view.offsetAt(position)
  const found = (await session.moduleOf(view.file))
    ? await inCode(session, view, offset)
    : inCatalog(session, view, offset)
  return [...new Map(found.map((each) => [idOf(each.keys), each])).values()]
}

/** The message or the list that some keys lead to or into, or else their branch. */
export function wholeAt(root: Node, keys: readonly string[]): Node | undefined {
  const above = keys.map((_, depth) => nodeAt(root, keys.slice(0, depth + 1)))
  return above.find((node) => node && node.shape !== 'branch') ?? above.at(-1)
}

async function inCode(session: Session, view: View, offset: number): Promise<KeyAtCursor[]> {
  const near = keysIn(await session.namingsIn(view.file), view, offset)
  if (near.length) return near
  // Only the whole scan shows a key or a `t` that is handed on. Most words are not worth that.
  const word = wordAt(view.text, offset)
  const mayBeKey = word && hasKeyWith(word, session.project.model.known)
  return mayBeKey ? keysIn(await session.namings(), view, offset) : []
}

function wordAt(text: string, offset: number): string | undefined {
  const start = Math.max(0, offset - MAX_WORD)
  const words = [...text.slice(start, offset + MAX_WORD).matchAll(WORD)]
  return words.findLast(({ index }) => start + index <= offset)?.[0]
}

function hasKeyWith(word: string, { children }: Node): boolean {
  return [...children].some(([key, child]) => key.includes(word) || hasKeyWith(word, child))
}

function keysIn(namings: Namings | undefined, view: View, offset: number): KeyAtCursor[] {
  const named = (namings?.at(view.file, offset) ?? []).flatMap(({ keys, node, span, isSure }) =>
    node && span && isSure ? { keys, view, span } : [],
  )
  if (named.length) return named
  return (namings?.variablesAt(view.file, offset) ?? []).flatMap(({ node: { keys }, span }) =>
    keys.length ? { keys, view, span, isIndirect: true } : [],
  )
}

/** The key that the cursor is in or refers to, or else the last one before it on its line. */
function inCatalog(session: Session, view: View, offset: number): KeyAtCursor[] {
  const reference = referencesInTexts(session, view.file).find(
    ({ span, isExact }) => isExact && span.start <= offset && offset < span.end,
  )
  if (reference) return [{ ...reference, isIndirect: true }]
  const { source, targets } = session.project.model
  const line = view.positionAt(offset).line + 1
  const onLine = [source, ...targets].flatMap((language) =>
    language.files
      .filter(({ file }) => file.path === view.file)
      .flatMap(keysWrittenIn)
      .filter(({ range }) => range.line === line)
      .map(({ keys, range }) => ({ keys, view, language, span: view.spanOfKey(range) })),
  )
  const before = onLine.filter(({ span }) => span.start <= offset)
  const start = before.reduce((last, { span }) => Math.max(last, span.start), 0)
  // i18next's `item_one` is a key as well as a form of `item`, which is what the code calls.
  const nearest = before.filter(({ span }) => span.start === start)
  const found =
    nearest.find(({ keys, language }) => language.messages.has(idOf(keys))) ?? nearest[0]
  return found ? [{ ...found, isIndirect: nearest.every(({ span }) => offset > span.end) }] : []
}
