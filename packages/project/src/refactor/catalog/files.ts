// Renames and removes keys in the files of every locale.
import { T18nError } from '@t18n/core'
import { isMapping } from '@t18n/core/source/tree.js'
import type { FileContents } from '@t18n/files'
import type { KeyEditor, KeyFile } from '@t18n/files/formats/editing/keys.js'
import { isGettext } from '@t18n/files/formats/po/file.js'
import { toolsFor } from '@t18n/files/formats/tool-registry.js'
import { shortPath } from '../../io/describe.js'
import { withProgress } from '../../io/progress.js'
import { valueAt } from '../../model/forms.js'
import { idOf } from '../../model/id.js'
import type { Draft } from '../draft.js'
import { type Move, movedBy, type Path, startsWith } from '../refactoring.js'
import { fileFor } from './file-names.js'

/** A file that keys go to. It may be a new one. */
type Home = Pick<FileContents, 'file' | 'namespace' | 'rootKey'>

export function editorOf({ file: { format, path } }: Home): KeyEditor {
  const editor = toolsFor(format).keyEditor?.()
  if (editor) return editor
  const message = `t18n cannot write .${format} files, so nothing was changed. Edit this one by hand first.`
  throw new T18nError('CANNOT_STORE', message, { file: path })
}

function keyFile(draft: Draft, { file: { path, locale }, rootKey }: Home): KeyFile {
  const note = (message: string) => void draft.notes.add(`${shortPath(path)}: ${message}`)
  return { text: draft.text(path), locale, rootKey, note }
}

/** A path as a file writes it. */
function pathIn({ namespace, rootKey }: Home, keys: Path): Path {
  return [...(rootKey === undefined ? [] : [rootKey]), ...keys.slice(namespace.length)]
}

/** A PO file may also have a key in an entry that is not translated, and so is not in its tree. */
function mayHave({ file, namespace, tree }: FileContents, keys: Path): boolean {
  if (keys.length <= namespace.length || !startsWith(keys, namespace)) return false
  return isGettext(file.format) || valueAt(tree, keys.slice(namespace.length)) !== undefined
}

function* filesOf(draft: Draft): Generator<[contents: FileContents, ofLocale: FileContents[]]> {
  const { locales } = draft.project.translations
  for (const { files } of withProgress('Editing', [...locales.values()])) {
    for (const contents of files) yield [contents, files]
  }
}

export function removeKeys(draft: Draft, paths: readonly Path[]): void {
  for (const [contents, ofLocale] of filesOf(draft)) {
    const { file, namespace, tree } = contents
    const isWhole = paths.some((path) => startsWith(namespace, path))
    const own = isWhole
      ? Object.keys(tree).map((key) => [...namespace, key])
      : paths.filter((path) => mayHave(contents, path))
    if (!own.length && !isWhole) continue
    const editor = editorOf(contents)
    const before = keyFile(draft, contents)
    const text = editor.remove(
      before,
      own.map((path) => pathIn(contents, path)),
    )
    const isEmptied =
      isWhole ||
      (text !== before.text && namespace.length > 0 && editor.isEmpty({ ...before, text }))
    // A locale with no file would be one that the application no longer offers.
    const isLast = !ofLocale.some((other) => other !== contents && draft.has(other.file.path))
    if (isEmptied && !isLast) draft.remove(file.path)
    else draft.set(file.path, text)
  }
}

export function moveKeys(draft: Draft, moves: readonly Move[]): void {
  const isCarried = ({ namespace }: Home) => movedBy(moves, namespace) !== namespace
  for (const [contents, ofLocale] of filesOf(draft)) {
    const { keyEditor } = toolsFor(contents.file.format)
    const homes = [contents, ...ofLocale].filter(
      (each) => !isCarried(each) && toolsFor(each.file.format).keyEditor === keyEditor,
    )
    if (isCarried(contents)) moveFile(draft, contents, movedBy(moves, contents.namespace), homes)
    const own = moves.filter(({ from }) => mayHave(contents, from))
    for (const group of byBranch(own)) moveWithin(draft, contents, group, homes)
  }
}

function byBranch(moves: readonly Move[]): Move[][] {
  const groups = new Map<string, Move[]>()
  for (const move of moves) {
    const id = idOf(move.from.slice(0, -1))
    groups.set(id, [...(groups.get(id) ?? []), move])
  }
  return [...groups.values()]
}

/** Of the files that a key may be in, the one with the longest namespace, or else the first. */
function homeOf(keys: Path, homes: readonly Home[]): Home | undefined {
  const fitting = homes.filter(
    ({ namespace }) => namespace.length < keys.length && startsWith(keys, namespace),
  )
  return fitting.toSorted((a, b) => b.namespace.length - a.namespace.length)[0]
}

/** The file's whole namespace gets a new name. */
function moveFile(draft: Draft, contents: FileContents, to: Path, homes: readonly Home[]): void {
  const { file, namespace, tree } = contents
  const joinsAnother = !!homeOf(to, homes)?.namespace.length && !isGettext(file.format)
  const moved = joinsAnother ? undefined : fileFor(draft.project.model, contents, to)
  if (moved && !draft.has(moved.path)) {
    draft.set(moved.path, draft.text(file.path), file.path)
    draft.remove(file.path)
  } else if (Object.keys(tree).length) {
    moveWithin(draft, contents, childrenOf({ from: namespace, to }, tree), homes)
  } else draft.remove(file.path)
}

function childrenOf({ from, to }: Move, branch: object): Move[] {
  return Object.keys(branch).map((key) => ({ from: [...from, key], to: [...to, key] }))
}

/** @param moves From one branch to one branch. */
function moveWithin(
  draft: Draft,
  contents: FileContents,
  moves: Move[],
  homes: readonly Home[],
): void {
  const { file, namespace, tree } = contents
  const move = moves[0] as Move
  const value = valueAt(tree, move.from.slice(namespace.length))
  const branch = moves.length === 1 && isMapping(value) ? value : undefined
  const home =
    homeOf(move.to, homes) ?? newHome(draft, contents, branch ? move.to : move.to.slice(0, -1))
  // A branch may become a file of its own.
  const own = branch && home.namespace.length === move.to.length ? childrenOf(move, branch) : moves
  const written = own.map(({ from, to }) => ({
    from: pathIn(contents, from),
    to: pathIn(home, to),
  }))
  const editor = editorOf(contents)
  const source = keyFile(draft, contents)
  if (home.file.path === file.path) return void draft.set(file.path, editor.move(source, written))

  const [left, added] = editor.transfer(source, keyFile(draft, home), written)
  if (left === source.text) return
  draft.set(home.file.path, added, file.path)
  if (editor.isEmpty({ ...source, text: left })) draft.remove(file.path)
  else draft.set(file.path, left)
}

/** A file for a branch, or for its start, that lies as deep as the one that it comes from. */
function newHome(draft: Draft, contents: FileContents, branch: Path): Home {
  const namespace = branch.slice(0, contents.namespace.length)
  const file = fileFor(draft.project.model, contents, namespace)
  if (file) return { file, namespace, rootKey: contents.rootKey }
  const wanted = namespace.length ? `the branch ${idOf(namespace)}` : 'keys outside any branch'
  const message = `This folder's layout has no file name for ${wanted}, so nothing was changed. Choose another name.`
  throw new T18nError('CANNOT_RENAME', message, { file: contents.file.path })
}
