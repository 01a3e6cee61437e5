// An editor, as far as the tests need one.
import { spawn } from 'node:child_process'
import { EventEmitter, once } from 'node:events'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { createMessageConnection } from 'vscode-languageserver/node'
import { TextDocument } from 'vscode-languageserver-textdocument'

const bin = fileURLToPath(new URL('../../entries/bin.js', import.meta.url))
const PATIENCE_MS = 60_000

export const CAPABILITIES = {
  workspace: { workspaceFolders: true, workspaceEdit: { documentChanges: true } },
  textDocument: { codeAction: { resolveSupport: { properties: ['edit'] } } },
}

/** Files are named from `dir`. A place is a text of the file, with `|` for the cursor. */
export class Files {
  /** Those that are open. */
  documents = new Map()

  constructor(dir) {
    this.dir = dir
  }

  uriOf = (name) => pathToFileURL(join(this.dir, name)).href
  nameOf = (uri) => relative(this.dir, fileURLToPath(uri))

  text(name) {
    const path = join(this.dir, name)
    return this.documents.get(name)?.text ?? (existsSync(path) ? readFileSync(path, 'utf8') : '')
  }

  lines = (name) => TextDocument.create('', '', 0, this.text(name))
  positionAt = (name, offset) => this.lines(name).positionAt(offset)
  textAt = (name, range) => this.lines(name).getText(range)

  position(name, place) {
    const at = this.text(name).indexOf(place.replace('|', ''))
    if (at < 0) throw new Error(`${name} has no ${place}`)
    return this.positionAt(name, at + Math.max(0, place.indexOf('|')))
  }

  /** `src/a.ts:3 total`, with the text in the range. */
  describe({ uri, range }) {
    const name = this.nameOf(uri)
    return `${name}:${range.start.line + 1} ${this.textAt(name, range)}`
  }
}

export class Client extends Files {
  /** What the server has logged, and what it has shown. */
  log = []
  messages = []
  #published = new Map()
  #events = new EventEmitter()

  /** @param command The server's program and arguments, after `node`. */
  static async start(dir, { command = [bin, 'lsp', '--stdio'], ...params } = {}) {
    const client = new Client(dir, spawn(process.execPath, command, { cwd: dir }))
    const rootUri = pathToFileURL(dir).href
    await client.send('initialize', { rootUri, capabilities: CAPABILITIES, ...params })
    await client.notify('initialized', {})
    return client
  }

  constructor(dir, child) {
    super(dir)
    this.child = child
    child.stderr.on('data', (text) => this.log.push(String(text)))
    this.connection = createMessageConnection(child.stdout, child.stdin)
    this.connection.onNotification((method, params) => {
      if (method === 'window/logMessage') this.log.push(params.message)
      if (method === 'window/showMessage') this.messages.push(params.message)
      if (params?.diagnostics) this.#published.set(this.nameOf(params.uri), params)
      this.#events.emit('news')
    })
    this.connection.onRequest(() => null)
    this.connection.listen()
  }

  send = (...request) => this.connection.sendRequest(...request)
  notify = (...notification) => this.connection.sendNotification(...notification)

  async stop() {
    const exited = once(this.child, 'exit')
    await this.send('shutdown')
    await this.notify('exit')
    return (await exited)[0]
  }

  /** Opens the document if need be, and gives it this text. */
  type(name, text = this.text(name)) {
    const version = (this.documents.get(name)?.version ?? 0) + 1
    const textDocument = { uri: this.uriOf(name), version }
    this.documents.set(name, { version, text })
    const languageId = name.endsWith('.ts') ? 'typescript' : ''
    return version === 1
      ? this.notify('textDocument/didOpen', { textDocument: { ...textDocument, languageId, text } })
      : this.notify('textDocument/didChange', { textDocument, contentChanges: [{ text }] })
  }

  save(name) {
    writeFileSync(join(this.dir, name), this.text(name))
    return this.notify('textDocument/didSave', { textDocument: { uri: this.uriOf(name) } })
  }

  close(name) {
    this.documents.delete(name)
    this.#published.delete(name)
    return this.notify('textDocument/didClose', { textDocument: { uri: this.uriOf(name) } })
  }

  ask(method, name, place, more) {
    const position = this.position(name, place)
    const params = { textDocument: { uri: this.uriOf(name) }, position, ...more }
    return this.send(`textDocument/${method}`, params)
  }

  /** The text with each inlay hint in «». */
  async withHints(name) {
    const range = { start: { line: 0, character: 0 }, end: this.positionAt(name, Infinity) }
    const params = { textDocument: { uri: this.uriOf(name) }, range }
    const hints = (await this.send('textDocument/inlayHint', params)) ?? []
    const edits = hints.map(({ position, label }) => ({
      range: { start: position, end: position },
      newText: `«${label}»`,
    }))
    return TextDocument.applyEdits(this.lines(name), edits)
  }

  /** Applies a workspace edit to the documents, and saves none. */
  apply({ changes = {}, documentChanges = [] }) {
    const edited = documentChanges.filter(({ edits }) => edits)
    const all = edited.map(({ textDocument, edits }) => [textDocument.uri, edits])
    for (const [uri, edits] of [...Object.entries(changes), ...all]) {
      const name = this.nameOf(uri)
      this.type(name, TextDocument.applyEdits(this.lines(name), edits))
    }
  }

  /** Waits until a function gives something. It is called after each message of the server. */
  async until(find) {
    const signal = AbortSignal.timeout(PATIENCE_MS)
    while (!find()) {
      await once(this.#events, 'news', { signal }).catch(() => {
        throw new Error(`In vain: ${find}\n${[...this.findings(), ...this.log].join('\n')}`)
      })
    }
    return find()
  }

  /** Those of an open document's present text. */
  async diagnostics(name) {
    const { version } = this.documents.get(name)
    await this.until(() => this.#published.get(name)?.version === version)
    return this.#published.get(name).diagnostics
  }

  publishedFor = (name) => this.#published.get(name)?.diagnostics

  /** All that stand now, as `i18n/de.yml:2 text CODE`. */
  findings() {
    const lines = [...this.#published.values()].flatMap(({ uri, diagnostics }) =>
      diagnostics.map(({ range, code }) => `${this.describe({ uri, range })} ${code}`),
    )
    return lines.sort()
  }

  /** Waits until the findings are just these. */
  expectFindings(expected) {
    return this.until(() => this.findings().join('\n') === expected.toSorted().join('\n'))
  }
}
