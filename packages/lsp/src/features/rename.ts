import { describePosition } from '@t18n/project/io/describe.js'
import { keysOfNewName } from '@t18n/project/refactor/names.js'
import { renameKey } from '@t18n/project/refactor/rename.js'
import type {
  PrepareRenameResult,
  RenameParams,
  TextDocumentPositionParams,
  WorkspaceEdit,
} from 'vscode-languageserver'
import type { Session } from '../worker/session.js'
import { workspaceEdit } from '../worker/workspace-edit.js'
import { type KeyAtCursor, keysAtCursor } from './cursor.js'

/** A variable that holds a branch is left to the language's own server. */
async function keyToRename(
  session: Session,
  params: TextDocumentPositionParams,
): Promise<KeyAtCursor | undefined> {
  return (await keysAtCursor(session, params)).find(({ isIndirect }) => !isIndirect)
}

export async function prepareRename(
  session: Session,
  params: TextDocumentPositionParams,
): Promise<PrepareRenameResult | undefined> {
  const key = await keyToRename(session, params)
  return key && { range: key.view.rangeOf(key.span), placeholder: key.keys.at(-1) as string }
}

export async function rename(
  session: Session,
  params: RenameParams,
): Promise<WorkspaceEdit | undefined> {
  const { keys } = (await keyToRename(session, params)) ?? {}
  if (!keys) return
  const { project } = session
  const to = newKeys(keys, params.newName, session)
  const { edits, unsure, notes } = await renameKey(project, [...keys], to)
  session.warn([...unsure.map((use) => `${describePosition(use)}: ${use.reason}`), ...notes])
  return workspaceEdit(edits, session)
}

/** A name stays in its branch, and one with a dot is a whole path. A sentence is a name. */
function newKeys(keys: readonly string[], typed: string, { project }: Session): string[] {
  const isPath = typed.includes('.') && !/\s/.test(typed) && typed !== keys.at(-1)
  if (!isPath) return keys.with(-1, typed)
  return keysOfNewName(project.model, [...keys], typed.replace(/^\./, ''))
}
