import { lstatSync, readdirSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { isWithin } from '@t18n/files/disk.js'
import { FolderEvents } from '@t18n/files/watch/folder-events.js'

/** A branch switch comes as many events, and one look at the disk is to follow them all. */
const SETTLE_MS = 50
/** Editors' own files, installed packages, logs, and the types that the server itself writes. */
const IRRELEVANT = /^\.|~$|^node_modules$|\.(?:log|map|tsbuildinfo)$|\.d\.[cm]?ts$/
const BUILD_OUTPUT = /^(?:dist|build|coverage)$/

/** Tells of changes on the disk. Not every editor watches files for its servers. */
export class DiskEvents {
  readonly #folders = new Set<string>()
  readonly #changed = new Set<string>()
  readonly #events: FolderEvents
  #timer: NodeJS.Timeout | undefined

  constructor(
    private readonly root: string,
    private readonly onChange: (paths: string[]) => void,
  ) {
    this.#events = new FolderEvents(
      (path) => this.#note(path),
      ({ message }) => console.warn(message),
    )
  }

  /** Follows some folders with all below them, also if they are not there yet. */
  followTrees(folders: readonly string[]): void {
    for (const folder of folders) this.#addTree(folder)
    this.followFiles(folders)
    this.#follow()
  }

  /** Follows the folders of some files, and the way there from the root. */
  followFiles(files: readonly string[]): void {
    const { size } = this.#folders
    for (const file of files) {
      let folder = dirname(file)
      for (; !this.#folders.has(folder); folder = dirname(folder)) {
        this.#folders.add(folder)
        if (!isWithin(dirname(folder), this.root)) break
      }
    }
    if (this.#folders.size > size) this.#follow()
  }

  #note(path: string): void {
    if (IRRELEVANT.test(basename(path))) return
    this.#changed.add(path)
    this.#timer ??= setTimeout(() => this.#report(), SETTLE_MS)
  }

  /** A new folder is followed before it is read, so that no file can slip in between. */
  #report(): void {
    const paths = [...this.#changed]
    this.#changed.clear()
    this.#timer = undefined
    for (const path of paths) if (!BUILD_OUTPUT.test(basename(path))) this.#addTree(path)
    this.#follow()
    this.onChange(paths)
  }

  #addTree(folder: string): void {
    let below: string[]
    try {
      below = readdirSync(folder).filter((name) => !IRRELEVANT.test(name))
    } catch {
      // It is a file, or has gone.
      return
    }
    this.#folders.add(folder)
    for (const name of below) {
      const path = join(folder, name)
      const isFolder = lstatSync(path, { throwIfNoEntry: false })?.isDirectory()
      if (isFolder && !(folder === this.root && BUILD_OUTPUT.test(name))) this.#addTree(path)
    }
  }

  #follow(): void {
    this.#events.follow([...this.#folders])
  }
}
