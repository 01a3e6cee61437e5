import { join } from 'node:path'
import { emptyMapping, type Mapping, type Tree } from '@t18n/core/source/tree.js'
import { T18nError } from '@t18n/locales'
import { resolveFolder } from './disk.js'
import type { Format, FormatReader } from './formats/format.js'
import { type Formats, resolveFormats } from './formats/registry.js'
import { conventionalLayout } from './layout/conventional.js'
import { rootLocaleOf } from './layout/declared-locale.js'
import { isKnown } from './layout/locale-name.js'
import { patternLayout } from './layout/pattern.js'
import { type CatalogFile, formatOf, type Layout, type RootLocale } from './layout/placement.js'
import { type Candidate, candidatesAmong, RareLanguages } from './layout/rare-languages.js'
import { type FileContents, readContents } from './reader.js'
import { findSkipped } from './skipped.js'
import { walk } from './walk.js'

export interface FileLoaderOptions {
  /** How paths name the locale and namespace, such as `'{namespace}.{locale}.{ext}'`. */
  pattern?: string | readonly string[]
  /** Readers for formats of your own, by file extension: `{ xml: (text) => tree }`. */
  formats?: Readonly<Record<string, FormatReader>>
}

export type { CatalogFile }

/** A folder of translation files, as the loader and the tools both see it. Each call looks at the disk anew. */
export class CatalogFolder {
  /** The absolute path. */
  readonly path: string
  readonly #formats: Formats
  readonly #layout: Layout
  readonly #pattern: FileLoaderOptions['pattern']
  readonly #rareLanguages = new RareLanguages((file) => this.#readTree(file))

  /** Throws for a missing folder or a bad option. */
  constructor(dir: string | URL, options: FileLoaderOptions = {}) {
    checkOptionNames(options)
    const { pattern, formats } = options
    this.#pattern = pattern
    this.#formats = resolveFormats(formats)
    this.#layout =
      pattern === undefined ? conventionalLayout : patternLayout(pattern, [...this.#formats.keys()])
    this.path = resolveFolder(dir)
  }

  /** The catalog files, in the order in which they are merged. Only a name such as `hyw.yml` makes it parse any. */
  list(): CatalogFile[] {
    return this.place(walk(this.path).files)
  }

  /**
   * The catalog files among some paths, which are below the folder and written with `/`.
   *
   * @param rootLocale Stands in for a look into the files, some of which may not be there yet.
   */
  place(
    paths: readonly string[],
    rootLocale: RootLocale = (name) => rootLocaleOf(join(this.path, name)),
  ): CatalogFile[] {
    const names = paths.filter((name) => this.#formats.has(formatOf(name)))
    let files = this.#layOut(names, rootLocale)
    if (this.#rareLanguages.confirm(this.#candidates(names, files))) {
      files = this.#layOut(names, rootLocale)
    }
    // A gettext template stands for the source language, so never for one that has PO files.
    const translated = new Set(files.map(({ format, locale }) => format === 'po' && locale))
    return files.filter(({ format, locale }) => format !== 'pot' || !translated.has(locale))
  }

  /** Reads one of the files that `list` gave. Throws a T18nError if it cannot be read right. */
  read(file: CatalogFile): FileContents {
    const contents = readContents(file, this.#formats.get(file.format) as Format)
    // Rails ignores the paths of its files, but a pattern has the last word.
    const isRails = contents.rootKey !== undefined && this.#layout === conventionalLayout
    return isRails ? { ...contents, namespace: [] } : contents
  }

  /**
   * A warning for each file that looks like a translation and is not among the catalog files.
   *
   * @param sourceTrees Gives the keys that a translation of the named file would have.
   */
  skipped(sourceTrees: (name: string) => Tree[]): T18nError[] {
    const contents = walk(this.path)
    return findSkipped({
      path: this.path,
      contents,
      placed: this.place(contents.files),
      pattern: this.#pattern,
      canRead: (format) => this.#formats.has(format),
      readTree: (file) => this.#readTree(file),
      sourceTrees,
    })
  }

  #layOut(names: readonly string[], rootLocale: RootLocale): CatalogFile[] {
    const placed = this.#layout(names, rootLocale, this.#rareLanguages.confirmed)
    return names.flatMap((name) => {
      const placement = placed.get(name)
      return placement ? { ...this.#describe(name), ...placement } : []
    })
  }

  #candidates(names: readonly string[], files: readonly CatalogFile[]): Candidate[] {
    // Any two letters can be a locale, so `hyw/ui.yml` was taken for one of `ui`.
    const isSure = ({ name, locale }: CatalogFile) =>
      !/(^|\/)[a-z]{3}\//.test(name) || isKnown(locale)
    const sure = files.filter(isSure)
    const settled = new Set(sure.map(({ name }) => name))
    const doubtful = names.filter((name) => !settled.has(name))
    return candidatesAmong(
      doubtful.map((name) => this.#describe(name)),
      sure,
    )
  }

  #describe(name: string): Pick<CatalogFile, 'path' | 'name' | 'format'> {
    return { path: join(this.path, name), name, format: formatOf(name) }
  }

  /** For a file that may be no translation, and so may be anything. */
  #readTree(file: CatalogFile): Mapping | undefined {
    try {
      return this.read(file).tree
    } catch (error) {
      if (!(error instanceof T18nError)) throw error
      // A list or a single value is well-formed, and has no keys.
      return error.code === 'INVALID_FILE' ? emptyMapping() : undefined
    }
  }
}

function checkOptionNames(options: unknown): void {
  const isObject = typeof options === 'object' && options !== null && !Array.isArray(options)
  const unknown = isObject && Object.keys(options).find((key) => !/^(pattern|formats)$/.test(key))
  if (isObject && !unknown) return
  const problem = unknown ? `has no option "${unknown}"` : 'takes its options as an object'
  throw new T18nError('INVALID_OPTION', `FileLoader ${problem}. It knows "pattern" and "formats".`)
}
