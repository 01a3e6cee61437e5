import { type Edit, editsByFile } from '@t18n/project/edits/edit.js'
import type { TextEdit, WorkspaceEdit } from 'vscode-languageserver'
import type { Session } from './session.js'

/** The generated files are left to the save that follows, so that no editor has to open them. */
const GENERATED = /\.d\.[cm]?ts(?:\.map)?$/

/** A tool's edits, for the editor to apply. With versions, it can refuse those that are out of date. */
export function workspaceEdit(edits: readonly Edit[], session: Session): WorkspaceEdit {
  const { project, documents, start } = session
  const files = Array.from(
    editsByFile(edits.filter(({ file }) => !GENERATED.test(file))),
    ([file, own]) => {
      const view = session.view(file)
      const open = documents.open.get(file)
      const lineEnd = open?.text.includes('\r\n') ? '\r\n' : '\n'
      const changes = own.map(
        (edit): TextEdit => ({
          range: view.rangeOf(edit),
          newText: edit.text.replaceAll('\n', lineEnd),
        }),
      )
      return { uri: view.uri, version: open?.version ?? null, changes, isNew: !project.has(file) }
    },
  )
  const takesVersions = start.capabilities.workspace?.workspaceEdit?.documentChanges
  if (!takesVersions && !files.some(({ isNew }) => isNew)) {
    return { changes: Object.fromEntries(files.map(({ uri, changes }) => [uri, changes])) }
  }
  return {
    documentChanges: files.flatMap(({ uri, version, changes, isNew }) => [
      ...(isNew ? [{ kind: 'create' as const, uri }] : []),
      { textDocument: { uri, version }, edits: changes },
    ]),
  }
}
