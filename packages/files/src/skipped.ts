import { basename, extname, join } from 'node:path'
import { isMapping, type Mapping, type Tree } from '@t18n/core/source/tree.js'
import { T18nError } from '@t18n/locales'
import { languageOf } from '@t18n/locales/code.js'
import type { Unsaved } from './disk.js'
import { headerLocaleOf, rootLocaleOf } from './layout/declared-locale.js'
import {
  codeInName,
  isKnown,
  isPlausible,
  isWordy,
  twoLetterCodeFor,
} from './layout/locale-name.js'
import { codesIn } from './layout/path-codes.js'
import { type CatalogFile, formatOf } from './layout/placement.js'
import { type Candidate, candidatesAmong, type ReadTree } from './layout/rare-languages.js'
import { hasText, sharesKeys } from './layout/resemblance.js'
import { THREE_LETTER_WORDS, TWO_LETTER_WORDS } from './layout/words.js'
import type { FolderContents } from './walk.js'

/** Formats that hold nothing but translations. */
const TRANSLATION_FORMATS = new Set(
  'arb ftl gmo mo po qm strings stringsdict tmx xcstrings xlf xliff'.split(' '),
)
/** Formats that hold translations if the path has a locale. */
const DATA_FORMATS = new Set(
  'csv ini json5 jsonc neon properties resjson resw resx toml xml'.split(' '),
)
/** Code beside a locale's files is an index or a compiled catalog. It counts only in their place. */
const CODE_FORMATS = new Set('cjs js mjs php ts'.split(' '))

/** What the search needs to know of a folder. */
export interface Survey {
  path: string
  contents: FolderContents
  /** The catalog files. */
  placed: readonly CatalogFile[]
  /** The pattern option, if one was given. */
  pattern?: string | readonly string[]
  canRead(format: string): boolean
  readTree: ReadTree
  unsaved?: Unsaved
  /** The keys that a translation of the named file would have. */
  sourceTrees(name: string): Tree[]
}

/** One warning, with its remedy, for each file that looks like a translation and is not loaded. */
export function findSkipped(survey: Survey): T18nError[] {
  const { path, contents, placed } = survey
  const loaded = new Set(placed.map(({ name }) => name))
  const finder = new SkippedFiles(survey)
  const others = contents.files.filter((name) => !loaded.has(name))
  const reasons = [
    ...finder.reasonsFor(others),
    ...contents.brokenLinks.map((name) => [name, finder.brokenLink(name)] as const),
  ]
  return reasons.flatMap(([name, reason]) =>
    reason
      ? new T18nError('SKIPPED_FILE', `This file is not loaded: ${reason}`, {
          file: join(path, name),
        })
      : [],
  )
}

class SkippedFiles {
  readonly #languages: Set<string>
  readonly #gettextLocales: Set<string>
  readonly #poStems: Set<string>

  constructor(private readonly survey: Survey) {
    const { placed, contents } = survey
    this.#languages = new Set(placed.map(({ locale }) => languageOf(locale)))
    this.#gettextLocales = new Set(
      placed.flatMap(({ format, locale }) => (format === 'po' ? locale : [])),
    )
    this.#poStems = new Set(contents.files.filter((name) => formatOf(name) === 'po').map(stemOf))
  }

  reasonsFor(names: readonly string[]): (readonly [string, string | undefined])[] {
    const { path, placed, canRead } = this.survey
    const files = names.map((name) => ({ path: join(path, name), name, format: formatOf(name) }))
    const candidates = candidatesAmong(
      files.filter(({ format }) => canRead(format)),
      placed,
    )
    const rare = new Map(
      candidates.filter(({ sibling }) => sibling).map((each) => [each.file.name, each]),
    )
    return files.map((file) => [
      file.name,
      canRead(file.format)
        ? this.#unplaced({ ...file, locale: 'en', namespace: [] }, rare.get(file.name))
        : this.#unreadFormat(file.name, file.format),
    ])
  }

  brokenLink(name: string): string | undefined {
    if (!this.survey.canRead(formatOf(name)) || !this.#localeIn(name)) return undefined
    return 'it is a link that leads nowhere. Correct or remove it.'
  }

  #unreadFormat(name: string, format: string): string | undefined {
    const locale = this.#localeIn(name)
    if (format === 'mo' || format === 'gmo') {
      if (this.#poStems.has(stemOf(name)) || this.#gettextLocales.has(locale ?? ''))
        return undefined
      return 'it is compiled gettext, with no PO file. Add that, or make one with msgunfmt.'
    }
    if (format === 'xlf' || format === 'xliff') {
      return 'XLIFF is for exchange. Bring it in with "t18n import", and then move it out of the folder.'
    }
    // Notepad saves de.yml as de.yml.txt.
    if (format === 'txt' && locale && this.survey.canRead(formatOf(stemOf(name)))) {
      return `its name ends in .txt. Rename it to ${basename(stemOf(name))}.`
    }
    const isOnlyFile = locale && !this.#languages.has(languageOf(locale))
    const isTranslation =
      TRANSLATION_FORMATS.has(format) ||
      (DATA_FORMATS.has(format) && locale) ||
      (CODE_FORMATS.has(format) && isOnlyFile)
    if (!isTranslation) return undefined
    return `t18n does not read .${format} files. Convert it to YAML, JSON or PO, or give a reader in the "formats" option.`
  }

  /** For a file of a format that is read. Its `locale` only serves to parse it. */
  #unplaced(file: CatalogFile, rare?: Candidate): string | undefined {
    const { name, path, format } = file
    const { pattern, readTree, sourceTrees } = this.survey
    // A template has no translations.
    if (format === 'pot') return undefined
    const tree = readTree(file)
    if (tree && format !== 'po' && !hasText(tree)) return undefined

    const inner = tree && unwrapped(tree)
    const hasSourceKeys = sourceTrees(name).some(
      (source) => sharesKeys(tree, source) || sharesKeys(inner, source),
    )
    const isTranslation = format === 'po' || hasSourceKeys
    const language = rare && languageOf(rare.file.locale)
    if (language && !THREE_LETTER_WORDS.has(language)) {
      const short = twoLetterCodeFor(language)
      if (!short) return unknownLanguage(language)
      if (isTranslation) return `readers ask for "${short}", and not for "${language}". Rename it.`
    }
    if (tree && this.#holdsSeveralLocales(tree)) {
      return `its keys are under several locales. Give each locale a file of its own, or set syntax: 'rails'.`
    }
    const root = rootLocaleOf(path, this.survey.unsaved)
    const declared =
      root && (hasSourceKeys || !TWO_LETTER_WORDS.has(root))
        ? root
        : headerLocaleOf(path, this.survey.unsaved)
    const locale = declared ?? this.#localeIn(name)
    if (!locale && !isTranslation) return undefined
    if (pattern !== undefined) {
      return `its path does not fit the pattern ${[pattern].flat().join(' or ')} with a known locale. Rename it, or add a pattern.`
    }
    const example = declared
      ? `${basename(stemOf(name))}.${declared}.${format}`
      : `${locale ?? 'LOCALE'}.${format}`
    return `its path names no locale in a way that t18n knows. Give it a name such as ${example}, or set the "pattern" option.`
  }

  /** A known locale anywhere in the path, which is not just a word as in `how-to.yml`. */
  #localeIn(name: string): string | undefined {
    const stem = stemOf(name)
    const found = codesIn(stem).find(({ locale, spelling, start }) => {
      const isWholeName =
        /^[./]?$/.test(stem.charAt(start - 1)) &&
        /^[./]?$/.test(stem.charAt(start + spelling.length))
      const language = languageOf(locale)
      const mayBeWord = TWO_LETTER_WORDS.has(language) || language.length > 2
      const hasRegion = /[-_]r?[A-Z]{2}$/.test(spelling)
      if (mayBeWord && !isWholeName && !hasRegion) return false
      return !isWordy(locale) && isPlausible(locale) && isKnown(locale)
    })
    return found?.locale
  }

  /** A table of all languages' names also has locales for keys, but more than the catalog has. */
  #holdsSeveralLocales(tree: Mapping): boolean {
    const entries = Object.entries(tree)
    const isLocale = ([key, value]: [string, Tree]) =>
      isMapping(value) && this.#languages.has(languageOf(codeInName(key) ?? ''))
    return entries.length > 1 && entries.every(isLocale)
  }
}

function unknownLanguage(language: string): string {
  return (
    `"${language}" is no language that CLDR knows, and the file does not show the keys of the files beside it. ` +
    `If it is a translation, correct its syntax and keys, or call defineLocale('${language}', {}) first. If not, give it a longer name.`
  )
}

function stemOf(name: string): string {
  return name.slice(0, name.length - extname(name).length)
}

/** What is under a tree's first key, which may be a locale. */
function unwrapped(tree: Mapping): Tree {
  const [key = ''] = Object.keys(tree)
  return codeInName(key) ? tree[key] : undefined
}
