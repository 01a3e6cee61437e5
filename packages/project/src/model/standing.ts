import { blanksOf, hasBlankText } from './blank.js'
import type { Language } from './language.js'
import { isLink } from './links.js'
import { isBroken, type Node, nodeAt } from './node.js'

/** The translations with a text that does not parse or may be blank, by locale. Few have any. */
const suspects = new WeakMap<Language, Set<string>>()

function suspectsIn(language: Language): Set<string> {
  let ids = suspects.get(language)
  if (!ids) {
    ids = new Set()
    for (const node of language.messages.values()) {
      if (isBroken(node) || hasBlankText(node)) ids.add(node.id)
    }
    suspects.set(language, ids)
  }
  return ids
}

/** How one locale stands to the source. Each list is worked out once. */
export class Standing {
  /** The locale, and then those that it leaves keys to, the nearest first. */
  readonly #suppliers: Language[]
  #missing: Node[] | undefined
  #unusable: Node[] | undefined

  /** @param empty The catalog's option of that name. */
  constructor(
    language: Language,
    readonly parents: readonly Language[],
    private readonly source: Language,
    private readonly empty?: string,
  ) {
    this.#suppliers = [language, ...parents]
  }

  get missing(): readonly Node[] {
    this.#missing ??= [...this.source.messages.values()].filter((original) => {
      if (!isLink(original.value)) return !this.#shownFor(original)
      // A link to a message leads to the reader's own translation of it.
      const isToMessage = nodeAt(this.source.root, original.keys)?.shape === 'message'
      return !isToMessage && !this.#suppliers.some(({ root }) => nodeAt(root, original.keys))
    })
    return this.#missing
  }

  get unusable(): readonly Node[] {
    this.#unusable ??= this.#findUnusable()
    return this.#unusable
  }

  #findUnusable(): Node[] {
    const translations = this.#suppliers.filter((each) => each !== this.source)
    const ids = new Set(translations.flatMap((each) => [...suspectsIn(each)]))
    return (ids.size ? [...this.source.messages.values()] : []).filter((original) => {
      const shown = ids.has(original.id) && this.#shownFor(original)
      if (!shown || shown.value === original.value) return false
      return isBroken(shown) || blanksOf(shown, original, this.empty).length > 0
    })
  }

  #shownFor({ id, shape }: Node): Node | undefined {
    for (const { messages } of this.#suppliers) {
      const node = messages.get(id)
      if (node?.shape === shape) return node
    }
  }
}
