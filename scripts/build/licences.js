// The licences of the libraries that the package has copies of.
import { readdirSync, readFileSync } from 'node:fs'
import { join, sep } from 'node:path'
import { write } from './project.js'

/** The folder of the library that a file belongs to, if it is not ours. */
function libraryOf(file) {
  const parts = file.split(sep)
  const at = parts.lastIndexOf('node_modules') + 1
  return at ? parts.slice(0, at + (parts[at].startsWith('@') ? 2 : 1)).join(sep) : undefined
}

function noticeOf(library) {
  const read = (name) => readFileSync(join(library, name), 'utf8').trim()
  const { name, version, license, author } = JSON.parse(read('package.json'))
  const texts = readdirSync(library)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    .map(read)
  if (!texts.length && !license) throw new Error(`${name} has no licence, so cannot be copied.`)
  const stated = `By ${author?.name ?? author ?? 'its authors'}, under the licence ${license}.`
  return `## ${name} ${version}\n\n${texts.join('\n\n') || stated}\n`
}

/** @param files The absolute paths of all that went into entries/. */
export function writeLicences(files) {
  const libraries = [...new Set(files.map(libraryOf))].filter(Boolean).sort()
  const heading = '# Libraries that t18n has copies of\n'
  write('vendor/LICENSES.md', [heading, ...libraries.map(noticeOf)].join('\n'))
}
