import { existsSync } from 'node:fs'
import { dirname } from 'node:path'
import { pathToFileURL } from 'node:url'
import { isWithin } from '@t18n/files/disk.js'
import {
  type CancellationToken,
  type Connection,
  DiagnosticSeverity,
  LSPErrorCodes,
  PublishDiagnosticsNotification,
  Range,
  ResponseError,
  ShowMessageNotification,
  type TextDocuments,
} from 'vscode-languageserver'
import type { TextDocument } from 'vscode-languageserver-textdocument'
import { pathOf } from '../paths.js'
import { CHANGED, CLOSED, SAVED, type Start, TEXTS_CHANGED } from '../protocol.js'
import { Findings } from './findings.js'
import { ProjectProcess } from './project-process.js'
import { rootsAbove } from './roots.js'

/** The projects that are served: that of each workspace folder, and those of the open documents. */
export class Workspace {
  readonly #projects = new Map<string, ProjectProcess>()
  readonly #findings: Findings

  constructor(
    private readonly connection: Connection,
    private readonly documents: TextDocuments<TextDocument>,
    private readonly shared: Omit<Start, 'root' | 'workspace'>,
    private folders: string[],
  ) {
    this.#findings = new Findings(connection, documents)
  }

  start(): void {
    this.#review()
    if (!this.shared.capabilities.workspace?.workspaceFolders) return
    this.connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
      const gone = removed.map(({ uri }) => pathOf(uri))
      const kept = this.folders.filter((folder) => !gone.includes(folder))
      this.folders = [...kept, ...added.flatMap(({ uri }) => pathOf(uri) ?? [])]
      this.#review()
    })
  }

  stop(): void {
    for (const project of this.#projects.values()) project.stop()
    this.#projects.clear()
  }

  opened(): void {
    this.#review()
  }

  /** Every project hears of every document, since its config may name files anywhere. */
  changed(document: TextDocument, projects = [...this.#projects.values()]): void {
    const { uri, version } = document
    const params = { uri, version, text: document.getText() }
    for (const project of projects) project.tell(CHANGED, params)
  }

  saved(uri: string): void {
    for (const [root, project] of this.#projects) {
      // What the config lacked may have been installed since.
      if (project.state === 'failed') this.#drop(root)
      else project.tell(SAVED, { uri })
    }
    this.#review()
  }

  closed(uri: string): void {
    for (const project of this.#projects.values()) project.tell(CLOSED, { uri })
  }

  /** The first answer that a project has, the nearest one being asked first. */
  async ask<Result>(
    uri: string,
    method: string,
    params: object,
    token: CancellationToken,
  ): Promise<Result | null> {
    const path = pathOf(uri)
    if (!path) return null
    const depth = ({ start }: ProjectProcess) =>
      isWithin(path, start.root) ? start.root.length : 0
    for (const project of [...this.#projects.values()].sort((a, b) => depth(b) - depth(a))) {
      // A config that never ends must not hold up the other projects.
      if (depth(project) ? !project.isAlive : project.state !== 'ready') continue
      try {
        const result = await project.connection.sendRequest<Result | null>(method, params, token)
        if (result !== null) return result
      } catch (error) {
        // Any other error means that the process has ended meanwhile.
        if (error instanceof ResponseError && error.code === LSPErrorCodes.RequestFailed)
          throw error
      }
    }
    return null
  }

  /** Starts the projects that are needed, and stops those that are gone. */
  #review(): void {
    for (const [root, { start }] of this.#projects) {
      if (!this.folders.includes(start.workspace)) this.#drop(root)
    }
    const paths = this.documents.keys().flatMap((uri) => pathOf(uri) ?? [])
    for (const workspace of this.folders) {
      const roots = [workspace, ...paths].flatMap((path) => this.#rootsOf(path, workspace))
      for (const root of roots) if (!this.#projects.has(root)) this.#launch(root, workspace)
    }
  }

  #rootsOf(path: string, workspace: string): string[] {
    const { config } = this.shared.flags
    return config ? [dirname(config)].filter(existsSync) : rootsAbove(path, workspace)
  }

  #drop(root: string): void {
    this.#projects.get(root)?.stop()
    this.#projects.delete(root)
    this.#findings.clear(root)
  }

  #launch(root: string, workspace: string): void {
    const { connection } = this
    const project: ProjectProcess = new ProjectProcess(
      { ...this.shared, root, workspace },
      {
        printed: (text) => connection.console.log(text.trimEnd()),
        failed: (reason) => this.#reportFailure(project, reason),
        outdated: () => {
          this.#drop(root)
          if (this.#rootsOf(root, workspace).includes(root)) this.#launch(root, workspace)
          this.#review()
        },
      },
    )
    this.#projects.set(root, project)
    project.connection.onNotification(PublishDiagnosticsNotification.type, (params) =>
      this.#findings.set(root, params),
    )
    project.connection.onNotification(ShowMessageNotification.type, (params) =>
      connection.sendNotification(ShowMessageNotification.type, params),
    )
    project.connection.onNotification(TEXTS_CHANGED, () => this.#refreshHints())
    for (const document of this.documents.all()) this.changed(document, [project])
  }

  #reportFailure({ start, configFile }: ProjectProcess, message: string): void {
    const range = Range.create(0, 0, 0, 0)
    const severity = DiagnosticSeverity.Error
    this.#findings.clear(start.root)
    this.#findings.set(start.root, {
      uri: pathToFileURL(configFile).href,
      diagnostics: [{ range, message, severity, code: 'INVALID_CONFIG', source: 't18n' }],
    })
    this.#refreshHints()
  }

  #refreshHints(): void {
    if (!this.shared.capabilities.workspace?.inlayHint?.refreshSupport) return
    this.connection.languages.inlayHint.refresh().catch(() => {})
  }
}
