// The process that the editor talks to. It keeps the documents, and leaves each project to a
// process of its own: a config is code, which may print, add filters, hang or end its process.
import type { SettingsFlags } from '@t18n/project/settings.js'
import {
  CodeActionKind,
  createConnection,
  type InitializeParams,
  type ServerCapabilities,
  type TextDocumentIdentifier,
  TextDocumentSyncKind,
  TextDocuments,
} from 'vscode-languageserver/node'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { pathOf } from './paths.js'
import { DOCUMENT_REQUESTS } from './protocol.js'
import { Workspace } from './workspace/workspace.js'

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  hoverProvider: true,
  inlayHintProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  renameProvider: { prepareProvider: true },
  completionProvider: { triggerCharacters: ['.', "'", '"', '`'] },
  codeActionProvider: {
    codeActionKinds: [CodeActionKind.QuickFix, CodeActionKind.RefactorExtract],
    resolveProvider: true,
  },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
}

/** Speaks the protocol on standard input and output, and ends the process when the editor has gone. */
export function serve(flags: SettingsFlags): void {
  const connection = createConnection(process.stdin, process.stdout)
  const documents = new TextDocuments(TextDocument)
  let workspace: Workspace | undefined

  connection.onInitialize((params) => {
    const { capabilities, initializationOptions } = params
    const shared = { flags, capabilities, options: initializationOptions ?? {} }
    workspace = new Workspace(connection, documents, shared, foldersOf(params))
    return { capabilities: CAPABILITIES, serverInfo: { name: 't18n' } }
  })
  connection.onInitialized(() => workspace?.start())
  connection.onShutdown(() => workspace?.stop())
  process.on('exit', () => workspace?.stop())
  process.on('SIGTERM', () => process.exit(1))

  documents.onDidOpen(() => workspace?.opened())
  documents.onDidChangeContent(({ document }) => workspace?.changed(document))
  documents.onDidSave(({ document }) => workspace?.saved(document.uri))
  documents.onDidClose(({ document }) => workspace?.closed(document.uri))

  for (const method of DOCUMENT_REQUESTS) {
    connection.onRequest(method, (params: { textDocument: TextDocumentIdentifier }, token) =>
      workspace?.ask(params.textDocument.uri, method, params, token),
    )
  }
  connection.onCodeActionResolve(
    async (action, token) =>
      (await workspace?.ask<typeof action>(
        action.data?.uri,
        'codeAction/resolve',
        action,
        token,
      )) ?? action,
  )

  documents.listen(connection)
  connection.listen()
}

/** A client that names no folder has started the server in the project. */
function foldersOf({ workspaceFolders, rootUri }: InitializeParams): string[] {
  const uris = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : [])
  return uris.length ? uris.flatMap((uri) => pathOf(uri) ?? []) : [process.cwd()]
}
