import { formatOf } from '@t18n/files/layout/placement.js'
import { type Edit, editsByFile } from '@t18n/project/edits/edit.js'
import { decodeCatalogFile } from '@t18n/project/translations/files.js'
import { CreateFile, DeleteFile, type TextEdit, type WorkspaceEdit } from 'vscode-languageserver'
import type { Session } from './session.js'

/** The types are renewed by the save that follows, so that no editor has to open them. */
const TYPES = /\.d\.[cm]?ts(?:\.map)?$/

/** A tool's edits, for the editor to apply. With versions, it can refuse those that are out of date. */
export function workspaceEdit(edits: readonly Edit[], session: Session): WorkspaceEdit {
  const { project, documents, start } = session
  const byFile = editsByFile(edits.filter(({ file }) => !TYPES.test(file)))
  const changes = [...byFile].flatMap(([file, own]): Change[] => {
    const uri = documents.uriOf(file)
    if (own.some(({ removesFile }) => removesFile)) return [DeleteFile.create(uri)]
    const textDocument = { uri, version: documents.open.get(file)?.version ?? null }
    const change = { textDocument, edits: textEdits(own, file, session) }
    return project.has(file) ? [change] : [CreateFile.create(uri), change]
  })
  const takesVersions = start.capabilities.workspace?.workspaceEdit?.documentChanges
  if (takesVersions || !changes.every(isOfText)) return { documentChanges: changes }
  return { changes: Object.fromEntries(changes.map((each) => [each.textDocument.uri, each.edits])) }
}

interface TextChange {
  textDocument: { uri: string; version: number | null }
  edits: TextEdit[]
}

type Change = TextChange | CreateFile | DeleteFile

const isOfText = (change: Change): change is TextChange => 'edits' in change

function textEdits(edits: readonly Edit[], file: string, session: Session): TextEdit[] {
  const view = session.view(file)
  const lineEnd = lineEndOf(edits[0]?.savedLike ?? file, session)
  return edits.map((edit) => ({
    range: view.rangeOf(edit),
    newText: edit.text.replaceAll('\n', lineEnd),
  }))
}

function lineEndOf(path: string, { project, documents }: Session): string {
  const open = documents.open.get(path)
  if (open) return /\r\n?|\n/.exec(open.text)?.[0] ?? '\n'
  return project.has(path) ? decodeCatalogFile({ path, format: formatOf(path) }).lineEnd : '\n'
}
