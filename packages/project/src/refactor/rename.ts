// Gives a key or a branch a new name, in all that knows it.
import type { Application } from '@t18n/build/scanner/application.js'
import { type DetailedScan, scanInDetail } from '@t18n/build/scanner/scan.js'
import { T18nError } from '@t18n/core'
import type { Edit } from '../edits/edit.js'
import { idOf } from '../model/id.js'
import type { Model } from '../model/model.js'
import { nodeAt, textsOf } from '../model/node.js'
import { referencesIn } from '../model/parts.js'
import type { Project } from '../project.js'
import { familyOf, throughLinks } from './catalog/family.js'
import { moveKeys } from './catalog/files.js'
import { languagesOf, treeToScan } from './catalog/languages.js'
import { readBack, requireSameMessages } from './catalog/read-back.js'
import { mendReferences } from './catalog/references.js'
import { renameInCode } from './code/rename.js'
import { renameInConfig } from './config.js'
import { Draft } from './draft.js'
import { moveInLock } from './lock.js'
import { notFound } from './names.js'
import { isSamePath, type Move, movedBy, type Path, type Refactoring } from './refactoring.js'
import { requireFree, requireMovable } from './refusals.js'

const CODE = 'CANNOT_RENAME'
const GENDER = /_(?:male|female|masculine|feminine)$/

export interface RenameOptions {
  /** Also rewrites each string that is the full name of a message, though it is not seen to reach `t`. */
  includeQuoted?: boolean
}

/** It also finishes a rename that has been made in the source language alone. Nothing is written. */
export async function renameKey(
  project: Project,
  from: Path,
  to: Path,
  options: RenameOptions = {},
): Promise<Refactoring> {
  project.requireReadable()
  const { model } = project
  const move = { from, to }
  requireMovable(model, move)
  const application = await project.application()
  const scan = application && scanInDetail(application, treeToScan(model, move))
  const moves = familyOf(model, move, (keys) => isContext(model, from, keys, scan))
  requireFree(model, moves, scan)
  const allMoves = [...moves, ...moves.flatMap((each) => throughLinks(model, each))]

  const draft = new Draft(project)
  moveKeys(draft, moves)
  let after = project.after(draft.edits())
  if (mendReferences(draft, readBack(after, CODE), allMoves)) after = project.after(draft.edits())
  requireSameMessages(model, readBack(after, CODE), { code: CODE, moves: allMoves })

  const messages = movedMessages(model, moves)
  const code =
    scan &&
    renameInCode({
      application,
      scan,
      moves: allMoves,
      before: model,
      after: after.model,
      ...options,
    })
  if (
    !draft.edits().length &&
    !code?.edits.length &&
    !code?.unsure.some(({ isBroken }) => isBroken)
  ) {
    throw notFound(model, from)
  }
  moveInLock(draft, after.model, moves)
  renameInConfig(draft, moves, messages)
  noteCompany(draft, after.model, moves)
  const drafted = draft.edits()
  // The config may be among the code, and then a key in its lists is found twice.
  const isDrafted = ({ file, start, end }: Edit) =>
    drafted.some((each) => each.file === file && each.start <= end && start <= each.end)
  const edits = [...drafted, ...(code?.edits ?? []).filter((edit) => !isDrafted(edit))]
  for (const file of new Set(code?.edits.map((edit) => edit.file)))
    requireAsScanned(project, application, file)
  return {
    edits,
    after: project.after(edits),
    unsure: code?.unsure ?? [],
    notes: [...draft.notes],
    count: messages.length,
  }
}

/** `button_label` beside `button` is just a key, unless something shows that it is chosen by a context. */
function isContext(model: Model, stem: Path, keys: Path, scan?: DetailedScan): boolean {
  const { source, translations } = model
  const languages = [...languagesOf(model).values()]
  if (!languages.some(({ messages }) => messages.has(idOf(stem)))) return true
  const calls = new Set(scan?.namings.of(stem).map(({ site }) => site))
  if (scan?.uses.some(({ node, site }) => calls.has(site) && isSamePath(node.keys, keys)))
    return true
  const references = source.referring.flatMap((node) => referencesIn(textsOf(node)))
  const isChosen = references.some(
    ({ name, given }) =>
      stem.join('.').endsWith(name) && given?.some(([option]) => option === 'context'),
  )
  if (isChosen) return true
  // In a rename that is half done, the source shows whether the key went along.
  if (!source.messages.has(idOf(stem))) return !source.messages.has(idOf(keys))
  if (scan?.namings.of(keys).length) return false
  return translations.settings.syntax === 'i18next' || GENDER.test(keys.at(-1) as string)
}

function movedMessages(model: Model, moves: readonly Move[]): Path[] {
  const byId = new Map<string, Path>()
  for (const { messages } of languagesOf(model).values()) {
    for (const { id, keys } of messages.values())
      if (movedBy(moves, keys) !== keys) byId.set(id, keys)
  }
  return [...byId.values()]
}

/** Says which other messages went along, and what takes the place of the old one. */
function noteCompany(draft: Draft, after: Model, [first, ...others]: Move[]): void {
  const { from } = first as Move
  const { source } = draft.project.model
  const isFlat =
    !nodeAt(source.root, from) &&
    others.every((each) => each.from.at(-1)?.startsWith(`${from.at(-1)}.`))
  for (const move of isFlat ? [] : others) {
    if (source.messages.has(idOf(move.from)))
      draft.notes.add(
        `${idOf(move.from)} is a context of ${idOf(from)}, and becomes ${idOf(move.to)}.`,
      )
  }
  if (nodeAt(after.known, from) && !nodeAt(after.source.root, from)) {
    draft.notes.add(
      `${idOf(from)} is also a base word or a plug-in's key. A locale that left it to those needs a text of its own now.`,
    )
  }
}

/** The offsets of an edit hold only for the text that was scanned. */
function requireAsScanned(
  project: Project,
  application: Application | undefined,
  file: string,
): void {
  if (application?.modules.find((each) => each.file === file)?.text === project.text(file)) return
  throw new T18nError(
    CODE,
    'The file has changed since it was read, so nothing was changed. Try again.',
    { file },
  )
}
