// The licence notices that go with a copy of a library.
import { readdirSync, readFileSync } from 'node:fs'
import { join, sep } from 'node:path'

/** The folder of the library that a file belongs to, if it is not ours. */
function libraryOf(file) {
  const parts = file.split(sep)
  const at = parts.lastIndexOf('node_modules') + 1
  return at ? parts.slice(0, at + (parts[at].startsWith('@') ? 2 : 1)).join(sep) : undefined
}

function noticeOf(library) {
  const read = (name) => readFileSync(join(library, name), 'utf8').trim()
  const { name, version } = JSON.parse(read('package.json'))
  const texts = readdirSync(library)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    .map(read)
  if (!texts.length) throw new Error(`${name} has no licence file, so cannot be copied.`)
  return `## ${name} ${version}\n\n${texts.join('\n\n')}\n`
}

/** The name, version and whole licence of each library that these absolute paths lie in. */
export function noticesFor(files) {
  return [...new Set(files.map(libraryOf))].filter(Boolean).sort().map(noticeOf).join('\n')
}
