import type {
  Connection,
  Diagnostic,
  PublishDiagnosticsParams,
  TextDocuments,
} from 'vscode-languageserver'
import type { TextDocument } from 'vscode-languageserver-textdocument'

/** Joins the diagnostics of the projects, since several may share a file. */
export class Findings {
  /** By the URI, and then by the project's root. */
  readonly #published = new Map<string, Map<string, PublishDiagnosticsParams>>()

  constructor(
    private readonly connection: Connection,
    private readonly documents: TextDocuments<TextDocument>,
  ) {}

  set(root: string, params: PublishDiagnosticsParams): void {
    // The project is at work on the newer text.
    if (!this.#isCurrent(params)) return
    const byRoot = this.#published.get(params.uri) ?? new Map()
    this.#published.set(params.uri, byRoot.set(root, params))
    if (!params.diagnostics.length) byRoot.delete(root)
    this.#publish(params.uri, params.version)
  }

  clear(root: string): void {
    for (const [uri, byRoot] of this.#published) if (byRoot.delete(root)) this.#publish(uri)
  }

  #isCurrent({ uri, version }: PublishDiagnosticsParams): boolean {
    return version === undefined || version === this.documents.get(uri)?.version
  }

  #publish(uri: string, version?: number): void {
    const all = [...(this.#published.get(uri)?.values() ?? [])]
    if (!all.length) this.#published.delete(uri)
    const lists = all.filter((each) => this.#isCurrent(each)).map((each) => each.diagnostics)
    const diagnostics = lists.length > 1 ? distinct(lists.flat()) : lists.flat()
    void this.connection.sendDiagnostics({ uri, version, diagnostics })
  }
}

function distinct(diagnostics: Diagnostic[]): Diagnostic[] {
  return [...new Map(diagnostics.map((each) => [JSON.stringify(each), each])).values()]
}
