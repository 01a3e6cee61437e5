import { extname, join } from 'node:path'
import { T18nError } from '@t18n/locales'
import { resolveFolder } from './disk.js'
import type { Format, FormatReader } from './formats/format.js'
import { type Formats, resolveFormats } from './formats/registry.js'
import { conventionalLayout } from './layout/conventional.js'
import { patternLayout } from './layout/pattern.js'
import type { Layout, Placement, RootLocale } from './layout/placement.js'
import { rootLocaleOf } from './layout/root-key.js'
import { type FileContents, readContents } from './reader.js'
import { walk } from './walk.js'

export interface FileLoaderOptions {
  /** How paths name the locale and namespace, such as `'{namespace}.{locale}.{ext}'`. */
  pattern?: string | readonly string[]
  /** Readers for formats of your own, by file extension: `{ xml: (text) => tree }`. */
  formats?: Readonly<Record<string, FormatReader>>
}

/** A file of translations. */
export interface CatalogFile extends Placement {
  /** The absolute path. */
  path: string
  /** The path below the folder, written with `/`. */
  name: string
  /** The extension in lower case, without its dot: `yml`, `yaml`, `json`, `po`, `pot` or the user's own. */
  format: string
}

/** A folder of translation files, as the loader and the tools both see it. Nothing is cached. */
export class CatalogFolder {
  /** The absolute path. */
  readonly path: string
  readonly #formats: Formats
  readonly #layout: Layout

  /** Throws for a missing folder or a bad option. */
  constructor(dir: string | URL, options: FileLoaderOptions = {}) {
    checkOptionNames(options)
    const { pattern, formats } = options
    this.#formats = resolveFormats(formats)
    this.#layout =
      pattern === undefined ? conventionalLayout : patternLayout(pattern, [...this.#formats.keys()])
    this.path = resolveFolder(dir)
  }

  /** The catalog files, in the order in which they are merged. None is parsed. */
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
    const placed = this.#layout(names, rootLocale)
    const files = names.flatMap((name) => {
      const placement = placed.get(name)
      if (!placement) return []
      return { path: join(this.path, name), name, format: formatOf(name), ...placement }
    })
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
}

function formatOf(name: string): string {
  return extname(name).slice(1).toLowerCase()
}

function checkOptionNames(options: unknown): void {
  const isObject = typeof options === 'object' && options !== null && !Array.isArray(options)
  const unknown = isObject && Object.keys(options).find((key) => !/^(pattern|formats)$/.test(key))
  if (isObject && !unknown) return
  const problem = unknown ? `has no option "${unknown}"` : 'takes its options as an object'
  throw new T18nError('INVALID_OPTION', `FileLoader ${problem}. It knows "pattern" and "formats".`)
}
