import { existsSync, readFileSync, statSync } from 'node:fs'
import { resolve } from 'node:path'
import { T18nError } from '@t18n/core'
import { unreadable } from '@t18n/files/disk.js'
import type { Application } from '../application.js'
import { FRAMEWORKS, OURS } from '../flow/imports.js'
import { extensionOf, type ModuleScan, type ScanOptions, scanModule } from '../module.js'
import { splitters } from '../templates/index.js'
import { DiskResolver } from './resolver.js'

const IGNORED = ['**/node_modules', '**/*.d.{ts,mts,cts}', '**/*.min.js']
const BUILD_OUTPUT = ['dist', 'build', 'coverage']

const isCode = (file: string): boolean =>
  splitters.has(extensionOf(file)) && !/\.d\.[cm]?ts$/.test(file)

/**
 * Reads the code in some folders, files and globs, and the code that it imports: other files of
 * the project, workspaces, and the installed packages that use t18n.
 */
export async function readApplication(
  paths: readonly string[],
  options?: ScanOptions,
): Promise<Application> {
  const given = new Set<string>()
  for (const path of paths) for (const file of await filesAt(path)) given.add(resolve(file))
  const resolver = new DiskResolver()
  const resolved = new Map<string, Map<string, string | undefined>>()
  /** The files by which each other package is entered. */
  const strangers = new Map<string, Set<string>>()

  function readFrom(files: Set<string>, isStranger = false): ModuleScan[] {
    const modules: ModuleScan[] = []
    // The loop also visits what it adds.
    for (const file of files) {
      const module = scanModule(readCode(file), file, { ...options, isOutside: !given.has(file) })
      const imports = new Map<string, string | undefined>()
      modules.push(module)
      resolved.set(file, imports)
      for (const source of module.imports) {
        if (OURS.test(source) || FRAMEWORKS.test(source) || (isStranger && source[0] !== '.'))
          continue
        const target = resolver.resolve(source, file)
        const { file: found = '', stranger } = target ?? {}
        // An installed package knows none of the application's aliases.
        imports.set(source, target || module.isBuilt ? found : undefined)
        if (!isCode(found)) continue
        if (!stranger) files.add(found)
        else strangers.set(stranger, (strangers.get(stranger) ?? new Set<string>()).add(found))
      }
    }
    return modules
  }

  return {
    modules: readFrom(new Set([...given].sort())),
    resolve: (source, importer) => resolved.get(importer)?.get(source),
    *packages() {
      for (const entries of strangers.values()) yield readFrom(new Set(entries), true)
    },
  }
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
