import { join } from 'node:path'
import { emptyMapping, type Mapping, type Tree } from '@t18n/core/source/tree.js'
import { SYNTAX_NAMES, type SyntaxName } from '@t18n/core/syntaxes/syntax.js'
import { T18nError } from '@t18n/locales'
import { resolveFolder, type Unsaved } from './disk.js'
import type { Format, FormatReader } from './formats/format.js'
import { type Formats, resolveFormats } from './formats/registry.js'
import { conventionalLayout } from './layout/conventional.js'
import { rootLocaleOf } from './layout/declared-locale.js'
import { isKnown } from './layout/locale-name.js'
import { patternLayout } from './layout/pattern.js'
import { type CatalogFile, formatOf, type Layout, type RootLocale } from './layout/placement.js'
import { type Candidate, candidatesAmong, RareLanguages } from './layout/rare-languages.js'
import { SharedFiles } from './layout/shared-files.js'
import { type FileContents, readContents } from './reader.js'
import { findSkipped } from './skipped.js'
import { walk } from './walk.js'

export interface FileLoaderOptions {
  /** How paths name the locale and namespace, such as `'{namespace}.{locale}.{ext}'`. */
  pattern?: string | readonly string[]
  /** Readers for formats of your own, by file extension: `{ xml: (text) => tree }`. */
  formats?: Readonly<Record<string, FormatReader>>
  /** The syntax of the texts, such as `'icu'`. It overrides the catalog's. */
  syntax?: SyntaxName
}

export type { CatalogFile }

/** A folder of translation files, as the loader and the tools both see it. Each call looks at the disk anew. */
export class CatalogFolder {
  /** The absolute path. */
  readonly path: string
  readonly syntax?: SyntaxName
  readonly #formats: Formats
  readonly #layout: Layout
  readonly #pattern: FileLoaderOptions['pattern']
  readonly unsaved?: Unsaved
  readonly #sharedFiles: SharedFiles
  readonly #rareLanguages: RareLanguages

  /** Throws for a missing folder or a bad option. */
  constructor(dir: string | URL, options: FileLoaderOptions = {}, unsaved?: Unsaved) {
    checkOptionNames(options)
    const { pattern, formats, syntax } = options
    if (syntax !== undefined && !SYNTAX_NAMES.includes(syntax)) {
      const message = `The option "syntax" must be one of ${SYNTAX_NAMES.join(', ')}.`
      throw new T18nError('INVALID_OPTION', message)
    }
    this.syntax = syntax
    this.#pattern = pattern
    this.unsaved = unsaved
    this.#sharedFiles = new SharedFiles(unsaved)
    this.#rareLanguages = new RareLanguages((file) => this.#readTree(file), unsaved)
    this.#formats = resolveFormats(formats)
    this.#layout =
      pattern === undefined ? conventionalLayout : patternLayout(pattern, [...this.#formats.keys()])
    this.path = resolveFolder(dir)
  }

  /** The catalog files, in the order in which they are merged. Only a name such as `hyw.yml` makes it parse any. */
  list(syntax: SyntaxName | undefined = this.syntax): CatalogFile[] {
    return this.place(walk(this.path, this.unsaved).files, undefined, syntax)
  }

  /**
   * The catalog files among some paths, which are below the folder and written with `/`.
   *
   * @param rootLocale Stands in for a look into the files, some of which may not be there yet.
   */
  place(
    paths: readonly string[],
    rootLocale: RootLocale = (name) => rootLocaleOf(join(this.path, name), this.unsaved),
    syntax: SyntaxName | undefined = this.syntax,
  ): CatalogFile[] {
    const names = paths.filter((name) => this.#formats.has(formatOf(name)))
    let files = this.#layOut(names, rootLocale)
    if (this.#rareLanguages.confirm(this.#candidates(names, files))) {
      files = this.#layOut(names, rootLocale)
    }
    if (syntax === 'rails') files = this.#withSharedFiles(names, files)
    // A gettext template stands for the source language, so never for one that has PO files.
    const translated = new Set(files.map(({ format, locale }) => format === 'po' && locale))
    return files.filter(({ format, locale }) => format !== 'pot' || !translated.has(locale))
  }

  /** Reads one of the files that `list` gave. Throws a T18nError if it cannot be read right. */
  read(file: CatalogFile, syntax: SyntaxName | undefined = this.syntax): FileContents {
    const contents = readContents(
      file,
      this.#formats.get(file.format) as Format,
      syntax,
      this.unsaved,
    )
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
    const contents = walk(this.path, this.unsaved)
    return findSkipped({
      path: this.path,
      contents,
      placed: this.place(contents.files),
      pattern: this.#pattern,
      canRead: (format) => this.#formats.has(format),
      readTree: (file) => this.#readTree(file),
      sourceTrees,
      unsaved: this.unsaved,
    })
  }

  #layOut(names: readonly string[], rootLocale: RootLocale): CatalogFile[] {
    const placed = this.#layout(names, rootLocale, this.#rareLanguages.confirmed)
    return names.flatMap((name) => {
      const placement = placed.get(name)
      return placement ? { ...this.#describe(name), ...placement } : []
    })
  }

  #withSharedFiles(names: readonly string[], files: readonly CatalogFile[]): CatalogFile[] {
    const byName = new Map(files.map((file) => [file.name, file]))
    return names.flatMap((name) => {
      const file = byName.get(name)
      // A pattern has the last word on which files are read.
      if (!file && this.#pattern !== undefined) return []
      const placements = this.#sharedFiles.placements(join(this.path, name), file)
      if (!placements.length) return file ?? []
      return placements.map((placement) => ({ ...this.#describe(name), ...placement }))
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
  const unknown =
    isObject && Object.keys(options).find((key) => !/^(pattern|formats|syntax)$/.test(key))
  if (isObject && !unknown) return
  const problem = unknown ? `has no option "${unknown}"` : 'takes its options as an object'
  throw new T18nError(
    'INVALID_OPTION',
    `FileLoader ${problem}. It knows "pattern", "formats" and "syntax".`,
  )
}
