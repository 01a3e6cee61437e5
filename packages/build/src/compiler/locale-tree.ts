import { childOf, type Entry } from '@t18n/core/source/entry.js'
import { emptyMapping, type Mapping, type Tree, Typed } from '@t18n/core/source/tree.js'
import type { Slot } from '@t18n/core/view/slot.js'
import { type Locale, T18nError } from '@t18n/locales'
import { unknownTags } from './tags.js'
import { asBranch, checkData, compileChild } from './values.js'

const isApplication = (entry: Entry): boolean => entry.layer.authority > 0

/**
 * One tree in place of a locale's layers: the application's places, extensions and base words.
 * It follows what the server shows a reader of that locale, so the rules of precedence stay there.
 *
 * @param roots The top of the view for each available locale.
 */
export function localeTree(locale: Locale, roots: Map<string, Slot>, fallback: Locale): Mapping {
  /** An extension's words for a locale with no module, as `de` for `de-AT`, go to its relatives. */
  function belongs({ config }: Entry): boolean {
    const { code, language } = config.locale
    return roots.has(code) ? code === locale.code : language === locale.language
  }

  /** In the default language's module, an extension's key would decide the shape for everyone. */
  function wouldOverrule(slot: Slot, keys: string[]): boolean {
    if (locale.language !== fallback.language) return false
    const rival = [...roots.values()]
      .map((root) => keys.reduce((parent, key) => parent.child(key), root))
      .find(({ shape, entries }) => shape !== slot.shape && entries.some(isApplication))
    if (!rival) return false
    const message =
      `"${slot.path}" is a ${rival.shape} in ${rival.view.locale}, so the ${slot.shape} that base ` +
      `words or an extension have there is left out of ${locale}. Add the key to ${locale}.`
    slot.view.warn(new T18nError('SHAPE_CONFLICT', message))
    return true
  }

  function compileKey(parent: Slot, keys: string[], underOwnTag: boolean): Tree {
    const key = keys.at(-1) as string
    const slot = parent.child(key)
    const holders = parent.entries.filter((entry) => belongs(entry) && childOf(entry, key))
    const entryOf = (holder: Entry) => childOf(holder, key) as Entry
    // A branch gathers the keys of every layer; anything else comes from the best alone.
    const shown = slot.shape === 'branch' ? slot.entries : slot.entries.slice(0, 1)
    const holder = holders.find((each) => shown.includes(entryOf(each)))

    if (!holder) {
      // Its shape is wrong here, but a filter that only the browser has may make a message of it.
      const skipped = holders.find(isApplication)
      return skipped && compileChild(skipped, key, underOwnTag)
    }
    if (!slot.entries.some(isApplication) && wouldOverrule(slot, keys)) return
    if (slot.shape !== 'branch') {
      return compileChild(holder, key, underOwnTag)
    }
    checkData(entryOf(holder))
    const tags = unknownTags(holder, key)
    const branch = compileBranch(slot, keys, underOwnTag || tags.length > 0)
    if (!tags.length) return asBranch(branch)
    return tags.reduceRight((value: Tree, tag) => new Typed(tag, value), branch)
  }

  function compileBranch(slot: Slot, keys: string[], underOwnTag: boolean): Mapping {
    const branch = emptyMapping()
    const names = slot.entries.filter(belongs).flatMap(({ value }) => Object.keys(value))
    for (const key of new Set(names)) {
      const value = compileKey(slot, [...keys, key], underOwnTag)
      if (value != null) branch[key] = value
    }
    return branch
  }

  return compileBranch(roots.get(locale.code) as Slot, [], false)
}
