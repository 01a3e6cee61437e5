import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import type { Application } from '@t18n/build/scanner/application.js'
import { Sources } from '@t18n/build/scanner/disk/files.js'
import { Scanner } from '@t18n/build/scanner/incremental/scanner.js'
import type { Scan } from '@t18n/build/scanner/scan.js'
import { isWithin } from '@t18n/files/disk.js'
import { applySplices } from '@t18n/files/formats/editing/splice.js'
import { formatOf } from '@t18n/files/layout/placement.js'
import { type Edit, editsByFile } from './edits/edit.js'
import { Lock } from './lock/lock.js'
import { Model } from './model/model.js'
import type { Settings } from './settings.js'
import { decodeCatalogFile } from './translations/files.js'
import {
  surveyTranslations,
  type Translations,
  withoutReadings,
} from './translations/translations.js'

/**
 * The config, the translations and the code that uses them. Each is read when it is first needed,
 * and stays the same object until an update changes it, so none of them may be written to.
 */
export class Project {
  #unsaved = new Map<string, string | null>()
  #translations: Translations | undefined
  #areTranslationsCurrent = false
  #model: Model | undefined
  #lock: Lock | undefined
  #sources: Sources | undefined
  readonly #scanner = new Scanner()

  constructor(readonly settings: Settings) {}

  /**
   * Takes note of a change. Nothing is read until it is asked for, so this never throws.
   *
   * @param file Without a text, it may also be a folder.
   * @param text An editor's unsaved content. Without it, the disk counts again: the file was
   * changed, made or deleted there, or the editor has closed it.
   */
  update(file: string, text?: string): void {
    this.#change(resolve(file), text)
  }

  /** @param text `null` for a file that counts as deleted. */
  #change(path: string, text?: string | null): void {
    if (text === undefined) this.#unsaved.delete(path)
    else if (text === this.#unsaved.get(path)) return
    else this.#unsaved.set(path, text)

    const { dir, extensions = [] } = this.settings
    const touches = (other: string) => isWithin(path, other) || isWithin(other, path)
    const readings = [...(this.#translations?.readings.values() ?? [])]
    if (touches(resolve(dir))) {
      this.#translations &&= withoutReadings(this.#translations, path)
      this.#areTranslationsCurrent = false
    }
    if (touches(Lock.pathFor(this.settings))) this.#lock = undefined
    if (extensions.some(touches)) this.#model = undefined
    // Code that imports a catalog file does not depend on what is in it.
    const isCatalogFile = readings.some(({ file }) => file.path === path)
    this.#sources?.update(path, isCatalogFile)
  }

  /** The project as it would be after some edits. Neither the disk nor this project changes. */
  after(edits: readonly Edit[]): Project {
    const project = new Project(this.settings)
    project.#unsaved = new Map(this.#unsaved)
    project.#translations = this.#translations
    project.#sources = this.#sources?.copy(project.#unsaved)
    for (const [file, own] of editsByFile(edits)) {
      const isRemoved = own.some(({ removesFile }) => removesFile)
      project.#change(resolve(file), isRemoved ? null : applySplices(this.text(file), own))
    }
    return project
  }

  /** All that can be read. Its `errors` name the rest. */
  get translations(): Translations {
    if (!this.#translations || !this.#areTranslationsCurrent) {
      this.#translations = surveyTranslations(this.settings, this.#unsaved, this.#translations)
      this.#areTranslationsCurrent = true
    }
    return this.#translations
  }

  get model(): Model {
    const { translations } = this
    if (this.#model?.translations !== translations)
      this.#model = new Model(translations, this.#model)
    return this.#model
  }

  /** Undefined for a project that keeps none. To change it, take its `copy()`. */
  get lock(): Lock | undefined {
    this.#lock ??= Lock.read(this.settings, this.#unsaved)
    return this.#lock
  }

  /** Throws unless every translation file can be read, as it must be before any is edited. */
  requireReadable(): void {
    const { errors } = this.translations
    if (errors.length) throw new AggregateError(errors)
  }

  /** Whether a file is there, on the disk or unsaved. */
  has(file: string): boolean {
    const text = this.#unsaved.get(resolve(file))
    return text === undefined ? existsSync(file) : text !== null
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

  /**
   * What the code does with the keys. Undefined unless the settings have `src`.
   *
   * @param mayDraft As for `Scanner.scan`.
   */
  async scan(mayDraft = false): Promise<Scan | undefined> {
    const application = this.#application()
    return application && this.#scanner.scan(application, this.model.known, mayDraft)
  }

  #application(): Application | undefined {
    const { src, names } = this.settings
    this.#sources ??= src && new Sources(src, { names }, this.#unsaved)
    return this.#sources?.application
  }
}
