import { scriptFragments } from './components.js'
import { ejsFragments } from './ejs.js'
import type { Fragment } from './fragment.js'
import { handlebarsFragments } from './handlebars.js'
import { nunjucksFragments } from './nunjucks.js'
import { pugFragments } from './pug.js'
import { astroFragments, mdxFragments, svelteFragments } from './svelte.js'
import { vueFragments } from './vue.js'

type Splitter = (text: string) => Fragment[]

/** Any engine may be set to render `.html`, so the text has to tell which. */
function htmlFragments(text: string): Fragment[] {
  if (text.includes('<%')) return ejsFragments(text)
  const isHandlebars = /\{\{~?\s*(?:[#/>!]|[\w.$]+\s+["'])/.test(text) && !text.includes('{%')
  return [
    ...(isHandlebars ? handlebarsFragments : nunjucksFragments)(text),
    ...scriptFragments(text),
  ]
}

const KINDS: [extensions: string, split: Splitter][] = [
  ['js mjs cjs jsx ts mts cts tsx', (code) => [{ offset: 0, code, kind: 'script' }]],
  ['vue', vueFragments],
  ['svelte', svelteFragments],
  ['astro', astroFragments],
  ['mdx', mdxFragments],
  ['ejs', ejsFragments],
  ['pug jade', pugFragments],
  ['hbs handlebars', handlebarsFragments],
  ['njk nunjucks', nunjucksFragments],
  ['html', htmlFragments],
]

/** By file extension, what finds the code in a file. */
export const splitters = new Map(
  KINDS.flatMap(([extensions, split]) =>
    extensions.split(' ').map((each) => [each, split] as const),
  ),
)
