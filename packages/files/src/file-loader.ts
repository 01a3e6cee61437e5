import type { Loader, Warn } from '@t18n/core/loaders/loader.js'
import { Opaque } from '@t18n/core/opaque.js'
import type { Mapping } from '@t18n/core/source/tree.js'
import type { SyntaxName } from '@t18n/core/syntaxes/syntax.js'
import { normalizeLocale, type Position, T18nError } from '@t18n/locales'
import { CatalogFolder, type FileLoaderOptions } from './catalog-folder.js'
import { valueAt } from './formats/editing/leaves.js'
import { mergeFiles } from './merge.js'
import type { FileContents } from './reader.js'
import { type Stamp, stampOf } from './watch/stamp.js'
import { Watcher } from './watch/watcher.js'

export type { FileLoaderOptions } from './catalog-folder.js'
export type { FormatContext, FormatReader } from './formats/format.js'

/** Loads translations from a folder of YAML, JSON and PO files, or of formats of your own. */
export class FileLoader extends Opaque implements Loader {
  /** The option `syntax`. */
  readonly syntax?: SyntaxName
  readonly #folder: CatalogFolder
  /** By locale, the files as they were last read, so that `watch` sees a change made before it. */
  readonly #loaded = new Map<string, [string, Stamp | undefined][]>()
  /** Its own syntax, or else that of the catalog that has last asked. */
  #syntaxInForce?: SyntaxName
  /** Broken messages come many at a time, and the files are parsed once for all of them. */
  #located?: { locale: string; contents: FileContents[] }

  /** @param dir A path or a file URL. A missing folder or a bad option throws here. */
  constructor(dir: string | URL, options?: FileLoaderOptions) {
    super()
    this.#folder = new CatalogFolder(dir, options)
    this.syntax = this.#folder.syntax
    this.#syntaxInForce = this.syntax
  }

  /**
   * The codes of the locales that have files. No file is parsed.
   *
   * @param syntax The catalog's, for a loader that has none of its own.
   */
  available(syntax?: SyntaxName): string[] {
    return [...new Set(this.#folder.list(this.#settle(syntax)).map((file) => file.locale))].sort()
  }

  /** Reads and merges the files of one locale. */
  load(locale: string, warn?: Warn, syntax?: SyntaxName): Mapping {
    const inForce = this.#settle(syntax)
    this.#located = undefined
    const code = normalizeLocale(locale)
    const files = this.#folder.list(inForce).filter((file) => file.locale === code)
    if (code && (files.length || this.#loaded.has(code))) {
      this.#loaded.set(
        code,
        files.map(({ path }) => [path, stampOf(path)]),
      )
    }
    const contents = files.map((file) => this.#folder.read(file, inForce))
    for (const warning of contents.flatMap(({ warnings }) => warnings)) warn?.(warning)
    return mergeFiles(contents, warn)
  }

  /** @internal Where a key is written. The files are read again, since only a warning asks. */
  locate(locale: string, keys: readonly string[]): Position | undefined {
    const file = this.#contentsOf(locale).findLast(({ namespace, tree }) => {
      const isBelow = namespace.every((key, index) => key === keys[index])
      return isBelow && valueAt(tree, keys.slice(namespace.length)) != null
    })
    return file?.locate(keys.slice(file.namespace.length))
  }

  /** Calls `onChange` after files change, until the function it gives is called. The process can still exit. */
  watch(onChange: () => void, warn: Warn = () => {}): () => void {
    const loaded = new Map([...this.#loaded.values()].flat())
    const place = (paths: readonly string[]) =>
      this.#folder.place(paths, undefined, this.#syntaxInForce)
    const watcher = new Watcher({ path: this.#folder.path, place }, loaded, onChange, warn)
    return () => watcher.stop()
  }

  #settle(given?: SyntaxName): SyntaxName | undefined {
    this.#syntaxInForce = this.syntax ?? given ?? this.#syntaxInForce
    return this.syntax ?? given
  }

  #contentsOf(locale: string): FileContents[] {
    if (this.#located?.locale === locale) return this.#located.contents
    const syntax = this.#syntaxInForce
    let contents: FileContents[] = []
    try {
      const files = this.#folder.list(syntax).filter((file) => file.locale === locale)
      contents = files.map((file) => this.#folder.read(file, syntax))
    } catch (error) {
      // The files have changed since they were loaded. The warning can do without a place.
      if (!(error instanceof T18nError)) throw error
    }
    this.#located = { locale, contents }
    queueMicrotask(() => {
      this.#located = undefined
    })
    return contents
  }
}
