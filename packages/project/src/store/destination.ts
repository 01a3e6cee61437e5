import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { T18nError } from '@t18n/core'
import type { CatalogFile, FileContents } from '@t18n/files'
import { toolsFor } from '@t18n/files/formats/tool-registry.js'
import type { Change } from '@t18n/files/formats/tools.js'
import { normalizeLocale } from '@t18n/locales'
import { idOf } from '../model/id.js'
import { isInside, type Language } from '../model/language.js'
import type { Model } from '../model/model.js'

/** A file that is there, or is to be made. */
export interface Destination {
  file: CatalogFile
  /** Undefined for a new file. */
  contents?: FileContents
  namespace: readonly string[]
  rootKey?: string
}

/** A file's name with something else in place of its locale, and without its extension. */
function renamed({ name, locale }: CatalogFile, replace: (spelling: string) => string): string {
  const stem = name.replace(/\.[^./]+$/, '')
  const isLocale = (word: string) => normalizeLocale(word) === locale
  if (stem.split(/[./]/).some(isLocale)) {
    return stem.replace(/[^./]+/g, (word) => (isLocale(word) ? replace(word) : word))
  }
  // A pattern may join the locale to other words, as in `messages_en`.
  const word = new RegExp(`(?<![a-z])${locale.replaceAll('-', '[-_]')}(?![a-z])`, 'gi')
  // A Rails file may name it in its root key alone.
  return stem.search(word) < 0 ? `${stem}.${replace(locale)}` : stem.replace(word, replace)
}

const patterns = new WeakMap<CatalogFile, string>()

/** What the names of a file and of its counterparts in other locales have in common. */
function patternOf(file: CatalogFile): string {
  const pattern = patterns.get(file) ?? renamed(file, () => '*')
  patterns.set(file, pattern)
  return pattern
}

/** For a key that is new to the source: the file of its nearest branch, or else the last that may have it. */
function homeOf(keys: readonly string[], source: Language): FileContents {
  const parents = keys.slice(1).map((_, at) => source.fileOf(keys.slice(0, -1 - at)))
  const fits = (contents: FileContents | undefined) => !!contents && isInside(keys, contents)
  const home = parents.find(fits) ?? source.files.findLast(fits)
  if (home) return home
  const message = `No file of ${source.code} can hold ${idOf(keys)}. Start the key with the name of one.`
  throw new T18nError('CANNOT_STORE', message)
}

/** Finds the file for each message of one locale. */
export class Destinations {
  readonly #byName = new Map<string, Destination>()
  readonly #twins = new Map<FileContents, FileContents[]>()
  readonly #all: CatalogFile[]
  /** Whether the locale's files are laid out in a way of their own, so any of them will do. */
  readonly #takesAnyFile: boolean
  readonly #usesUnderscore: boolean

  constructor(
    private readonly model: Model,
    private readonly target: Language,
  ) {
    this.#all = model.translations.folder.list()
    this.#usesUnderscore = this.#all.some(
      ({ name, locale }) => locale.includes('-') && name.includes(locale.replace('-', '_')),
    )
    const originals = new Set(model.source.files.map(({ file }) => patternOf(file)))
    this.#takesAnyFile =
      model.source.files.length === 1 ||
      !target.files.some(({ file }) => originals.has(patternOf(file)))
  }

  /** The file that has the message; else the twin of the source's file, or one with its siblings. */
  of(change: Change): Destination {
    const { keys } = change
    const { source } = this.model
    const origin = source.fileOf(keys) ?? homeOf(keys, source)
    const holder = change.old == null ? undefined : this.target.fileOf(keys)
    if (holder) return this.#existing(holder)

    const fits = (contents: FileContents | undefined) =>
      contents &&
      isInside(keys, contents) &&
      toolsFor(contents.file.format).canHold(change, origin.file.format)
    const twin = this.#twinsOf(origin).findLast(fits)
    const beside = keys.length > 1 ? this.target.fileOf(keys.slice(0, -1)) : undefined
    const found =
      twin ?? (fits(beside) && beside) ?? (this.#takesAnyFile && this.target.files.findLast(fits))
    return found ? this.#existing(found) : this.#created(origin)
  }

  /** The locale's files that are named like a file of the source, or are that very file. */
  #twinsOf(origin: FileContents): FileContents[] {
    const isTwin = ({ file }: FileContents) =>
      file.path === origin.file.path || patternOf(file) === patternOf(origin.file)
    const twins = this.#twins.get(origin) ?? this.target.files.filter(isTwin)
    this.#twins.set(origin, twins)
    return twins
  }

  #existing(contents: FileContents): Destination {
    const { file, namespace, rootKey } = contents
    const known = this.#byName.get(file.name) ?? { file, contents, namespace, rootKey }
    this.#byName.set(file.name, known)
    return known
  }

  #created(origin: FileContents): Destination {
    const { code } = this.target
    const { folder } = this.model.translations
    const own = origin.file.format
    const format = toolsFor(own).translatedAs ?? own
    const usesUnderscore = toolsFor(format).usesUnderscore || this.#usesUnderscore
    const spelling = usesUnderscore ? code.replaceAll('-', '_') : code
    const name = `${renamed(origin.file, () => spelling)}.${format}`
    let created = this.#byName.get(name)
    if (created) return created

    const others = [...new Set(this.#all.map((file) => file.name))].filter(
      (other) => other !== name,
    )
    const rootLocale = (each: string) => (each === name && origin.rootKey ? code : undefined)
    const file = folder.place([...others, name], rootLocale).find((each) => each.name === name)
    // A file that is there, and that the loader does not give to this locale, is someone else's.
    const isForeign =
      !this.#all.some((each) => each.name === name) && existsSync(join(folder.path, name))
    if (file?.locale !== code || isForeign) {
      const message = `A new file for ${code} cannot be made here. Make one for it by hand first.`
      throw new T18nError('CANNOT_STORE', message, { file: join(folder.path, name) })
    }
    created = { file, namespace: origin.namespace, rootKey: origin.rootKey && code }
    this.#byName.set(name, created)
    return created
  }
}
