import { isAbsolute, resolve, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { T18nError } from '@t18n/locales'
import { fs } from './file-system.js'
import { MAX_BYTES, tooLarge } from './limits.js'

/** The absolute path of a folder that exists, from a path, a file URL or a file URL's string. */
export function resolveFolder(dir: string | URL): string {
  const folder = toPath(dir)
  const { statSync } = fs()
  let isFolder: boolean
  try {
    isFolder = statSync(folder).isDirectory()
  } catch (cause) {
    throw unreadableFolder(folder, cause, typeof dir === 'string' && isRelative(dir))
  }
  if (isFolder) return folder
  const message = 'This is a file. Give the folder that holds the translation files.'
  throw new T18nError('NOT_A_FOLDER', message, { file: folder })
}

const isRelative = (dir: string): boolean => !isAbsolute(dir) && !/^file:/i.test(dir)

function toPath(dir: string | URL): string {
  const expected = 'The translations folder must be a path or a file: URL'
  if (typeof dir === 'string' && dir && !/^(file:|https?:\/\/)/i.test(dir)) return resolve(dir)
  try {
    return resolve(fileURLToPath(dir))
  } catch (cause) {
    const given = dir instanceof URL || typeof dir === 'string' ? `"${dir}"` : typeof dir
    throw new T18nError('INVALID_OPTION', `${expected}, not ${given}.`, { cause })
  }
}

/** Whether an absolute path is another, or lies below it. */
export function isWithin(path: string, other: string): boolean {
  return path === other || path.startsWith(other + sep)
}

export function isAbsent(error: unknown): boolean {
  const { code } = error as NodeJS.ErrnoException
  return code === 'ENOENT' || code === 'ENOTDIR'
}

export function unreadableFolder(folder: string, cause: unknown, wasRelative = false): T18nError {
  if (!isAbsent(cause)) return unreadable(folder, cause)
  const hint = wasRelative ? '; a relative path starts at the working directory' : ''
  const message = `The translations folder does not exist. Create it or correct the path${hint}.`
  return new T18nError('FOLDER_NOT_FOUND', message, { file: folder, cause })
}

export function unreadable(file: string, cause: unknown): T18nError {
  const { code } = cause as NodeJS.ErrnoException
  const message = `Cannot be read (${code}). Check that it exists and that this user may read it.`
  return new T18nError('FILE_UNREADABLE', message, { file, cause })
}

/** Texts that are read in place of the files on the disk, by absolute path. `null` hides a file. */
export type Unsaved = ReadonlyMap<string, string | null>

/** A file's bytes. One past the size limit is refused before it is read. */
export function readBytes(file: string, unsaved?: Unsaved): Buffer {
  const content = unsaved?.get(file) ?? undefined
  try {
    const size = content === undefined ? fs().statSync(file).size : Buffer.byteLength(content)
    if (size <= MAX_BYTES)
      return content === undefined ? fs().readFileSync(file) : Buffer.from(content)
  } catch (cause) {
    throw unreadable(file, cause)
  }
  throw tooLarge(`${MAX_BYTES / 1024 / 1024} MB`, { file })
}
