import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import type { Mapping, T18nError } from '@t18n/core'
import { CatalogFolder, FileLoader, type FileLoaderOptions } from '@t18n/files'

type Syntax = FileLoaderOptions['syntax']

/** A file loader that parses a locale again only if its files differ, so an edit costs one locale. */
export class Folder extends FileLoader {
  readonly #folder: CatalogFolder
  readonly #parsed = new Map<string, { digest: string; tree: Mapping }>()

  constructor(dir: string | URL, options?: FileLoaderOptions) {
    super(dir, options)
    this.#folder = new CatalogFolder(dir, options)
  }

  /** The folder and its translation files. */
  get paths(): string[] {
    return [this.#folder.path, ...this.#folder.list().map(({ path }) => path)]
  }

  override load(locale: string, warn?: (warning: T18nError) => void, syntax?: Syntax): Mapping {
    const digest = this.#digest(locale, this.syntax ?? syntax)
    let parsed = this.#parsed.get(locale)
    if (!digest || parsed?.digest !== digest) {
      parsed = { digest, tree: super.load(locale, warn, syntax) }
      this.#parsed.set(locale, parsed)
    }
    return parsed.tree
  }

  #digest(locale: string, syntax?: Syntax): string {
    const hash = createHash('sha256')
    try {
      for (const { path } of this.#folder.list(syntax).filter((file) => file.locale === locale)) {
        hash.update(`\0${path}\0`).update(readFileSync(path))
      }
    } catch {
      // The loader meets the same failure, and explains it.
      return ''
    }
    return hash.digest('hex')
  }
}
