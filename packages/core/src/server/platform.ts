import { createBundle } from '../bundle/create.js'
import type { Platform } from '../catalog/platform.js'
import { SYMBOL_TAG } from '../entries/lookup.js'
import { i18nextSyntax } from '../syntaxes/i18next/index.js'
import { icuSyntax } from '../syntaxes/icu/index.js'
import { railsSyntax, symbolSyntax } from '../syntaxes/rails/index.js'
import { vueSyntax } from '../syntaxes/vue/index.js'
import { baseWords } from '../words/loader.js'
import { inlineMarkdown, markdown } from './markdown.js'

/** What a catalog has on a server, but for folders. Each engine loads on its first use. */
export const serverPlatform: Platform = {
  engines: {
    markup: {
      markdown,
      markdown_inline: inlineMarkdown,
      textile: (text) => require('textile-js')(text),
    },
    syntaxes: {
      icu: icuSyntax,
      i18next: i18nextSyntax,
      rails: railsSyntax,
      [SYMBOL_TAG]: symbolSyntax,
      vue: vueSyntax,
    },
  },
  baseWords,
  decodeEntity: (entity) => (require('he') as typeof import('he')).decode(entity),
  bundle: createBundle,
}
