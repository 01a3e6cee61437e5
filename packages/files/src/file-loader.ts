import type { Loader, Warn } from '@t18n/core/loaders/loader.js'
import type { Mapping } from '@t18n/core/source/tree.js'
import { normalizeLocale } from '@t18n/locales'
import { CatalogFolder, type FileLoaderOptions } from './catalog-folder.js'
import { mergeFiles } from './merge.js'
import { type Stamp, stampOf } from './watch/stamp.js'
import { Watcher } from './watch/watcher.js'

export type { FileLoaderOptions } from './catalog-folder.js'
export type { FormatContext, FormatReader } from './formats/format.js'

/** Loads translations from a folder of YAML, JSON and PO files, or of formats of your own. */
export class FileLoader implements Loader {
  readonly #folder: CatalogFolder
  /** By locale, the files as they were last read, so that `watch` sees a change made before it. */
  readonly #loaded = new Map<string, [string, Stamp | undefined][]>()

  /** @param dir A path or a file URL. A missing folder or a bad option throws here. */
  constructor(dir: string | URL, options?: FileLoaderOptions) {
    this.#folder = new CatalogFolder(dir, options)
  }

  /** The codes of the locales that have files, from the files' paths alone. */
  available(): string[] {
    return [...new Set(this.#folder.list().map((file) => file.locale))].sort()
  }

  /** Reads and merges the files of one locale. */
  load(locale: string, warn?: Warn): Mapping {
    const code = normalizeLocale(locale)
    const files = this.#folder.list().filter((file) => file.locale === code)
    if (code && (files.length || this.#loaded.has(code))) {
      this.#loaded.set(
        code,
        files.map(({ path }) => [path, stampOf(path)]),
      )
    }
    const contents = files.map((file) => this.#folder.read(file))
    for (const warning of contents.flatMap(({ warnings }) => warnings)) warn?.(warning)
    return mergeFiles(contents, warn)
  }

  /** Calls `onChange` after files change, until the function it gives is called. The process can still exit. */
  watch(onChange: () => void, warn: Warn = () => {}): () => void {
    const loaded = new Map([...this.#loaded.values()].flat())
    const watcher = new Watcher(this.#folder, loaded, onChange, warn)
    return () => watcher.stop()
  }
}
