import { existsSync, readFileSync, statSync } from 'node:fs'
import { isWithin, type Unsaved, unreadable } from '@t18n/files/disk.js'
import type { Application } from '../application.js'
import { FRAMEWORKS, OURS } from '../flow/imports.js'
import { extensionOf, type ModuleScan, type ScanOptions, scanModule } from '../module.js'
import { splitters } from '../templates/index.js'
import { filesAt } from './listing.js'
import { DiskResolver } from './resolver.js'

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
  return new Sources(paths, options).application
}

/** A module, and where its imports lead. */
interface Linked {
  module: ModuleScan
  /** By what is written. Undefined where it may mean any file. */
  imports: Map<string, string | undefined>
  /** The code that it imports, with the folder of its package if that makes no use of t18n. */
  code: [file: string, stranger?: string][]
}

/** What holds for as long as no file is made or deleted, and no package.json or tsconfig.json changes. */
interface Layout {
  given: ReadonlySet<string>
  resolver: DiskResolver
  linked: WeakMap<ModuleScan, Linked>
}

/** An application's code over time. A file is read again only after `update` has named it. */
export class Sources {
  #modules = new Map<string, ModuleScan>()
  #layout: Layout | undefined
  #application: Application | undefined

  constructor(
    private readonly paths: readonly string[],
    private readonly options?: ScanOptions,
    private readonly unsaved: Unsaved = new Map(),
  ) {}

  get application(): Application {
    this.#application ??= this.#read()
    return this.#application
  }

  /**
   * @param path That of a file or a folder that was changed, made or deleted.
   * @param isData Whether it is known to have been there, and to be no config.
   */
  update(path: string, isData = false): void {
    const text = this.unsaved.get(path)
    const isThere = text === undefined ? isFile(path) : text !== null
    const module = this.#modules.get(path)
    if (isThere && (module ? this.#hasText(module) : isData)) return
    // Of the files that are no code, only those on the disk are read.
    if (!isCode(path) && typeof text === 'string' && isFile(path)) return
    if (!module || !isThere) this.#layout = undefined
    for (const file of this.#modules.keys()) if (isWithin(file, path)) this.#modules.delete(file)
    this.#application = undefined
  }

  /** One that starts from what this has read, and then goes its own way. */
  copy(unsaved: Unsaved): Sources {
    const copy = new Sources(this.paths, this.options, unsaved)
    copy.#modules = new Map(this.#modules)
    return copy
  }

  /** Opening or saving a file leaves its text as it is. */
  #hasText({ file, text }: ModuleScan): boolean {
    try {
      return this.#scan(file, false).text === text
    } catch {
      return false
    }
  }

  #read(): Application {
    this.#layout ??= {
      given: new Set(this.paths.flatMap((path) => filesAt(path, this.unsaved)).sort()),
      resolver: new DiskResolver(this.unsaved),
      linked: new WeakMap(),
    }
    const { given, resolver, linked } = this.#layout
    const known = this.#modules
    const all = new Map<string, Linked>()
    /** The files by which each other package is entered. */
    const strangers = new Map<string, Set<string>>()

    function reach(files: Set<string>, read: (file: string) => Linked): ModuleScan[] {
      const modules: ModuleScan[] = []
      // The loop also visits what it adds.
      for (const file of files) {
        const { module, code } = read(file)
        modules.push(module)
        for (const [found, stranger] of code) {
          if (!stranger) files.add(found)
          else strangers.set(stranger, (strangers.get(stranger) ?? new Set<string>()).add(found))
        }
      }
      return modules
    }

    const modules = reach(new Set(given), (file) => {
      const isOutside = !given.has(file)
      const old = known.get(file)
      const module = old?.isOutside === isOutside ? old : this.#scan(file, isOutside)
      const own = linked.get(module) ?? link(module, resolver)
      linked.set(module, own)
      all.set(file, own)
      return own
    })
    this.#modules = new Map(modules.map((module) => [module.file, module]))
    const readStranger = (file: string) => link(this.#scan(file, !given.has(file)), resolver, true)
    return {
      modules,
      resolve: (source, importer) => all.get(importer)?.imports.get(source),
      *packages() {
        for (const entries of strangers.values()) yield reach(new Set(entries), readStranger)
      },
    }
  }

  #scan(file: string, isOutside: boolean): ModuleScan {
    const text = this.unsaved.get(file) ?? readCode(file)
    return scanModule(text, file, { ...this.options, isOutside })
  }
}

/** @param isStranger Of a package that makes no use of t18n, only its own files are followed. */
function link(module: ModuleScan, resolver: DiskResolver, isStranger = false): Linked {
  const linked: Linked = { module, imports: new Map(), code: [] }
  for (const source of module.imports) {
    if (OURS.test(source) || FRAMEWORKS.test(source) || (isStranger && source[0] !== '.')) continue
    const target = resolver.resolve(source, module.file)
    const { file = '', stranger } = target ?? {}
    // An installed package knows none of the application's aliases.
    linked.imports.set(source, target || module.isBuilt ? file : undefined)
    if (isCode(file)) linked.code.push([file, stranger])
  }
  return linked
}

function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile()
}

function readCode(file: string): string {
  try {
    return readFileSync(file, 'utf8')
  } catch (cause) {
    throw unreadable(file, cause)
  }
}
