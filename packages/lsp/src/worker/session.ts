import { dirname, resolve } from 'node:path'
import type { Application } from '@t18n/build/scanner/application.js'
import { namingsWithin } from '@t18n/build/scanner/incremental/namings.js'
import type { ModuleScan } from '@t18n/build/scanner/module.js'
import type { Namings } from '@t18n/build/scanner/namings/namings.js'
import { scanInDetail } from '@t18n/build/scanner/scan.js'
import { isWithin } from '@t18n/files/disk.js'
import { Lock } from '@t18n/project/lock/lock.js'
import { hasSameKeys } from '@t18n/project/model/changes.js'
import type { Node } from '@t18n/project/model/node.js'
import type { Project } from '@t18n/project/project.js'
import { type MessageConnection, MessageType, ShowMessageNotification } from 'vscode-languageserver'
import type { OpenDocument, Start } from '../protocol.js'
import { Documents, type View } from './documents.js'

const MAX_LINES = 5

/** A project as one editor sees it. This is what every feature is given. */
export class Session {
  readonly documents: Documents
  #scanned: { application: Application; known: Node; namings: Namings } | undefined

  constructor(
    readonly project: Project,
    readonly start: Start,
    readonly connection: MessageConnection,
  ) {
    const { root, workspace } = start
    this.documents = new Documents(isWithin(root, workspace) ? workspace : root)
  }

  change(document: OpenDocument): void {
    const file = this.documents.fileOf(document.uri)
    if (!file) return
    this.documents.open.set(file, document)
    this.project.update(file, document.text)
  }

  close(uri: string): void {
    const file = this.documents.fileOf(uri)
    if (file && this.documents.open.delete(file)) this.project.update(file)
  }

  /** An open document's text stays the editor's, whatever happens on the disk. */
  changeOnDisk(paths: readonly string[]): void {
    for (const path of paths) if (!this.documents.open.has(path)) this.project.update(path)
  }

  /** Tells the user what an edit has left for them to do. */
  warn(lines: readonly string[]): void {
    if (!lines.length) return
    const more =
      lines.length > MAX_LINES ? [`… and ${lines.length - MAX_LINES} more, in the log.`] : []
    if (more.length) console.warn(lines.join('\n'))
    const message = [...lines.slice(0, MAX_LINES), ...more].join('\n')
    void this.connection.sendNotification(ShowMessageNotification.type, {
      type: MessageType.Warning,
      message,
    })
  }

  view(file: string): View {
    return this.documents.view(file, this.project)
  }

  /** Undefined unless the document is one of the project's translation files, or of its code. */
  async viewOf(uri: string): Promise<View | undefined> {
    const file = this.documents.fileOf(uri)
    return file && (await this.owns(file)) ? this.view(file) : undefined
  }

  async owns(file: string): Promise<boolean> {
    return this.isInCatalog(file) || !!(await this.moduleOf(file))
  }

  isInCatalog(file: string): boolean {
    return isWithin(file, this.project.settings.dir)
  }

  async moduleOf(file: string): Promise<ModuleScan | undefined> {
    const application = await this.project.application()
    return application?.modules.find((module) => module.file === file)
  }

  /** Where the code writes each key. Undefined for a project without code. */
  async namings(): Promise<Namings | undefined> {
    const application = await this.project.application()
    if (!application) return
    const { known } = this.project.model
    if (this.#scanned?.application !== application || !hasSameKeys(this.#scanned.known, known)) {
      this.#scanned = { application, known, namings: scanInDetail(application, known).namings }
    }
    return this.#scanned.namings
  }

  /** Those of one file, which most files give without a look at the others. */
  async namingsIn(file: string): Promise<Namings | undefined> {
    const application = await this.project.application()
    const own = application && namingsWithin(file, application, this.project.model.known)
    return own ?? this.namings()
  }

  /** The folders in which a new file may matter. */
  get folders(): string[] {
    const { dir, extensions = [], src = [] } = this.project.settings
    const globless = src.map((path) => {
      const magic = path.search(/[*?{[]/)
      return magic < 0 ? path : dirname(`${path.slice(0, magic)}*`)
    })
    return [dir, ...extensions, ...globless]
  }

  /** The files that matter, and may lie outside those folders. */
  async files(): Promise<string[]> {
    const { modules = [] } = (await this.project.application().catch(() => undefined)) ?? {}
    const own = modules.filter(({ isBuilt }) => !isBuilt).map(({ file }) => file)
    return [resolve('package.json'), Lock.pathFor(this.project.settings), ...own]
  }
}
