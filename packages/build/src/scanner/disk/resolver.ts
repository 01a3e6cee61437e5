import { readdirSync, realpathSync, statSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { basename, dirname, join, sep } from 'node:path'
import type { Unsaved } from '@t18n/files/disk.js'
import type { ImportResolver } from '../application.js'
import type { ModuleScan } from '../module.js'
import { entriesOf, type Manifest, needsOf, readManifest, targetsOf } from './manifest.js'
import { type Aliases, aliasesOf } from './tsconfig.js'

const EXTENSIONS = '.ts .tsx .js .jsx .mts .mjs .cts .cjs .vue .svelte .json .d.ts'.split(' ')
/** `node:fs`, `virtual:pwa`, `./a.svg?raw`, and words that only look like an import. */
const NO_FILE = /^[\w-]+:|[?\s]/

/** The files that a path may mean, to bundlers and to TypeScript. */
function* candidatesOf(path: string): Generator<string> {
  yield path
  for (const stem of new Set([path, path.replace(/\.[cm]?jsx?$/, ''), join(path, 'index')])) {
    for (const extension of EXTENSIONS) yield stem + extension
  }
}

/** Resolves relative imports among some modules, with no look at the disk. */
export function relativeResolver(modules: readonly ModuleScan[]): ImportResolver {
  const files = new Map(modules.map(({ file }) => [join(file), file]))
  return (source, importer) => {
    if (source[0] !== '.') return
    const path = join(dirname(importer), source)
    return files.get([...candidatesOf(path)].find((each) => files.has(each)) ?? '') ?? path
  }
}

function remembered<T>(compute: (key: string) => T): (key: string) => T {
  const known = new Map<string, T>()
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key))
    return known.get(key) as T
  }
}

function namesIn(folder: string): Set<string> {
  try {
    return new Set(readdirSync(folder))
  } catch {
    return new Set()
  }
}

/** What an import leads to. With no `file`, it is an asset or a package that cannot be read. */
export interface Target {
  file?: string
  /** The folder of the installed package that it enters, if that makes no use of t18n. */
  stranger?: string
}

/** Resolves imports on the disk: by path, by the aliases of a tsconfig.json, and into packages. */
export class DiskResolver {
  readonly #namesIn = remembered(namesIn)
  readonly #manifestOf = remembered<Manifest>(readManifest)
  readonly #aliasesOf = remembered<Aliases>(aliasesOf)
  readonly #realPath = remembered<string | undefined>((path) =>
    statSync(path, { throwIfNoEntry: false }) ? realpathSync(path) : undefined,
  )

  /** A folder and those above it. */
  readonly #upFrom: (folder: string) => string[] = remembered((folder) =>
    dirname(folder) === folder ? [folder] : [folder, ...this.#upFrom(dirname(folder))],
  )

  readonly #fileAt = remembered((path) => {
    for (const file of candidatesOf(path)) {
      const unsaved = this.unsaved?.get(file)
      if (unsaved === null) continue
      if (unsaved !== undefined) return file
      if (!this.#namesIn(dirname(file)).has(basename(file))) continue
      if (statSync(file, { throwIfNoEntry: false })?.isFile()) return file
    }
  })

  /** Whether a package uses t18n, or one that it needs does. */
  readonly #translates = remembered((folder) => {
    const needs = needsOf(this.#manifestOf(folder))
    const hasIt = (name: string) => {
      const inner = this.#packageFolder(name, folder)
      return !!inner && needsOf(this.#manifestOf(inner)).includes('t18n')
    }
    return needs.includes('t18n') || needs.some(hasIt)
  })

  constructor(private readonly unsaved?: Unsaved) {}

  /** Undefined if it is not found, and so may mean any file. */
  resolve(source: string, importer: string): Target | undefined {
    const folder = dirname(importer)
    if (NO_FILE.test(source) || isBuiltin(source)) return {}
    if (source[0] === '.') return { file: this.#fileAt(join(folder, source)) }
    const file = this.#firstFile(this.#aliased(source, importer))
    if (file) return { file }
    return /^@?\w/.test(source) ? this.#inPackage(source, folder) : undefined
  }

  #firstFile(paths: string[]): string | undefined {
    for (const path of paths) if (this.#fileAt(path)) return this.#fileAt(path)
  }

  #having(name: string, folder: string): string[] {
    return this.#upFrom(folder).filter((each) => this.#namesIn(each).has(name))
  }

  #aliased(source: string, importer: string): string[] {
    const folder = dirname(importer)
    const [home] = source[0] === '#' ? this.#having('package.json', folder) : []
    const own = home ? targetsOf(this.#manifestOf(home).imports, source) : []
    const [config] = this.#upFrom(folder).flatMap((each) =>
      ['tsconfig.json', 'jsconfig.json'].flatMap((name) =>
        this.#namesIn(each).has(name) ? join(each, name) : [],
      ),
    )
    const isInstalled = folder.split(sep).includes('node_modules')
    const aliased = config && !isInstalled ? this.#aliasesOf(config)(source, importer) : []
    return [...aliased, ...own.map((target) => join(home as string, target))]
  }

  #packageFolder(name: string, from: string): string | undefined {
    for (const folder of this.#having('node_modules', from)) {
      const found = this.#realPath(join(folder, 'node_modules', name))
      if (found) return found
    }
  }

  #inPackage(source: string, from: string): Target | undefined {
    const name = source.split('/', source[0] === '@' ? 2 : 1).join('/')
    const folder = this.#packageFolder(name, from)
    if (!folder) return this.#isDeclared(name, from) ? {} : undefined
    const entries = entriesOf(this.#manifestOf(folder), `.${source.slice(name.length)}`)
    const file = this.#firstFile(entries.map((entry) => join(folder, entry)))
    // A workspace is linked, and counts as the application's own code.
    if (!folder.split(sep).includes('node_modules')) return file ? { file } : undefined
    return this.#translates(folder) ? { file } : { file, stranger: folder }
  }

  /** Whether a package from a registry is merely not installed. */
  #isDeclared(name: string, from: string): boolean {
    return this.#having('package.json', from).some((folder) => {
      const { dependencies, devDependencies, peerDependencies } = this.#manifestOf(folder)
      const ranges: Record<string, unknown> = {
        ...peerDependencies,
        ...devDependencies,
        ...dependencies,
      }
      return Object.hasOwn(ranges, name) && !/^(?:workspace|file|link):/.test(String(ranges[name]))
    })
  }
}
