import { spellers } from '@t18n/core/entries/spellings.js'
import { emptyMapping, isMapping, type Mapping, type Tree } from '@t18n/core/source/tree.js'
import type { SyntaxName } from '@t18n/core/syntaxes/syntax.js'
import { type Position, T18nError } from '@t18n/locales'
import { languageOf } from '@t18n/locales/code.js'
import { refuseCrowded } from './crowding.js'
import type { Unsaved } from './disk.js'
import { decodeFile } from './encoding.js'
import { findForeignSyntax } from './foreign-syntax.js'
import type { Format, Locator } from './formats/format.js'
import { codeInName, isKnown, isSameLanguage, isWordy } from './layout/locale-name.js'
import type { CatalogFile } from './layout/placement.js'
import { MAX_WARNINGS } from './limits.js'
import { SourceText } from './source-text.js'

/** What one file holds. */
export interface FileContents {
  file: CatalogFile
  /** The text that was read. */
  source: SourceText
  /** The file's keys, without `rootKey` and not yet under `namespace`. */
  tree: Mapping
  /** Where `tree` goes in its locale. A root key can make it differ from the file's namespace. */
  namespace: readonly string[]
  /** The locale key that the file wraps its translations in, as it is spelled there. */
  rootKey?: string
  /** The syntax that it was read in, if one was named. */
  syntax?: SyntaxName
  warnings: T18nError[]
  /**
   * The paths in `tree` of keys such as i18next's `item_few`, which are there under their own names
   * and as a form of `item`. Each language has its own set of them, so none is missing or extra.
   */
  pluralForms: string[][]
  /** Where a key path of `tree` is written, or else its nearest parent. Parses again on first use. */
  locate(path: readonly string[]): Position
  /** What loads silently but is probably a slip, such as `a: Order #5 sent`. Parses again on first use. */
  doubts(): T18nError[]
}

export function readContents(
  file: CatalogFile,
  format: Format,
  syntax?: SyntaxName,
  unsaved?: Unsaved,
): FileContents {
  const { path, locale, namespace } = file
  const source = new SourceText(decodeFile(path, format.declaredCharset, unsaved).text, path)
  const warnings: T18nError[] = []
  const warn = (warning: T18nError) => {
    if (warnings.length < MAX_WARNINGS) warnings.push(warning)
  }
  const pluralForms: string[][] = []
  const context = { file: path, locale, namespace, warn, pluralForms, syntax }
  const whole = toMapping(format.read(source, context), source)

  let locator: Locator | undefined
  const locate = (keys: readonly string[]): Position => {
    locator ??= format.locator?.(source)
    const offset = locator?.(keys)
    return offset === undefined ? { file: path } : source.position(offset)
  }
  refuseCrowded(whole, source.text, locate)
  let doubted: T18nError[] | undefined
  const doubts = () => (doubted ??= format.doubts?.(source) ?? [])
  const contents = {
    file,
    source,
    tree: whole,
    namespace,
    syntax,
    warnings,
    pluralForms,
    locate,
    doubts,
  }
  const under = (rootKey: string, tree: Mapping): FileContents => {
    spellers.set(tree, spellers.get(whole) ?? [])
    return {
      ...contents,
      tree,
      rootKey,
      pluralForms: pluralForms.map((keys) => keys.slice(1)),
      locate: (keys) => locate([rootKey, ...keys]),
    }
  }

  const foreign = syntax ? undefined : findForeignSyntax(whole, source.text)
  if (foreign) {
    const message =
      `This is written for ${foreign.library}, and would print as it is. ` +
      `Set the option syntax: '${foreign.syntax}', or syntax: 't18n' if that is what you want.`
    warn(new T18nError('FOREIGN_SYNTAX', message, locate(foreign.keys)))
  }
  if (file.rootKey !== undefined) return under(file.rootKey, toMapping(whole[file.rootKey], source))

  if (!namespace.length && holdsSeveralLocales(whole, locale)) {
    const message =
      `The file's path says ${locale}, but its keys are under several locales, ` +
      `which were read as ordinary keys. Give each locale a file of its own, or set syntax: 'rails'.`
    warn(new T18nError('ROOT_KEY_MISMATCH', message, locate(Object.keys(whole).slice(0, 1))))
  }
  const rootKey = onlyKey(whole)
  const rootLocale = rootKey && codeInName(rootKey)
  if (!rootKey || !rootLocale) return contents
  const tree = whole[rootKey] ?? emptyMapping()
  if (!isMapping(tree)) return contents
  if (isSameLanguage(locale, rootLocale)) return under(rootKey, tree)
  // The usual slip is a copy of the English file, or of one in another script, with its first line left as it was.
  if (!isWordy(rootLocale) && ['en', languageOf(locale)].includes(languageOf(rootLocale))) {
    const message =
      `The file's path says ${locale}, but its keys are all under "${rootKey}", ` +
      `which was read as an ordinary key. Change it to "${locale}", or rename the file.`
    warn(new T18nError('ROOT_KEY_MISMATCH', message, locate([rootKey])))
  }
  return contents
}

function toMapping(tree: Tree, source: SourceText): Mapping {
  if (tree == null) return emptyMapping()
  if (isMapping(tree)) return tree
  const found = Array.isArray(tree) ? 'a list' : 'a single value'
  const message = `The file must hold keys with their translations, but it holds ${found}. Give each text a key.`
  throw source.problem('INVALID_FILE', message, 0)
}

/** Rails lets one file have them. */
function holdsSeveralLocales(mapping: Mapping, own: string): boolean {
  const codes: string[] = []
  for (const key in mapping) {
    const code = isMapping(mapping[key]) && codeInName(key)
    if (!code) return false
    codes.push(code)
  }
  return codes.length > 1 && codes.includes(own) && codes.every(isKnown)
}

function onlyKey(mapping: Mapping): string | undefined {
  const keys = Object.keys(mapping)
  return keys.length === 1 ? keys[0] : undefined
}
