import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { T18nError } from '@t18n/core'
import type { CatalogFile, FileContents } from '@t18n/files'
import { normalizeLocale } from '@t18n/locales'
import { tagsIn } from '../model/forms.js'
import { isInside, type Language } from '../model/language.js'
import type { Model } from '../model/model.js'
import { PLURAL_TAGS } from '../model/tags.js'
import type { Change, Destination } from './change.js'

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

const patternOf = (file: CatalogFile) => renamed(file, () => '*')

/** Finds the file for each message of one locale. */
export class Destinations {
  readonly #byName = new Map<string, Destination>()
  readonly #all: CatalogFile[]

  constructor(
    private readonly model: Model,
    private readonly target: Language,
  ) {
    this.#all = model.project.folder.list()
  }

  /** The file that has the message; else the twin of the source's file, or one with its siblings. */
  of(change: Change): Destination {
    const { keys } = change
    const { source } = this.model
    const origin = source.fileOf(keys) as FileContents
    const holder = change.old == null ? undefined : this.target.fileOf(keys)
    if (holder) return this.#existing(holder)

    const fits = (contents: FileContents | undefined) =>
      contents && isInside(keys, contents) && canHold(contents.file.format, change, origin)
    const candidates = this.target.files.filter(fits)
    const twin = candidates.findLast(({ file }) => patternOf(file) === patternOf(origin.file))
    const beside = keys.length > 1 ? this.target.fileOf(keys.slice(0, -1)) : undefined
    const isOnly = source.files.length === 1 || !this.target.files.some(this.#hasTwin, this)
    const found = twin ?? (fits(beside) && beside) ?? (isOnly && candidates.at(-1))
    return found ? this.#existing(found) : this.#created(origin)
  }

  #hasTwin({ file }: FileContents): boolean {
    return this.model.source.files.some((other) => patternOf(other.file) === patternOf(file))
  }

  #existing(contents: FileContents): Destination {
    const { file, namespace, rootKey } = contents
    const known = this.#byName.get(file.name) ?? { file, contents, namespace, rootKey }
    this.#byName.set(file.name, known)
    return known
  }

  #created(origin: FileContents): Destination {
    const { code } = this.target
    const { folder } = this.model.project
    const own = origin.file.format
    const format = own === 'pot' ? 'po' : /^(ya?ml|json|po)$/.test(own) ? own : 'yml'
    const usesUnderscore =
      format === 'po' ||
      this.#all.some(
        ({ name, locale }) => locale.includes('-') && name.includes(locale.replace('-', '_')),
      )
    const spelling = usesUnderscore ? code.replaceAll('-', '_') : code
    const name = `${renamed(origin.file, () => spelling)}.${format}`
    let created = this.#byName.get(name)
    if (created) return created

    const others = this.#all.map((file) => file.name).filter((other) => other !== name)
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

function canHold(format: string, { leaves }: Change, origin: FileContents): boolean {
  if (format === 'po') return /^pot?$/.test(origin.file.format)
  if (format !== 'json') return /^ya?ml$/.test(format)
  const isSuffix = (form: string) => !/^\d/.test(form) || form === '0'
  return leaves.every(({ steps }) => {
    const tags = tagsIn(steps)
    const forms = steps.flatMap((step) => ('key' in step ? step.key : []))
    return !tags.length || (tags.every((tag) => PLURAL_TAGS.has(tag)) && forms.every(isSuffix))
  })
}
