// The process of one project. Its working directory is the project's folder.
import { resolve } from 'node:path'
import { describeError, messageOf } from '@t18n/project/io/describe.js'
import {
  type CancellationToken,
  createMessageConnection,
  IPCMessageReader,
  IPCMessageWriter,
  LSPErrorCodes,
  ResponseError,
} from 'vscode-languageserver/node'
import { Diagnostics } from '../features/diagnostics.js'
import { FEATURES, type Feature } from '../features/index.js'
import { renewTypes } from '../features/types.js'
import {
  CHANGED,
  CLOSED,
  CONFIG_FILES,
  SAVED,
  START,
  type Start,
  TEXTS_CHANGED,
} from '../protocol.js'
import { DiskEvents } from './disk-events.js'
import { problemsOf } from './errors.js'
import { Session } from './session.js'
import { configFiles, openProject } from './settings.js'

/** Long enough for the changes that came in during the last check to be taken together. */
const CHECK_DELAY_MS = 2
/** A draft is corrected at a pause in the typing, since nothing is answered meanwhile. */
const PAUSE_MS = 250

export function serveProject(): void {
  process.on('disconnect', () => process.exit())
  new Worker().connection.listen()
}

class Worker {
  readonly connection = createMessageConnection(
    new IPCMessageReader(process),
    new IPCMessageWriter(process),
  )
  #session: Session | undefined
  #queue: Promise<unknown> = Promise.resolve()
  #timer: NodeJS.Timeout | undefined
  #haveTextsChanged = true
  readonly #diagnostics = new Diagnostics()
  readonly #disk = new DiskEvents(resolve('.'), (paths) =>
    this.#change(paths, (session) => session.changeOnDisk(paths)),
  )

  constructor() {
    const { connection } = this
    connection.onRequest(START, (start) => this.#inTurn(() => this.#start(start)))
    connection.onNotification(CHANGED, (document) =>
      this.#change([document], (session) => session.change(document)),
    )
    connection.onNotification(CLOSED, (closed) =>
      this.#change([closed], (session) => session.close(closed.uri)),
    )
    connection.onNotification(SAVED, ({ uri }) => this.#run((session) => renewTypes(session, uri)))
    for (const [method, feature] of Object.entries(FEATURES)) {
      connection.onRequest(method, (params: never, token: CancellationToken) =>
        this.#inTurn(() => (token.isCancellationRequested ? null : this.#answer(feature, params))),
      )
    }
  }

  /** One task at a time, so that no change arrives between the steps of another task. */
  #inTurn<Result>(task: () => Result | Promise<Result>): Promise<Result> {
    const result = this.#queue.then(task)
    this.#queue = result.catch(() => {})
    return result
  }

  #run(task: (session: Session) => unknown): void {
    this.#inTurn(() => this.#session && task(this.#session)).catch(console.error)
  }

  async #start(start: Start): Promise<string | null> {
    await this.connection.sendNotification(CONFIG_FILES, { files: await configFiles(start.flags) })
    try {
      this.#session = new Session(await openProject(start.flags), start, this.connection)
    } catch (error) {
      return problemsOf(error).map(messageOf).join('\n')
    }
    this.#disk.followTrees(this.#session.folders)
    this.#checkSoon()
    return null
  }

  #change(changed: readonly (string | { uri: string })[], apply: (session: Session) => void): void {
    this.#run((session) => {
      apply(session)
      this.#haveTextsChanged ||= changed.some(
        (each) =>
          typeof each === 'string' || session.isInCatalog(session.documents.fileOf(each.uri) ?? ''),
      )
      this.#checkSoon()
    })
  }

  #checkSoon(mayDraft = true): void {
    clearTimeout(this.#timer)
    const check = () => this.#run((session) => this.#check(session, mayDraft))
    this.#timer = setTimeout(check, mayDraft ? CHECK_DELAY_MS : PAUSE_MS)
  }

  async #check(session: Session, mayDraft: boolean): Promise<void> {
    if (await this.#diagnostics.publish(session, mayDraft)) this.#checkSoon(false)
    if (this.#haveTextsChanged) await this.connection.sendNotification(TEXTS_CHANGED)
    this.#haveTextsChanged = false
    this.#disk.followFiles(await session.files())
  }

  /** A broken file has its finding already, so only a request that the user waits for names it. */
  async #answer({ answer, isDeliberate }: Feature, params: never): Promise<unknown> {
    try {
      return (this.#session && (await answer(this.#session, params))) ?? null
    } catch (error) {
      const reason = explain(error)
      if (isDeliberate) throw new ResponseError(LSPErrorCodes.RequestFailed, reason)
      return null
    }
  }
}

function explain(error: unknown): string {
  try {
    const say = (each: Parameters<typeof messageOf>[0]) =>
      each.file ? describeError(each) : messageOf(each)
    return problemsOf(error).map(say).join('\n')
  } catch {
    console.error(error)
    return String(error)
  }
}
