import { readFileSync } from 'node:fs'
import { join, sep } from 'node:path'
import { unreadable } from '@t18n/files/disk.js'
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

/** An application's code over time. A file is read again only after `update` has named it. */
export class Sources {
  #modules = new Map<string, ModuleScan>()
  #application: Application | undefined

  /** @param unsaved Texts that count in place of the files', by absolute path. */
  constructor(
    private readonly paths: readonly string[],
    private readonly options?: ScanOptions,
    private readonly unsaved: ReadonlyMap<string, string> = new Map(),
  ) {}

  get application(): Application {
    this.#application ??= this.#read()
    return this.#application
  }

  /** @param path That of a file or a folder that was changed, made or deleted. */
  update(path: string): void {
    for (const file of this.#modules.keys()) {
      if (file === path || file.startsWith(join(path, sep))) this.#modules.delete(file)
    }
    this.#application = undefined
  }

  /** One that starts from what this has read, and then goes its own way. */
  copy(unsaved: ReadonlyMap<string, string>): Sources {
    const copy = new Sources(this.paths, this.options, unsaved)
    copy.#modules = new Map(this.#modules)
    return copy
  }

  #read(): Application {
    const given = new Set(this.paths.flatMap((path) => filesAt(path, [...this.unsaved.keys()])))
    const resolver = new DiskResolver(this.unsaved)
    const resolved = new Map<string, Map<string, string | undefined>>()
    /** The files by which each other package is entered. */
    const strangers = new Map<string, Set<string>>()

    const readFrom = (files: Set<string>, isStranger = false): ModuleScan[] => {
      const modules: ModuleScan[] = []
      // The loop also visits what it adds.
      for (const file of files) {
        const module = this.#moduleAt(file, !given.has(file))
        if (!isStranger) this.#modules.set(file, module)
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

  #moduleAt(file: string, isOutside: boolean): ModuleScan {
    const known = this.#modules.get(file)
    if (known?.isOutside === isOutside) return known
    const text = this.unsaved.get(file) ?? readCode(file)
    return scanModule(text, file, { ...this.options, isOutside })
  }
}

function readCode(file: string): string {
  try {
    return readFileSync(file, 'utf8')
  } catch (cause) {
    throw unreadable(file, cause)
  }
}
