// The files that `--src` names.
import { type Dirent, existsSync, readdirSync, statSync } from 'node:fs'
import { join, relative, resolve, sep } from 'node:path'
import { T18nError } from '@t18n/core'
import type { Unsaved } from '@t18n/files/disk.js'
import { extensionOf } from '../module.js'
import { splitters } from '../templates/index.js'

const IGNORED = ['**/node_modules', '**/*.d.{ts,mts,cts}', '**/*.min.js']
const BUILD_OUTPUT = ['dist', 'build', 'coverage']

/** The code in a folder, a file or a glob, by absolute path. Throws if there is none. */
export function filesAt(path: string, unsaved: Unsaved): string[] {
  const { globSync } = require('tinyglobby') as typeof import('tinyglobby')
  const stats = existsSync(path) ? statSync(path) : undefined
  const options = { absolute: true, ignore: IGNORED, fs: withFiles([...unsaved.keys()]) }
  let files = [path]
  if (stats?.isDirectory()) {
    files = globSync('**', { ...options, cwd: path, ignore: [...IGNORED, ...BUILD_OUTPUT] })
  } else if (!stats) files = globSync(path.replaceAll('\\', '/'), options)
  const sources = files
    .map((file) => resolve(file))
    .filter((file) => splitters.has(extensionOf(file)) && unsaved.get(file) !== null)
  if (sources.length) return sources
  const message = `There is no code here. Give a folder, file or glob with ${[...splitters.keys()].join(', ')} files.`
  throw new T18nError('NO_FILES', message, { file: path })
}

type FileSystem = import('tinyglobby').FileSystemAdapter

/** Shows the glob some files that are not on the disk, so that its patterns decide on them too. */
function withFiles(files: readonly string[]): FileSystem | undefined {
  const absent = files.filter((file) => !existsSync(file))
  if (!absent.length) return
  const list = (path: string) => {
    const folder = resolve(path)
    const saved = existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : []
    const entries = new Map<string, Entry>(saved.map((entry) => [entry.name, entry]))
    for (const file of absent.filter((each) => each.startsWith(join(folder, sep)))) {
      const [name = '', below] = relative(folder, file).split(sep)
      if (!entries.has(name)) entries.set(name, entryFor(name, below !== undefined))
    }
    return [...entries.values()]
  }
  return { readdirSync: list as unknown as FileSystem['readdirSync'] }
}

type Entry = Pick<Dirent, 'name' | 'isFile' | 'isDirectory' | 'isSymbolicLink'>

function entryFor(name: string, isFolder: boolean): Entry {
  return { name, isFile: () => !isFolder, isDirectory: () => isFolder, isSymbolicLink: () => false }
}
