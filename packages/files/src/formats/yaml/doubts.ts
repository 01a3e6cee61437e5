import type { T18nError } from '@t18n/locales'
import type { SourceText } from '../../source-text.js'
import { parseYaml } from './document.js'
import { yaml } from './library.js'

/** Finds `a: Order #5 sent`. A comment that is meant as one has a space after its `#`. */
export function textCutByComments(source: SourceText): T18nError[] {
  const comment = /[ \t]*(#[^\s#].*)/y
  const doubts: T18nError[] = []
  if (!/[ \t]#[^\s#]/.test(source.text)) return doubts
  yaml().visit(parseYaml(source.text, source.file).document, {
    Scalar(role, { type, range }) {
      if (role === 'key' || type !== 'PLAIN' || !range) return
      comment.lastIndex = range[1]
      const lost = comment.exec(source.text)?.[1]
      if (!lost) return
      const message =
        `YAML reads "${lost}" as a comment, so it is not part of the text. ` +
        'Put the text in quotes, or a space after the # if it is a comment.'
      doubts.push(source.problem('TEXT_CUT_BY_COMMENT', message, comment.lastIndex - lost.length))
    },
  })
  return doubts
}
