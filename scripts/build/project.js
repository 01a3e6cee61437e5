// What is built, and where it goes.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import { fileURLToPath } from 'node:url'
import { listSources } from '../modules.js'

export const root = fileURLToPath(new URL('../..', import.meta.url))
export const out = join(root, 'entries')
export const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))

export const sources = listSources(root)

/**
 * One for each file of src/. Both `a/b.ts` and `a-b.ts` have the name `a/b`, and are `t18n/a/b`.
 * An entry that is not public is left out of `exports`, and has no types and no CommonJS twin.
 */
export const entries = sources
  .filter((source) => source.startsWith('src/'))
  .map((source) => {
    const name = source.slice('src/'.length, -'.ts'.length).replaceAll('-', '/')
    return {
      name,
      source,
      isPublic: name !== 'bin' && name !== 'internal',
      isClient: ['client', 'client/parts', 'react', 'vue', 'svelte', 'next/navigation'].includes(
        name,
      ),
    }
  })

/** Throws unless users will have the library that a source file names. */
export function requireDependency(id, file) {
  const declared = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })
  if (declared.some((name) => `${id}/`.startsWith(`${name}/`))) return
  throw new Error(`${file} uses ${id}. Add it to "dependencies" in package.json.`)
}

/** Writes a file of entries/. */
export function write(name, text, options) {
  mkdirSync(dirname(join(out, name)), { recursive: true })
  writeFileSync(join(out, name), text, options)
}

/** How one file of entries/ imports another. */
export function specifier(from, to) {
  const path = posix.relative(posix.dirname(from), to)
  return path.startsWith('../') ? path : `./${path}`
}
