import { isDeepStrictEqual } from 'node:util'
import { T18nError } from '@t18n/core'
import { emptyMapping } from '@t18n/core/source/tree.js'
import { type CatalogFile, encodeFile, mergeFiles } from '@t18n/files'
import { toolsFor } from '@t18n/files/formats/tool-registry.js'
import type { Change, EditContext } from '@t18n/files/formats/tools.js'
import { inWalkOrder } from '@t18n/files/walk.js'
import type { Leaf } from '../model/forms.js'
import { idOf, type Step } from '../model/id.js'
import { Language } from '../model/language.js'
import type { Model } from '../model/model.js'
import type { ReadDraft } from '../translations/draft.js'
import { type Draft, decodeCatalogFile, loadedFile } from '../translations/files.js'
import type { LocaleFiles } from '../translations/translations.js'
import { type Destination, Destinations } from './destination.js'
import { firstDisturbed, lostChanges } from './read-back.js'

export const NOT_READ_BACK = 'The file would not give back the same text'

const NEW_FILE = { text: '', encoding: 'utf-8', bom: false, lineEnd: '\n' } as const

export interface Stored {
  writes: [path: string, content: Buffer][]
  /** The locale as it will be. */
  locale: LocaleFiles
  /** Its messages, read back. */
  after: Language
  /** The texts for which their file has no place. */
  dropped: Map<Leaf, { change: Change; reason: string; file: string }>
  /** The changes that were left out, since their file would give back something else. */
  refused: { change: Change; file: string }[]
}

/** What is the same for all that one command stores. */
interface Workspace {
  model: Model
  read: ReadDraft
  /** By path, the text of each file that has been edited for another locale. */
  edited: Map<string, string>
}

/**
 * Works out the new contents of one locale's files, and writes nothing. They are read back as the
 * loader would, and refused unless they have the changes and no other.
 *
 * @param edited Carries the edits of a file with several locales from one call to the next.
 */
export function store(
  changes: Change[],
  target: Language,
  model: Model,
  read: ReadDraft,
  edited = new Map<string, string>(),
): Stored {
  const workspace = { model, read, edited }
  const first = attempt(changes, target, workspace)
  const lost = new Set(first.refused.map(({ change }) => change))
  const kept = changes.filter((change) => !lost.has(change))
  const stored = lost.size ? attempt(kept, target, workspace) : first
  const wrong = stored.refused[0]?.change.keys ?? firstDisturbed(stored.after, target, kept)
  if (wrong) {
    throw refusal(NOT_READ_BACK, wrong, target.fileOf(wrong)?.file.path ?? stored.writes[0]?.[0])
  }
  for (const { file, text } of stored.locale.files as Draft[]) {
    if (text !== undefined) edited.set(file.path, text)
  }
  return { ...stored, refused: first.refused }
}

function attempt(changes: Change[], target: Language, workspace: Workspace): Stored {
  const { model } = workspace
  const destinations = new Destinations(model, target)
  const byFile = new Map<Destination, Change[]>()
  for (const change of changes) {
    const destination = destinations.of(change)
    if (!byFile.has(destination)) byFile.set(destination, [])
    byFile.get(destination)?.push(change)
  }

  const writes: Stored['writes'] = []
  const dropped: Stored['dropped'] = new Map()
  const moved = new Map<Leaf, Step[]>()
  const sources = model.source.files.map(loadedFile)
  const files = new Map(target.files.map((contents) => [contents.file.name, contents]))
  for (const [destination, own] of byFile) {
    const { path, name } = destination.file
    const { draft, bytes } = editFile(destination, own, workspace, {
      sources,
      syntax: model.translations.settings.syntax,
      move: (leaf, steps) => void moved.set(leaf, steps),
      drop: (change, leaf, reason) => void dropped.set(leaf, { change, reason, file: path }),
    })
    files.set(name, draft)
    writes.push([path, bytes])
  }

  const sorted = [...files].sort(([a], [b]) => inWalkOrder(a, b)).map(([, contents]) => contents)
  const locale = { code: target.code, files: sorted, tree: mergeFiles(sorted) }
  const after = changes.length ? new Language(locale, model.translations, model.source) : target
  const placeOf = (leaf: Leaf) => (dropped.has(leaf) ? undefined : (moved.get(leaf) ?? leaf.steps))
  const refused = [...byFile].flatMap(([{ file }, own]) =>
    lostChanges(after, own, placeOf).map((change) => ({ change, file: file.path })),
  )
  return { writes, locale, after, dropped, refused }
}

function editFile(
  { file, contents, namespace, rootKey }: Destination,
  changes: Change[],
  { model, read, edited }: Workspace,
  shared: Pick<EditContext, 'sources' | 'syntax' | 'move' | 'drop'>,
): { draft: Draft; bytes: Buffer } {
  const { path, locale, format } = file
  const { edit } = toolsFor(format)
  if (!edit) throw refusal(`t18n cannot write .${format} files`, changes[0]?.keys, path)
  const decoded = contents ? decodeCatalogFile(file, model.translations.folder.unsaved) : NEW_FILE
  let last: { text: string; draft?: Draft } | undefined
  const draftOf = (text: string) => {
    if (last?.text !== text) last = { text, draft: read(file, encodeFile(text, decoded)) }
    return last.draft
  }
  const tree = contents?.tree ?? emptyMapping()
  const context = { ...shared, path, locale, namespace, rootKey, tree }
  const before = edited.get(path) ?? decoded.text
  const text = edit(before, changes, { ...context, read: (each) => draftOf(each)?.tree })
  const draft = draftOf(text)
  if (!draft) throw refusal('The edited file would not load', changes[0]?.keys, path)
  const bytes = encodeFile(text, decoded)
  for (const other of file.rootKey === undefined ? [] : sharersOf(file, model)) {
    const old = read(other, encodeFile(before, decoded))?.tree
    if (isDeepStrictEqual(read(other, bytes)?.tree, old)) continue
    const message = `The change to ${locale} would also change ${other.locale}, as it does through an alias, so nothing was written. Edit the file by hand, or give each locale its own.`
    throw new T18nError('CANNOT_STORE', message, { file: path })
  }
  return { draft: { ...draft, text }, bytes }
}

/** The other locales of a file that has several. */
function sharersOf({ path, locale }: CatalogFile, { translations }: Model): CatalogFile[] {
  return [...translations.locales.values()]
    .flatMap(({ files }) => files.map(({ file }) => file))
    .filter((file) => file.path === path && file.locale !== locale)
}

export function refusal(problem: string, keys: string[] = [], file?: string): T18nError {
  const message = `${problem}, so nothing was written. Edit ${idOf(keys)} by hand, or move it to a YAML file.`
  return new T18nError('CANNOT_STORE', message, { file })
}
