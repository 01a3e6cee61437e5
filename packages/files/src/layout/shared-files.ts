import type { Unsaved } from '../disk.js'
import { type Stamp, stampOf } from '../watch/stamp.js'
import { rootKeysOf } from './declared-locale.js'
import { codeInName, isKnown, isSameLanguage } from './locale-name.js'
import type { Placement } from './placement.js'

/** Rails lets one YAML file hold several locales, each under its own root key. */
export class SharedFiles {
  /** A folder is listed at each load and each poll, so a file is opened only when it has changed. */
  readonly #rootKeys = new Map<string, { stamp?: Stamp; keys: string[] }>()

  constructor(private readonly unsaved?: Unsaved) {}

  /**
   * One placement for each locale of a file that has several, and otherwise none.
   *
   * @param byPath What the file's path says, if anything.
   */
  placements(path: string, byPath?: Placement): Placement[] {
    const byLocale = new Map<string, Placement>()
    for (const rootKey of this.#keysOf(path)) {
      const locale = codeInName(rootKey)
      if (!locale || !isKnown(locale)) return []
      byLocale.set(locale, { locale, namespace: byPath?.namespace ?? [], rootKey })
    }
    // `id` and `to` are words as well.
    const isMeant =
      !byPath || [...byLocale.keys()].some((code) => isSameLanguage(byPath.locale, code))
    return byLocale.size > 1 && isMeant ? [...byLocale.values()] : []
  }

  #keysOf(path: string): string[] {
    if (this.unsaved?.has(path)) return rootKeysOf(path, this.unsaved)
    const stamp = stampOf(path)
    let known = this.#rootKeys.get(path)
    if (!known || known.stamp !== stamp) {
      known = { stamp, keys: rootKeysOf(path) }
      this.#rootKeys.set(path, known)
    }
    return known.keys
  }
}
