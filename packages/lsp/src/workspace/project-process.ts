import { type ChildProcess, fork } from 'node:child_process'
import { existsSync, unwatchFile, watchFile } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import {
  createMessageConnection,
  IPCMessageReader,
  IPCMessageWriter,
  type MessageConnection,
  type NotificationType,
} from 'vscode-languageserver/node'
import { CONFIG_FILES, START, type Start } from '../protocol.js'
import { configFilesIn } from './roots.js'

const POLL_MS = 300

export interface ProcessEvents {
  /** The config or its imports have changed. */
  outdated(): void
  failed(reason: string): void
  /** Whatever the process prints, which must stay out of the protocol's stream. */
  printed(text: string): void
}

/** One run of a project's config, in a process that then answers for the project. */
export class ProjectProcess {
  readonly connection: MessageConnection
  state: 'starting' | 'ready' | 'failed' | 'stopped' = 'starting'
  readonly #child: ChildProcess
  readonly #watched = new Set<string>()
  readonly #onChange: (now: { ctimeMs: number }, before: { ctimeMs: number }) => void

  constructor(
    readonly start: Start,
    private readonly events: ProcessEvents,
  ) {
    const child = fork(commandFor(start.root), ['lsp', '--project'], {
      cwd: start.root,
      stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    })
    this.#child = child
    for (const stream of [child.stdout, child.stderr]) {
      stream?.setEncoding('utf8').on('data', events.printed)
    }
    child.on('error', (error) => this.#fail(`The project's process failed: ${error.message}`))
    child.on('exit', (status, signal) => {
      const cause = signal ?? `status ${status}`
      this.#fail(`The process that runs the config has ended (${cause}). Save a file to try again.`)
    })

    // A file that is not there is reported once as well, with no change.
    this.#onChange = (now, before) => now.ctimeMs !== before.ctimeMs && events.outdated()
    this.#watch(configFilesIn(start.root))
    this.connection = createMessageConnection(
      new IPCMessageReader(child),
      new IPCMessageWriter(child),
    )
    this.connection.onNotification(CONFIG_FILES, ({ files }) => this.#watch(files))
    this.connection.listen()
    this.connection.sendRequest(START, start).then(
      (reason) => (reason ? this.#fail(reason) : this.#becomeReady()),
      // The process has ended, and its event says how.
      () => {},
    )
  }

  get isAlive(): boolean {
    return this.state === 'starting' || this.state === 'ready'
  }

  /** Where a fault of the whole project is shown. */
  get configFile(): string {
    const { flags, root } = this.start
    const found = flags.config ?? configFilesIn(root).find((file) => existsSync(file))
    return found ?? join(root, 'package.json')
  }

  tell<Params>(type: NotificationType<Params>, params: Params): void {
    if (!this.isAlive || !this.#child.connected) return
    this.connection.sendNotification(type.method, params).catch(() => {})
  }

  stop(): void {
    this.#end('stopped')
    for (const file of this.#watched) unwatchFile(file, this.#onChange)
  }

  #becomeReady(): void {
    if (this.isAlive) this.state = 'ready'
  }

  #fail(reason: string): void {
    if (!this.isAlive) return
    this.#end('failed')
    this.events.failed(reason)
  }

  #end(state: 'failed' | 'stopped'): void {
    this.state = state
    this.connection.dispose()
    // A config in an endless loop hears no other signal.
    this.#child.kill('SIGKILL')
  }

  #watch(files: readonly string[]): void {
    for (const file of files.filter((each) => !this.#watched.has(each))) {
      this.#watched.add(file)
      watchFile(file, { interval: POLL_MS, persistent: false }, this.#onChange)
    }
  }
}

/** The config adds its filters to the copy of t18n that it imports, so that copy is to run it. */
function commandFor(root: string): string {
  const ours = installationAt(import.meta.url)
  try {
    const theirs = installationAt(join(root, 'package.json'))
    return theirs.version === ours.version ? theirs.command : ours.command
  } catch {
    return ours.command
  }
}

function installationAt(importer: string): { version: string; command: string } {
  const load = createRequire(importer)
  const manifest = load.resolve('t18n/package.json')
  const { version, bin } = load(manifest)
  return { version, command: join(dirname(manifest), bin.t18n) }
}
