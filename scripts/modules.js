// The source files as modules: their syntax trees, and where their imports lead.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, posix, sep } from 'node:path'
import { parseTypeScript } from './syntax.js'

/** The file that an import leads to, as a path from the root, if it is one of ours. */
export function resolveImport(id, from) {
  const asSource = (path) => path.replace(/\.js$/, '.ts')
  if (id.startsWith('.')) return asSource(posix.join(posix.dirname(from), id))
  const [scope, name, ...path] = id.split('/')
  if (scope === '@t18n') return asSource(`packages/${name}/src/${path.join('/') || 'index.js'}`)
}

/** The TypeScript files of src/ and each package's src/, as paths from the root. */
export function listSources(root) {
  const packages = readdirSync(join(root, 'packages')).map((name) => `packages/${name}/src`)
  return ['src', ...packages]
    .filter((folder) => existsSync(join(root, folder)))
    .flatMap((folder) =>
      readdirSync(join(root, folder), { recursive: true })
        .filter((name) => name.endsWith('.ts') && !name.endsWith('.d.ts'))
        .map((name) => `${folder}/${name.replaceAll(sep, '/')}`),
    )
    .sort()
}

/** Babel's `File` for each source, by its path from the root. */
export function parseSources(root) {
  const parse = (file) => parseTypeScript(readFileSync(join(root, file), 'utf8'))
  return new Map(listSources(root).map((file) => [file, parse(file)]))
}
