import { existsSync, readFileSync, statSync } from 'node:fs'
import { createRequire, isBuiltin } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import { T18nError } from '@t18n/core'
import { unreadable } from '@t18n/files/disk.js'
import type { ImportResolver } from './flow/program.js'
import { extensionOf, type ModuleScan, type ScanOptions, scanModule } from './module.js'
import { splitters } from './templates/index.js'

const IGNORED = ['**/node_modules', '**/*.d.{ts,mts,cts}', '**/*.min.js']
const BUILD_OUTPUT = ['dist', 'build', 'coverage']
const EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx', '.mts', '.mjs', '.cts', '.cjs', '.vue', '.svelte']

/** Scans the code in some folders, files and globs. */
export async function scanFiles(
  paths: readonly string[],
  options?: ScanOptions,
): Promise<ModuleScan[]> {
  const files = new Set<string>()
  for (const path of paths) for (const file of await filesAt(path)) files.add(resolve(file))
  return [...files].sort().map((file) => scanModule(readCode(file), file, options))
}

async function filesAt(path: string): Promise<string[]> {
  const { glob } = await import('tinyglobby')
  const stats = existsSync(path) ? statSync(path) : undefined
  let files = [path]
  if (stats?.isDirectory()) {
    files = await glob('**', { cwd: path, absolute: true, ignore: [...IGNORED, ...BUILD_OUTPUT] })
  } else if (!stats)
    files = await glob(path.replaceAll('\\', '/'), { absolute: true, ignore: IGNORED })
  const sources = files.filter((file) => splitters.has(extensionOf(file)))
  if (sources.length) return sources
  const message = `There is no code here. Give a folder, file or glob with ${[...splitters.keys()].join(', ')} files.`
  throw new T18nError('NO_FILES', message, { file: path })
}

function readCode(file: string): string {
  try {
    return readFileSync(file, 'utf8')
  } catch (cause) {
    throw unreadable(file, cause)
  }
}

/** Resolves relative imports among some modules, as bundlers and TypeScript do. It knows no aliases. */
export function relativeResolver(modules: readonly ModuleScan[]): ImportResolver {
  const files = new Map(modules.map(({ file }) => [join(file), file]))
  return (source, importer) => {
    if (source[0] !== '.') return isPackage(source, importer) ? source : undefined
    const path = join(dirname(importer), source)
    const stems = [path, path.replace(/\.[cm]?jsx?$/, ''), join(path, 'index')]
    const candidates = [path, ...stems.flatMap((stem) => EXTENSIONS.map((end) => stem + end))]
    return files.get(candidates.find((each) => files.has(each)) ?? '') ?? path
  }
}

function isPackage(source: string, importer: string): boolean {
  if (isBuiltin(source)) return true
  const name = source.split('/', source[0] === '@' ? 2 : 1).join('/')
  if (!/^@?\w/.test(name)) return false
  const folders = createRequire(resolve(importer)).resolve.paths(name) ?? []
  return folders.some((folder) => existsSync(join(folder, name)))
}
