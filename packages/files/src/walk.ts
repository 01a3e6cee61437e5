import type { Dirent, Stats } from 'node:fs'
import { join, sep } from 'node:path'
import { isAbsent, unreadableFolder } from './disk.js'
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
export function walk(root: string): FolderContents {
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
  return contents
}

function linkTarget(path: string): Stats | undefined {
  try {
    return fs().statSync(path)
  } catch {
    // A link that leads nowhere, or to itself.
    return undefined
  }
}
