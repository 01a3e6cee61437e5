import { asBranch, checkData } from '@t18n/core/compiled/values.js'
import type { Entry } from '@t18n/core/entries/entry.js'
import { childOf } from '@t18n/core/entries/prepare.js'
import type { Key } from '@t18n/core/readers/key.js'
import { emptyMapping, type Mapping, type Tree, Typed } from '@t18n/core/source/tree.js'
import { type Locale, T18nError } from '@t18n/locales'
import { compileChild, unknownTags } from './children.js'

const isApplication = (entry: Entry): boolean => entry.origin.authority > 0

/**
 * One tree in place of a locale's origins: the application's places, extensions and base words.
 * It follows what the server shows a reader of that locale, so the rules of precedence stay there.
 *
 * @param roots The top of the reader of each available locale.
 */
export function localeTree(locale: Locale, roots: Map<string, Key>, fallback: Locale): Mapping {
  /** An extension's words for a locale with no module, as `de` for `de-AT`, go to its relatives. */
  function belongs({ origin }: Entry): boolean {
    const { code, language } = origin.locale
    return roots.has(code) ? code === locale.code : language === locale.language
  }

  /** In the default language's module, an extension's key would decide the shape for everyone. */
  function wouldOverrule(key: Key, path: string[]): boolean {
    if (locale.language !== fallback.language) return false
    const rival = [...roots.values()]
      .map((root) => path.reduce((parent, name) => parent.child(name), root))
      .find(({ shape, entries }) => shape !== key.shape && entries.some(isApplication))
    if (!rival) return false
    const message =
      `"${key.path}" is a ${rival.shape} in ${rival.reader.locale}, so the ${key.shape} that base ` +
      `words or an extension have there is left out of ${locale}. Add the key to ${locale}.`
    key.reader.warn(new T18nError('SHAPE_CONFLICT', message))
    return true
  }

  function compileKey(parent: Key, path: string[], underOwnTag: boolean): Tree {
    const name = path.at(-1) as string
    const key = parent.child(name)
    const holders = parent.entries.filter((entry) => belongs(entry) && childOf(entry, name))
    const entryOf = (holder: Entry) => childOf(holder, name) as Entry
    // A branch gathers the keys of every origin; anything else comes from the best alone.
    const shown = key.shape === 'branch' ? key.entries : key.entries.slice(0, 1)
    const holder = holders.find((each) => shown.includes(entryOf(each)))

    if (!holder) {
      // Its shape is wrong here, but a filter that only the browser has may make a message of it.
      const skipped = holders.find(isApplication)
      return skipped && compileChild(skipped, name, underOwnTag)
    }
    if (!key.entries.some(isApplication) && wouldOverrule(key, path)) return
    if (key.shape !== 'branch') {
      return compileChild(holder, name, underOwnTag)
    }
    checkData(entryOf(holder))
    const tags = unknownTags(holder, name)
    const branch = compileBranch(key, path, underOwnTag || tags.length > 0)
    if (!tags.length) return asBranch(branch)
    return tags.reduceRight((value: Tree, tag) => new Typed(tag, value), branch)
  }

  function compileBranch(key: Key, path: string[], underOwnTag: boolean): Mapping {
    const branch = emptyMapping()
    const names = key.entries.filter(belongs).flatMap(({ value }) => Object.keys(value))
    for (const name of new Set(names)) {
      const value = compileKey(key, [...path, name], underOwnTag)
      if (value != null) branch[name] = value
    }
    return branch
  }

  return compileBranch(roots.get(locale.code) as Key, [], false)
}
