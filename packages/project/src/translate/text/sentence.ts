// A text as an engine sees it: whole sentences, with all that must not change behind numbered tags.

/** The number that stands for a plural's count, so that the words round it take the right form. */
export interface Sample {
  text: string
  /** The form serves this count alone, so a language may do without the number. */
  isOptional: boolean
}

/** Words, or what a syntax has between them. */
export type Piece =
  | string
  | {
      source: string
      /** The text that an escape such as `%%` stands for. */
      literal?: string
      sample?: Sample
    }

/** A text in the making. Its strings are copied, and its sentences translated. */
export type Template = (string | Sentence)[]

/** A placeholder, or a tag with its content. An engine may move it, but not change it. */
export interface Code {
  /** It may have sentences of its own, as `<img alt="A cat">` has. */
  start: Template
  children?: Inline[]
  end?: string
  sample?: Sample
}

export type Inline = string | Code

/** How the words of one text are written. */
export interface Style {
  /** Its markup tag, or `html`. */
  markup?: string
  /** Keeps words from being read as code. `next` is what follows them in the sentence. */
  escape(words: string, next: string): string
  /** Characters that are code where the words stand, as a quote is in an attribute. */
  forbidden?: string
  /** When this text is shown, such as `For counts: 2, 3, 4, …`. */
  hints: string[]
}

export interface Sentence {
  parts: Inline[]
  style: Style
}

/** Why a message cannot be sent, or a reply be used. The message follows "since". */
export class Unfit extends Error {}

export function wordsIn(parts: readonly Inline[]): string[] {
  return parts.flatMap((part) => (typeof part === 'string' ? part : wordsIn(part.children ?? [])))
}

/** In the order of writing. */
export function codesIn(parts: readonly Inline[]): Code[] {
  return parts.flatMap((part) =>
    typeof part === 'string' ? [] : [part, ...codesIn(part.children ?? [])],
  )
}

/** The sentences that have something to translate. */
export function sentencesIn(template: Template): Sentence[] {
  return template.flatMap((item) => {
    if (typeof item === 'string') return []
    const inner = codesIn(item.parts).flatMap(({ start }) => sentencesIn(start))
    return wordsIn(item.parts).some((words) => /\p{L}/u.test(words)) ? [item, ...inner] : inner
  })
}

/** The text, with the translations that there are. Other sentences stay as the source has them. */
export function spell(template: Template, translations?: ReadonlyMap<Sentence, Inline[]>): string {
  function spellParts(parts: readonly Inline[], style: Style, after: string): string {
    return parts.reduceRight((rest: string, part) => {
      const next = rest || after
      if (typeof part === 'string') return style.escape(part, next) + rest
      const { start, children = [], end = '' } = part
      const opening = spell(start, translations)
      // The key of vue-i18n's `@:key` runs to the next space, and a translation may have none there.
      const link = /^\S/.test(next) && /^(@(?:\.\w+)?:)([^{}'\s]+)$/.exec(opening)
      if (link) return `${link[1]}{'${link[2]}'}${rest}`
      return opening + spellParts(children, style, end) + end + rest
    }, '')
  }
  const spellItem = (item: Template[number]) =>
    typeof item === 'string'
      ? item
      : spellParts(translations?.get(item) ?? item.parts, item.style, '')
  return template.map(spellItem).join('')
}
