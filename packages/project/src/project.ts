import type { Application } from '@t18n/build/scanner/application.js'
import { readApplication } from '@t18n/build/scanner/disk/files.js'
import { type Scan, scanUsage } from '@t18n/build/scanner/scan.js'
import { readText } from './edits/disk.js'
import { Lock } from './lock/lock.js'
import { Model } from './model/model.js'
import type { Settings } from './settings.js'
import { surveyTranslations, type Translations } from './translations/translations.js'

/** The config, the translations and the code that uses them. Each is read when it is first needed. */
export class Project {
  #translations: Translations | undefined
  #model: Model | undefined
  #application: Promise<Application> | undefined
  #scan: Scan | undefined

  constructor(readonly settings: Settings) {}

  /** All that can be read. Its `errors` name the rest. */
  get translations(): Translations {
    this.#translations ??= surveyTranslations(this.settings)
    return this.#translations
  }

  get model(): Model {
    this.#model ??= new Model(this.translations)
    return this.#model
  }

  /** Undefined for a project that keeps none. */
  get lock(): Lock | undefined {
    return Lock.read(this.settings)
  }

  /** Throws unless every translation file can be read, as it must be before any is edited. */
  requireReadable(): void {
    const { errors } = this.translations
    if (errors.length) throw new AggregateError(errors)
  }

  /** The text that the offsets of an edit count in. */
  text(file: string): string {
    return readText(file)
  }

  /** Undefined unless the settings have `src`. */
  async application(): Promise<Application | undefined> {
    const { src, names } = this.settings
    this.#application ??= src && readApplication(src, { names })
    return this.#application
  }

  /** What the code does with the keys. Undefined unless the settings have `src`. */
  async scan(): Promise<Scan | undefined> {
    const application = await this.application()
    this.#scan ??= application && scanUsage(application, this.model.known)
    return this.#scan
  }
}
