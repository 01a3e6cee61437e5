// Who imports whom, when the app runs.
import type { Application } from '@t18n/build/scanner/application.js'
import type { ModuleScan } from '@t18n/build/scanner/module.js'

/** A clause is at most 2,000 characters here. */
const TYPE_IMPORT = /\b(?:import|export) type [^'";]{1,2000}['"]([^'"\n]{1,300})['"]/g

/** The same bound holds here: at most 2,000 characters. */
const IMPORT = /\bimport ([^'";]{1,2000})['"]([^'"\n]{1,300})['"]/g

/** Its imports, without those of types alone. */
function sourcesOf({ imports, text }: ModuleScan): string[] {
  const typed = Array.from(text.matchAll(TYPE_IMPORT), ([, source]) => source)
  const count = (source: string) =>
    text.split(`'${source}'`).length + text.split(`"${source}"`).length - 2
  return imports.filter(
    (source) =>
      !typed.includes(source) || count(source) > typed.filter((each) => each === source).length,
  )
}

export class ImportGraph {
  readonly modules: ReadonlyMap<string, ModuleScan>
  readonly #targets = new Map<ModuleScan, ModuleScan[]>()
  readonly #importers = new Map<ModuleScan, ModuleScan[]>()

  readonly #resolve: Application['resolve']

  constructor({ modules, resolve }: Application) {
    this.#resolve = resolve
    const own = modules.filter(({ isBuilt }) => !isBuilt)
    this.modules = new Map(own.map((module) => [module.file, module]))
    for (const module of own) {
      const targets = sourcesOf(module).flatMap(
        (source) => this.modules.get(resolve?.(source, module.file) ?? '') ?? [],
      )
      this.#targets.set(module, targets)
      for (const target of targets) {
        if (!this.#importers.has(target)) this.#importers.set(target, [])
        this.#importers.get(target)?.push(module)
      }
    }
  }

  /** The module of the app that another imports a name from. */
  homeOf(name: string, { text, file }: ModuleScan): ModuleScan | undefined {
    const found = [...text.matchAll(IMPORT)].find(([, clause]) =>
      clause?.split(/\W+/).includes(name),
    )
    return this.modules.get(this.#resolve?.(found?.[2] ?? '', file) ?? '')
  }

  /** Also those that get at it through a module that hands its exports on. */
  importersOf(file: string): ModuleScan[] {
    const found = new Set(this.#importers.get(this.modules.get(file) as ModuleScan))
    // The loop also visits what it adds.
    for (const module of found) {
      if (module.isGateway) for (const each of this.#importers.get(module) ?? []) found.add(each)
    }
    return [...found].filter((module) => module.file !== file)
  }

  /** The files that some modules load, short of those that `stops` names. */
  reachedFrom(
    roots: ModuleScan[],
    stops: (module: ModuleScan) => boolean = () => false,
  ): Set<string> {
    const reached = new Set(roots)
    for (const module of reached) {
      for (const target of this.#targets.get(module) ?? []) if (!stops(target)) reached.add(target)
    }
    return new Set(Array.from(reached, ({ file }) => file))
  }
}
