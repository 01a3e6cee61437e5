import { createBundle } from '../bundle/create.js'
import type { Platform } from '../catalog/platform.js'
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
    syntaxes: {},
  },
  baseWords,
  decodeEntity: (entity) => (require('he') as typeof import('he')).decode(entity),
  bundle: createBundle,
}
