import type { Dirent, Stats } from 'node:fs'
import { join, relative, sep } from 'node:path'
import { isAbsent, type Unsaved, unreadableFolder } from './disk.js'
import { fs } from './file-system.js'
import { MAX_PATHS_TO_FOLDER, tooManyLinks } from './limits.js'

/** Hidden entries, which include Kubernetes' `..data`, and what editors and tools leave behind. */
const IGNORED = /^[.#~]|^(node_modules|__MACOSX|lost\+found)$/

/** Copies that keep their extension: `en.old.yml`, `en copy.yml`, `en (1).yml`, git's `en_BASE_12.yml`. */
const BACKUP =
  /(\.(bak|backup|old|orig|tmp)| copy( \d+)?| \(\d+\)|_(BACKUP|BASE|LOCAL|REMOTE)_\d+)\.\w+$/i

export interface FolderContents {
  /** Paths below the root, written with `/`, in the same order on every system. */
  files: string[]
  /** Absolute paths, the root first. */
  folders: string[]
  /** The links that lead nowhere, written as `files` are. */
  brokenLinks: string[]
}

/** Lists all that is below a folder, through symbolic links, without hidden files and backups. */
export function walk(root: string, unsaved?: Unsaved): FolderContents {
  const contents: FolderContents = { files: [], folders: [], brokenLinks: [] }
  const timesListed = new Map<string, number>()

  function list(folder: string, prefix: string, above: readonly string[]): void {
    let real: string
    let entries: Dirent[]
    try {
      real = join(fs().realpathSync.native(folder), sep)
      // A link to a folder that holds this one would never end.
      if (above.some((ancestor) => ancestor.startsWith(real))) return
      entries = fs().readdirSync(folder, { withFileTypes: true })
    } catch (cause) {
      if (prefix && isAbsent(cause)) return
      throw unreadableFolder(folder, cause)
    }
    const times = (timesListed.get(real) ?? 0) + 1
    if (times > MAX_PATHS_TO_FOLDER) throw tooManyLinks(real)
    timesListed.set(real, times)
    contents.folders.push(folder)
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      if (IGNORED.test(entry.name)) continue
      const path = join(folder, entry.name)
      const target = entry.isFile() || entry.isDirectory() ? entry : linkTarget(path)
      if (!target) contents.brokenLinks.push(prefix + entry.name)
      else if (target.isDirectory()) list(path, `${prefix}${entry.name}/`, [...above, real])
      else if (target.isFile() && !BACKUP.test(entry.name)) contents.files.push(prefix + entry.name)
    }
  }

  list(root, '', [])
  return unsaved?.size
    ? { ...contents, files: withUnsaved(contents.files, root, unsaved) }
    : contents
}

/** Adds the files that are not on the disk yet, each where the walk would have met it, and takes out the hidden. */
function withUnsaved(files: readonly string[], root: string, unsaved: Unsaved): string[] {
  const names = new Set(files)
  for (const [path, text] of unsaved) {
    const steps = path.startsWith(join(root, sep)) ? relative(root, path).split(sep) : []
    const isHidden = steps.some((step) => IGNORED.test(step)) || BACKUP.test(path)
    if (text === null) names.delete(steps.join('/'))
    else if (steps.length && !isHidden) names.add(steps.join('/'))
  }
  return [...names].sort(inWalkOrder)
}

/** Compares two of `files`. */
export function inWalkOrder(a: string, b: string): number {
  return a.replaceAll('/', '\0') < b.replaceAll('/', '\0') ? -1 : 1
}

function linkTarget(path: string): Stats | undefined {
  try {
    return fs().statSync(path)
  } catch {
    // A link that leads nowhere, or to itself.
    return undefined
  }
}
