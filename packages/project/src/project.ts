import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import type { Application } from '@t18n/build/scanner/application.js'
import { Sources } from '@t18n/build/scanner/disk/files.js'
import { type Scan, scanUsage } from '@t18n/build/scanner/scan.js'
import { formatOf } from '@t18n/files/layout/placement.js'
import { applyEdits, type Edit, editsByFile } from './edits/edit.js'
import { readLargeText } from './io/read.js'
import { parseLock } from './lock/format.js'
import { Lock } from './lock/lock.js'
import { Model } from './model/model.js'
import type { Settings } from './settings.js'
import { decodeCatalogFile } from './translations/files.js'
import { surveyTranslations, type Translations } from './translations/translations.js'

/** The config, the translations and the code that uses them. Each is read when it is first needed. */
export class Project {
  #translations: Translations | undefined
  #model: Model | undefined
  #sources: Sources | undefined
  #unsaved = new Map<string, string>()
  #scan: Scan | undefined

  constructor(readonly settings: Settings) {}

  /**
   * Takes note of a change. Nothing is read until it is asked for, so this never throws.
   *
   * @param file Without a text, it may also be a folder.
   * @param text An editor's unsaved content. Without it, the disk counts again: the file was
   * changed, made or deleted there, or the editor has closed it.
   */
  update(file: string, text?: string): void {
    const path = resolve(file)
    if (text === undefined) this.#unsaved.delete(path)
    else if (text === this.#unsaved.get(path)) return
    else this.#unsaved.set(path, text)
    this.#sources?.update(path)
    this.#translations = undefined
    this.#model = undefined
    this.#scan = undefined
  }

  /** The project as it would be after some edits. Neither the disk nor this project changes. */
  after(edits: readonly Edit[]): Project {
    const project = new Project(this.settings)
    project.#unsaved = new Map(this.#unsaved)
    project.#sources = this.#sources?.copy(project.#unsaved)
    for (const [file, own] of editsByFile(edits)) {
      project.update(file, applyEdits(this.text(file), own))
    }
    return project
  }

  /** All that can be read. Its `errors` name the rest. */
  get translations(): Translations {
    this.#translations ??= surveyTranslations(this.settings, this.#unsaved)
    return this.#translations
  }

  get model(): Model {
    this.#model ??= new Model(this.translations)
    return this.#model
  }

  /** Undefined for a project that keeps none. */
  get lock(): Lock | undefined {
    const path = Lock.pathFor(this.settings)
    if (!this.has(path)) return undefined
    const { records, conflictLine } = parseLock(readLargeText(path, undefined, this.#unsaved), path)
    return new Lock(path, records, conflictLine)
  }

  /** Throws unless every translation file can be read, as it must be before any is edited. */
  requireReadable(): void {
    const { errors } = this.translations
    if (errors.length) throw new AggregateError(errors)
  }

  /** Whether a file is there, on the disk or unsaved. */
  has(file: string): boolean {
    return this.#unsaved.has(resolve(file)) || existsSync(file)
  }

  /** The text that the offsets of an edit count in. */
  text(file: string): string {
    if (!this.has(file)) return ''
    return decodeCatalogFile({ path: resolve(file), format: formatOf(file) }, this.#unsaved).text
  }

  /** Undefined unless the settings have `src`. */
  async application(): Promise<Application | undefined> {
    return this.#application()
  }

  /** What the code does with the keys. Undefined unless the settings have `src`. */
  async scan(): Promise<Scan | undefined> {
    const application = this.#application()
    this.#scan ??= application && scanUsage(application, this.model.known)
    return this.#scan
  }

  #application(): Application | undefined {
    const { src, names } = this.settings
    this.#sources ??= src && new Sources(src, { names }, this.#unsaved)
    return this.#sources?.application
  }
}
