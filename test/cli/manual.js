import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { blocksOf, root } from '../support/examples.js'

export const pageOf = (page) => readFileSync(join(root, 'docs', page), 'utf8')

/** How the blocks of Vue, Svelte and Astro name their file. */
const NAME = /^<!-- (\S+) -->\n|(?<=^---\n)\/\/ (\S+)\n/

/**
 * The blocks of a page of the manual that name a file, by that name. Of two, the first counts.
 *
 * @param heading Leaves out what comes before it.
 */
export function filesOf(page, heading = '') {
  const text = pageOf(page)
  const files = {}
  for (const { file, code } of blocksOf(text.slice(text.indexOf(heading)))) {
    const [header = '', inMarkup, inAstro] = NAME.exec(code) ?? []
    const name = file || inMarkup || inAstro
    if (name) files[name] ??= code.replace(header, '')
  }
  return files
}
