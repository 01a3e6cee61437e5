import { getLocale, type Loader, type Mapping, T18nError } from '@t18n/core'
import type { Pipeline } from '@t18n/core/filters/pipeline.js'
import { baseWords } from '@t18n/core/words/loader.js'
import { FileLoader, mergeFiles } from '@t18n/files'
import { localeChain } from '@t18n/locales'
import type { LocaleFiles, Translations } from '../translations/translations.js'
import { contextStems } from './contexts.js'
import { Language } from './language.js'
import { buildNode, type Node, overlay } from './node.js'
import { SourceView } from './source-view.js'
import { Standing } from './standing.js'
import { withTagsOnTexts } from './tags.js'
import { TextReader } from './text.js'

/** A project as source texts and their translations. */
export class Model {
  readonly pipeline: Pipeline
  readonly source: Language
  /** The other locales, without pseudo-locales. */
  readonly targets: Language[]
  /** The keys that code may use: the source's, over the plug-ins' and the base words. */
  readonly known: Node
  /** The plug-ins' trees, and the base words. */
  readonly #extensions: Node[]
  readonly #standings = new WeakMap<Language, Standing>()

  /** @param earlier Gives the locales that have not changed since, and the plug-ins. */
  constructor(
    readonly translations: Translations,
    earlier?: Model,
  ) {
    const { locales, pipeline, settings } = translations
    const codes = sourceCodes(translations)
    const parts = codes.map((code) => locales.get(code) as LocaleFiles)
    const files = parts.toReversed().flatMap((part) => part.files)
    const code = codes[0] as string
    const last = earlier?.source.code === code ? earlier.source : undefined
    this.pipeline = pipeline
    this.source = last?.carriesOver(files)
      ? last
      : new Language({ code, files, tree: mergeFiles(files) }, translations, undefined, last)
    const old = new Map(earlier?.targets.map((target) => [target.code, target]))
    this.targets = [...locales.values()]
      .filter(({ code }) => !codes.includes(code) && !isPseudoLocale(code))
      .map((own) => {
        const known = old.get(own.code)
        const isSame = known?.carriesOver(own.files, this.source)
        return known && isSame ? known : new Language(own, translations, this.source, known)
      })
    this.#extensions = earlier ? earlier.#extensions : extensionsOf(translations)
    this.known = earlier?.source === this.source ? earlier.known : this.#overlay(settings.syntax)
  }

  #overlay(syntax?: string): Node {
    const { source } = this
    const stems = syntax === 'i18next' ? [contextStems(source)] : []
    const contexts = stems.map((tree) => buildNode(tree, [], source.reader, new SourceView(source)))
    return [...this.#extensions, ...contexts].reduce(overlay, source.root)
  }

  /** The locale with this code, or an empty one. */
  target(code: string): Language {
    const found = this.targets.find((target) => target.code === code)
    return found ?? new Language({ code, files: [], tree: {} }, this.translations)
  }

  /** What a regional locale may leave its keys to, the nearest first: `es` for `es-AR`, the source for `en-GB`. */
  parentsOf(language: Language): Language[] {
    return [...this.#standingOf(language).parents]
  }

  /** The source's messages that a locale's readers would get in another language. */
  missingIn(target: Language): Node[] {
    return [...this.#standingOf(target).missing]
  }

  /** The source's messages that a locale's readers would get blank, with a blank form, or not at all since they do not parse. */
  unusableIn(target: Language): Node[] {
    return [...this.#standingOf(target).unusable]
  }

  #standingOf(language: Language): Standing {
    let standing = this.#standings.get(language)
    if (!standing) {
      const parents = parentsAmong(this.targets, this.source, language.code)
      standing = new Standing(language, parents, this.source, this.translations.settings.empty)
      this.#standings.set(language, standing)
    }
    return standing
  }
}

function parentsAmong(targets: readonly Language[], source: Language, code: string): Language[] {
  if (!code.includes('-') && !source.code.startsWith(`${code}-`)) return []
  const isParent = (other: Language) =>
    (other === source || code.startsWith(`${other.code}-`)) &&
    writingOf(other.code) === writingOf(code)
  return [...targets, source].filter(isParent).sort((a, b) => b.code.length - a.code.length)
}

/** Unicode's regions for pseudo-locales, and Windows' language for them. */
export function isPseudoLocale(code: string): boolean {
  return /-X[ABC]\b|^qps\b/.test(code)
}

function writingOf(code: string): string {
  const { language } = getLocale(code)
  try {
    return `${language}-${new Intl.Locale(code).maximize().script}`
  } catch {
    return language
  }
}

function relativesOf(code: string, available: string[]): string[] {
  const chain = localeChain([code], { available, defaultLocale: code, secondLanguages: {} })
  return chain.filter((other) => available.includes(other))
}

/** The default locale, or its nearest relative that has files, and then its parents. */
function sourceCodes({ locales, settings, folder }: Translations): string[] {
  const available = [...locales.keys()].filter((code) => !isPseudoLocale(code))
  const [best, ...others] = relativesOf(settings.defaultLocale, available)
  if (best) return [best, ...others.filter((other) => best.startsWith(`${other}-`))]
  const message =
    `The source language, ${settings.defaultLocale}, has no files here. Add them, or name one of ` +
    `${available.join(', ')} with --default-locale.`
  throw new T18nError('NO_SOURCE_LOCALE', message, { file: folder.path })
}

function extensionsOf({ settings, pipeline }: Translations): Node[] {
  const { defaultLocale, extensions = [], syntax } = settings
  const nodesOf = (loader: Loader, own?: string) =>
    treesOf(loader, defaultLocale).map((tree) => {
      const reader = new TextReader(defaultLocale, pipeline, own)
      return buildNode(withTagsOnTexts(tree, pipeline) ?? tree, [], reader)
    })
  return [
    ...extensions.flatMap((folder) => nodesOf(new FileLoader(folder, { syntax }), syntax)),
    ...nodesOf(baseWords),
  ]
}

function treesOf(loader: Loader, code: string): Mapping[] {
  const codes = relativesOf(code, [...(loader.available() as string[])])
  return codes.map((each) => loader.load(each) as Mapping)
}
