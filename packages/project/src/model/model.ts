import { getLocale, type Loader, type Mapping, T18nError } from '@t18n/core'
import type { Pipeline } from '@t18n/core/filters/pipeline.js'
import { baseWords } from '@t18n/core/words/loader.js'
import { FileLoader, mergeFiles } from '@t18n/files'
import { localeChain } from '@t18n/locales'
import type { LocaleFiles, Translations } from '../translations/translations.js'
import { blanksOf } from './blank.js'
import { contextStems } from './contexts.js'
import { Language } from './language.js'
import { isLink } from './links.js'
import { buildNode, isBroken, type Node, nodeAt, overlay } from './node.js'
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

  constructor(readonly translations: Translations) {
    const { locales, pipeline, settings } = translations
    const codes = sourceCodes(translations)
    const parts = codes.map((code) => locales.get(code) as LocaleFiles)
    const files = parts.toReversed().flatMap((part) => part.files)
    this.pipeline = pipeline
    this.source = new Language(
      { code: codes[0] as string, files, tree: mergeFiles(files) },
      translations,
    )
    this.targets = [...locales.values()]
      .filter(({ code }) => !codes.includes(code) && !isPseudoLocale(code))
      .map((own) => new Language(own, translations, this.source))

    const { defaultLocale, extensions = [], syntax } = settings
    const nodesOf = (loader: Loader, own?: string) =>
      treesOf(loader, defaultLocale).map((tree) => {
        const reader = new TextReader(defaultLocale, pipeline, own)
        return buildNode(withTagsOnTexts(tree, pipeline) ?? tree, [], reader)
      })
    const { root, reader } = this.source
    this.known = [
      ...extensions.flatMap((folder) => nodesOf(new FileLoader(folder, { syntax }), syntax)),
      ...nodesOf(baseWords),
      ...(syntax === 'i18next' ? [buildNode(contextStems(this.source), [], reader, root)] : []),
    ].reduce(overlay, root)
  }

  /** The locale with this code, or an empty one. */
  target(code: string): Language {
    const found = this.targets.find((target) => target.code === code)
    return found ?? new Language({ code, files: [], tree: {} }, this.translations)
  }

  /** What a regional locale may leave its keys to: `es` for `es-AR`, the source for `en-GB`. */
  parentsOf({ code }: Language): Language[] {
    if (!code.includes('-') && !this.source.code.startsWith(`${code}-`)) return []
    const isParent = (other: Language) =>
      (other === this.source || code.startsWith(`${other.code}-`)) &&
      writingOf(other.code) === writingOf(code)
    return [...this.targets, this.source].filter(isParent)
  }

  /** The source's messages that a locale's readers would get in another language. */
  missingIn(target: Language): Node[] {
    const suppliers = [target, ...this.parentsOf(target)]
    return [...this.source.messages.values()].filter(({ id, keys, shape, value }) => {
      if (!isLink(value))
        return !suppliers.some(({ messages }) => messages.get(id)?.shape === shape)
      // A link to a message leads to the reader's own translation of it.
      const isToMessage = nodeAt(this.source.root, keys)?.shape === 'message'
      return !isToMessage && !suppliers.some(({ root }) => nodeAt(root, keys))
    })
  }

  /** The source's messages that a locale's readers would get blank, with a blank form, or not at all since they do not parse. */
  unusableIn(target: Language): Node[] {
    const suppliers = [
      target,
      ...this.parentsOf(target).sort((a, b) => b.code.length - a.code.length),
    ]
    return [...this.source.messages.values()].filter((original) => {
      const { id, shape, value } = original
      const nodes = suppliers.map(({ messages }) => messages.get(id))
      const shown = nodes.find((node) => node?.shape === shape)
      if (!shown || shown.value === value) return false
      return (
        isBroken(shown) || blanksOf(shown, original, this.translations.settings.empty).length > 0
      )
    })
  }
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

function treesOf(loader: Loader, code: string): Mapping[] {
  const codes = relativesOf(code, [...(loader.available() as string[])])
  return codes.map((each) => loader.load(each) as Mapping)
}
