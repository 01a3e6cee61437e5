import { assemble } from '../assemble.js'
import type { Syntax } from '../syntax.js'
import { TreeBuilder, textOfToken } from './builder.js'
import { parseElements } from './parser.js'
import { scan } from './scanner.js'

/** ICU MessageFormat 1, as intl-messageformat reads it, and with Lingui's numbered tags. */
export const icuSyntax: Syntax = {
  parse(text, context) {
    if (!/[{'<]/.test(text)) return text
    const tokens = scan(text, context.html)
    if (tokens.some(({ kind }) => kind === 'code')) {
      const elements = parseElements(text, tokens, context.locale)
      return new TreeBuilder(text, tokens, context).build(elements)
    }
    return assemble(
      tokens.map((token) => textOfToken(token, context)),
      context,
    )
  },
  split: (text, { html }) =>
    scan(text, html).map(({ kind, source }) => (kind === 'words' ? source : { source })),
}
