import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  existsSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { T18nError } from '@t18n/core'
import { shortPath } from './describe.js'
import { holdSignals } from './signals.js'

/** New contents, by path. */
export type Writes = Iterable<readonly [path: string, content: string | Uint8Array]>

/** New contents that lie beside the file that is to get them. */
interface Staged {
  /** As the user knows it, which may be a link. */
  path: string
  temporary: string
  /** False where a rename would give the file another owner. */
  canRename: boolean
}

/** As many as Linux follows. */
const MAX_LINKS = 40

/**
 * Writes each file beside its place, and moves them in only when all are written, so that neither a
 * reader nor a failure meets half a file. Links are followed, and owners and permissions kept.
 *
 * @returns The paths whose contents changed. The others are not touched.
 */
export function writeFiles(writes: Writes): string[] {
  const staged = new Map<string, Staged>()
  const changed: string[] = []
  const release = holdSignals()
  let current = ''
  try {
    for (const [path, content] of writes) {
      current = path
      if (!hasContent(path, content)) stage(path, content, staged)
    }
    for (const [target, { path, temporary, canRename }] of staged) {
      current = path
      if (canRename) renameSync(temporary, target)
      else writeFileSync(target, readFileSync(temporary), { flush: true })
      changed.push(path)
    }
    return changed
  } catch (cause) {
    const { code, syscall } = cause as NodeJS.ErrnoException
    if (!syscall && code !== 'ENOTFILE' && code !== 'ELOOP') throw cause
    const outcome = changed.length
      ? `These files were changed before that, and no others: ${changed.map(shortPath).join(', ')}.`
      : 'No file was changed.'
    const message = `Cannot be written (${code}). Check that it names a file that this user may write. ${outcome}`
    throw new T18nError('FILE_UNWRITABLE', message, { file: current, cause })
  } finally {
    for (const { temporary } of staged.values()) if (existsSync(temporary)) rmSync(temporary)
    void release()
  }
}

function stage(path: string, content: string | Uint8Array, staged: Map<string, Staged>): void {
  const target = followLinks(path)
  // Links may give one file several names, as for nb.yml and no.yml.
  const twin = staged.get(target)
  if (twin && hasContent(twin.temporary, content)) return
  if (twin) throw sharedFile(path, twin.path)
  const old = statSync(target, { throwIfNoEntry: false })
  // A rename would replace a read-only file without a word.
  if (old) accessSync(target, constants.W_OK)
  // The leading dot hides it from a catalog that is watching.
  const temporary = join(dirname(target), `.${basename(target)}.${process.pid}.tmp`)
  const file = { path, temporary, canRename: true }
  mkdirSync(dirname(target), { recursive: true })
  staged.set(target, file)
  writeFileSync(temporary, content, { flush: true })
  if (!old) return
  try {
    chownSync(temporary, old.uid, old.gid)
  } catch {
    // Only root may give a file away. Anyone else keeps its owner by writing into it.
    file.canRename = false
  }
  if (file.canRename) chmodSync(temporary, old.mode)
}

/** Where a path leads, also if it is a link to a file that is not there yet. */
function followLinks(path: string): string {
  let target = resolve(path)
  for (let links = 0; links < MAX_LINKS; links++) {
    if (existsSync(target)) return realpathSync(target)
    if (!existsSync(dirname(target))) return target
    target = join(realpathSync(dirname(target)), basename(target))
    if (!lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink()) return target
    target = resolve(dirname(target), readlinkSync(target))
  }
  throw Object.assign(new Error(path), { code: 'ELOOP' })
}

function sharedFile(file: string, other: string): T18nError {
  const message =
    `This is the same file as ${other}, and the two would get different texts, so nothing was ` +
    'written. Work on one of the locales, or replace the link with a copy.'
  return new T18nError('CANNOT_STORE', message, { file })
}

/** Whether a file is there with just this content. */
export function hasContent(path: string, content: string | Uint8Array): boolean {
  if (!existsSync(path)) return false
  // A folder or a device such as /dev/null must never be replaced.
  if (!statSync(path).isFile()) throw Object.assign(new Error(path), { code: 'ENOTFILE' })
  return readFileSync(path).equals(Buffer.from(content))
}
