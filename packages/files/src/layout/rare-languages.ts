import type { Mapping } from '@t18n/core/source/tree.js'
import { languageOf } from '@t18n/locales/code.js'
import type { Unsaved } from '../disk.js'
import { stampOf } from '../watch/stamp.js'
import { headerLocaleOf, rootCodeOf } from './declared-locale.js'
import { isKnown, isPlausible, isWordy, twoLetterCodeFor } from './locale-name.js'
import { type CodeInPath, codesIn, templateOf } from './path-codes.js'
import type { CatalogFile } from './placement.js'
import { sharesKeys } from './resemblance.js'
import { THREE_LETTER_WORDS } from './words.js'

/** A file whose path may name a language that CLDR lacks. */
export interface Candidate {
  /** The file, if that is its locale. */
  file: CatalogFile
  /** A catalog file whose path differs in the locale alone: the English one, if there is one. */
  sibling?: CatalogFile
}

/** Gives a file's keys, or nothing if it cannot be read. */
export type ReadTree = (file: CatalogFile) => Mapping | undefined

/** No real path has more, and each costs a pass over the path. */
const MAX_CODES_IN_PATH = 4

/**
 * Tells `hyw.yml`, which is Western Armenian, from `tpx.yml`, which holds settings, by what is in them.
 * A language stays confirmed, so that a slip in its file is an error and not a locale that vanishes.
 */
export class RareLanguages {
  readonly confirmed = new Set<string>()
  /** By locale and path, the state in which a file gave no evidence. It is opened again once it changes. */
  readonly #rejected = new Map<string, string>()

  constructor(
    private readonly readTree: ReadTree,
    private readonly unsaved?: Unsaved,
  ) {}

  /** Gives whether any language is newly confirmed. */
  confirm(candidates: readonly Candidate[]): boolean {
    const { size } = this.confirmed
    const trees = new Map<CatalogFile, Mapping | undefined>()
    const readOnce: ReadTree = (file) => {
      if (!trees.has(file)) trees.set(file, this.readTree(file))
      return trees.get(file)
    }
    for (const candidate of candidates) {
      const { file, sibling } = candidate
      const language = languageOf(file.locale)
      if (this.confirmed.has(language) || twoLetterCodeFor(language)) continue
      const id = `${file.locale} ${file.path}`
      const state = `${stampOf(file.path)} ${sibling && stampOf(sibling.path)}`
      if (this.#rejected.get(id) === state) continue
      if (isTranslation(candidate, readOnce, this.unsaved)) this.confirmed.add(language)
      else this.#rejected.set(id, state)
    }
    return this.confirmed.size > size
  }
}

function isTranslation(
  { file, sibling }: Candidate,
  readTree: ReadTree,
  unsaved?: Unsaved,
): boolean {
  const language = languageOf(file.locale)
  const header = headerLocaleOf(file.path, unsaved)
  if (header && languageOf(header) === language) return true
  if (THREE_LETTER_WORDS.has(language)) return false
  if (templateOf(file.name, codesIn(file.name), file.locale).includes('*/LC_MESSAGES/')) return true
  if (header || !sibling) return false
  const isRails =
    rootCodeOf(file.path, unsaved) === file.locale &&
    rootCodeOf(sibling.path, unsaved) === sibling.locale
  return isRails || sharesKeys(readTree(file), readTree(sibling))
}

/** Each way to read some files as being in a language that CLDR lacks. */
export function candidatesAmong(
  doubtful: readonly Omit<CatalogFile, 'locale' | 'namespace'>[],
  placed: readonly CatalogFile[],
): Candidate[] {
  let siblings: Map<string, CatalogFile> | undefined
  return doubtful.flatMap((file) => {
    const codes = codesIn(file.name)
    const rare = codes.filter((code) => mayBeRare(file.name, code)).slice(-MAX_CODES_IN_PATH)
    return rare.map(({ locale }) => {
      siblings ??= byTemplate(placed)
      const sibling = siblings.get(templateOf(file.name, codes, locale))
      return { file: { ...file, locale, namespace: [] }, sibling }
    })
  })
}

function mayBeRare(name: string, { locale, spelling, start }: CodeInPath): boolean {
  const language = languageOf(locale)
  const isExtension = start + spelling.length === name.length
  // `inv_de` is a topic and a locale, and `mjw_IN` a language and a region.
  const hasLowerCaseRegion = /[-_][a-z]{2}$/.test(spelling)
  if (language.length < 3 || isExtension || hasLowerCaseRegion || isWordy(locale)) return false
  return !isKnown(locale) && isPlausible(locale, new Set([language]))
}

function byTemplate(files: readonly CatalogFile[]): Map<string, CatalogFile> {
  const siblings = new Map<string, CatalogFile>()
  for (const file of files) {
    const template = templateOf(file.name, codesIn(file.name), file.locale)
    if (!siblings.has(template) || languageOf(file.locale) === 'en') siblings.set(template, file)
  }
  return siblings
}
