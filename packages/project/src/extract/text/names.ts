// Names for keys, variables and tags, as a person would give them.

const WORD = /[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu
const HUMP = /(?<=[\p{Ll}\p{N}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu

const TAG_NAMES = new Map(Object.entries({ a: 'link', navLink: 'link', routerLink: 'link' }))

/** The words of a text, in lower case and without the accents of Latin letters. */
export function wordsIn(text: string): string[] {
  const plain = text.normalize('NFD').replace(/(?<=[a-z])\p{M}+|['’]/giu, '')
  return plain.normalize().toLowerCase().match(WORD) ?? []
}

/** The words of a name in code: `userID`, `user-name` or `USER_NAME`. */
export function wordsInName(name: string): string[] {
  return wordsIn(name.replace(HUMP, ' '))
}

/** Joins words to an identifier. Empty if none of them can start one. */
export function camelCase(words: readonly string[]): string {
  const joined = words.map((word) => word.replace(/^./u, (first) => first.toUpperCase())).join('')
  return joined
    .replace(/\P{ID_Continue}/gu, '')
    .replace(/^\P{ID_Start}+/u, '')
    .replace(/^./u, (first) => first.toLowerCase())
}

/** A placeholder's name from one in code. Every syntax can spell it. */
export function placeholderName(name: string, fallback = 'value'): string {
  return camelCase(wordsInName(name).filter((word) => /^[a-z\d]+$/.test(word))) || fallback
}

/** A tag's name from its element's: `link` for `<a>`. */
export function tagName(element: string): string {
  const name = placeholderName(element.split('.').at(-1) as string, 'tag')
  return TAG_NAMES.get(name) ?? name
}
