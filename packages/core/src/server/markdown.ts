import type { Marked, MarkedExtension, TokenizerObject } from 'marked'

/** Full-width and ideographic punctuation, which ends a sentence's link though no space follows. */
const CJK_PUNCTUATION =
  /[\u3001-\u3003\u3008-\u3011\u3014-\u301f\uff01\uff08\uff09\uff0c\uff0e\uff1a\uff1b\uff1f]/
/** A host in Latin letters that runs straight into a word of a language without spaces. */
const HOST_THEN_WORD = String.raw`^(?:https?://|www\.)[a-z\d.-]{1,253}[a-z\d](?=[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Script=Thai}])`
const LETTER_OR_DIGIT = String.raw`[\p{L}\p{N}]`
const MAX_URL = 2048

/** Where the library's own rules go wrong, and no extension of it helps. Returning false defers to it. */
function corrections({ Tokenizer }: typeof import('marked')): MarkedExtension {
  // As literals, these would have their letters looked up whenever t18n is imported.
  const hostThenWord = new RegExp(HOST_THEN_WORD, 'iu')
  const letterOrDigit = new RegExp(LETTER_OR_DIGIT, 'u')
  const tokenizer: TokenizerObject = {
    url(source) {
      if (!/^(https?:\/\/|ftp:\/\/|www\.)/i.test(source)) return false
      const word = /^\S*/.exec(source.slice(0, MAX_URL))?.[0] ?? ''
      const end = hostThenWord.exec(word)?.[0].length ?? word.search(CJK_PUNCTUATION)
      return end < 0 ? false : Tokenizer.prototype.url.call(this, source.slice(0, end))
    },
    // In `2~3일, 5~7일` a lone tilde after a letter or a digit is a range, and strikes nothing out.
    del(source, _masked, previous = '') {
      const isRange = /^~(?!~)/.test(source) && letterOrDigit.test(previous)
      return isRange ? undefined : false
    },
  }
  return { tokenizer }
}

let engine: Marked | undefined

/** An instance of our own is not changed by the application's marked.use(). */
function marked(): Marked {
  if (!engine) {
    const library: typeof import('marked') = require('marked')
    const cjk: typeof import('marked-cjk-friendly') = require('marked-cjk-friendly')
    engine = new library.Marked(cjk.default(), corrections(library))
  }
  return engine
}

export const markdown = (text: string): string => marked().parse(text, { async: false }).trimEnd()

export const inlineMarkdown = (text: string): string =>
  marked().parseInline(text.trimEnd(), { async: false })
