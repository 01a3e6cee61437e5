import { dirname, resolve as resolvePath } from 'node:path'
import type { Application } from '../application.js'
import { EXPORTS_CELL } from '../graph/steps.js'
import { type ModuleScan, WORD } from '../module.js'
import type { Flow } from './flow.js'
import { HOLDER, type Site, type Slot, type Structure, UNKNOWN, type Value } from './values.js'

export const OURS = /^(?:virtual:)?t18n(?:\/|$)/
export const FRAMEWORKS = /^(?:react|react-dom|preact|solid-js|vue|@vue|svelte)(?:\/|$)|plugin-vue:/

/** Chooses the modules that are worth a parse, and joins their imports to their exports. */
export class Imports {
  readonly parsed: ReadonlySet<ModuleScan>
  readonly #exports = new Map<ModuleScan, Structure>()
  readonly #byFile: Map<string, ModuleScan>
  readonly #imported: Map<ModuleScan, ModuleScan[]>
  /** The modules that export each name. Nuxt and its like import them where the name is used. */
  readonly #exporters = new Map<string, ModuleScan[]>()
  readonly #resolved = new Map<string, string | undefined>()
  readonly #globs = new Set<string>()

  constructor(
    private readonly flow: Flow,
    private readonly app: Application,
  ) {
    this.#byFile = new Map(app.modules.map((module) => [module.file, module]))
    this.#imported = new Map(app.modules.map((module) => [module, this.#importsOf(module)]))
    this.parsed = this.#choose()
    for (const module of this.parsed) {
      this.#exports.set(module, { ...flow.object({ module, at: 0 }), isModule: true })
    }
  }

  exportsOf(module: ModuleScan): Structure {
    return this.#exports.get(module) as Structure
  }

  /** The value of the module that an import means. */
  moduleAt(source: string, importer: ModuleScan): Value {
    const { flow } = this
    if (OURS.test(source)) return HOLDER
    if (FRAMEWORKS.test(source)) return flow.external('framework', '')
    const module = this.#find(source, importer)
    const exports = module && this.#exports.get(module)
    if (exports) return exports
    if (this.#isUnresolved(source, importer)) {
      this.importAny('', importer)
      return flow.external('unresolved', '')
    }
    // Without a resolver, the application's other modules are taken to be scanned too.
    if (!this.app.resolve && source[0] === '.') return UNKNOWN
    return flow.external(module ? 'undeclared' : 'package', '')
  }

  /** Whether an import is of a package that is not followed, and not of the application's code. */
  isOfPackage(source: string, importer: ModuleScan): boolean {
    return /^@?\w/.test(source) && !OURS.test(source) && !this.#find(source, importer)
  }

  /** Gives a name that is not declared whatever a framework may import for it. */
  importByName(name: string, to: Slot, site: Site): void {
    for (const module of this.#exporters.get(name) ?? []) {
      this.flow.copy(this.flow.property(this.exportsOf(module), name), to, site)
    }
  }

  importAny(prefix: string, importer: ModuleScan): void {
    const start = prefix[0] === '.' ? resolvePath(dirname(importer.file), prefix) : ''
    if (this.#globs.has(start)) return
    this.#globs.add(start)
    for (const module of this.app.modules)
      if (resolvePath(module.file).startsWith(start)) this.#giveUp(module)
  }

  /** Gives up the exports that code which is not followed may import. */
  giveUpExposed(): void {
    const { resolve, exposed } = this.app
    for (const [module, imported] of this.#imported) {
      if (!resolve || exposed?.has(module.file)) this.#giveUp(module)
      if (this.parsed.has(module) && !module.graph.failures.length) continue
      for (const each of imported) this.#giveUp(each)
      if (module.imports.some((source) => this.#isUnresolved(source, module)))
        this.importAny('', module)
    }
  }

  #giveUp(module: ModuleScan): void {
    const exports = this.#exports.get(module)
    if (exports) this.flow.escape(exports, exports.site)
  }

  #fileOf(source: string, { file }: ModuleScan): string | undefined {
    const id = `${file}\0${source}`
    if (!this.#resolved.has(id)) this.#resolved.set(id, this.app.resolve?.(source, file))
    return this.#resolved.get(id)
  }

  #find(source: string, importer: ModuleScan): ModuleScan | undefined {
    const file = this.#fileOf(source, importer)
    return file === undefined ? undefined : this.#byFile.get(file)
  }

  /** Whether an import may mean any module at all, as an alias that the resolver does not know may. */
  #isUnresolved(source: string, importer: ModuleScan): boolean {
    if (!this.app.resolve || OURS.test(source) || FRAMEWORKS.test(source)) return false
    return this.#fileOf(source, importer) === undefined
  }

  #importsOf(module: ModuleScan): ModuleScan[] {
    if (!this.app.resolve) return []
    return module.imports.flatMap((source) => this.#find(source, module) ?? [])
  }

  /** Those that name `t`, and their neighbours. */
  #choose(): Set<ModuleScan> {
    const { modules, resolve } = this.app
    const core = new Set(modules.filter((each) => each.mayMatter || (resolve && each.isGateway)))
    for (const module of core) if (module.mayMatter && !module.isOutside) this.#noteExports(module)
    const chosen = new Set(core)
    for (const [module, imported] of this.#imported) {
      if (core.has(module)) for (const each of imported) chosen.add(each)
      else if (imported.some((each) => core.has(each)) || this.#usesExport(module))
        chosen.add(module)
    }
    return chosen
  }

  #noteExports(module: ModuleScan): void {
    for (const step of module.graph.steps) {
      if (step.op !== 'write' || step.to !== EXPORTS_CELL || typeof step.key !== 'string') continue
      if (step.key === 'default' || this.flow.names.has(step.key)) continue
      this.#exporters.set(step.key, [...(this.#exporters.get(step.key) ?? []), module])
    }
  }

  /** Whether the first thing that a module does with an exported name is to use it. */
  #usesExport({ text }: ModuleScan): boolean {
    const seen = new Set<string>()
    for (const { 0: word, index } of this.#exporters.size ? text.matchAll(WORD) : []) {
      if (!this.#exporters.has(word) || seen.has(word) || text[index - 1] === '.') continue
      seen.add(word)
      const isDeclared = text.endsWith('function ', index)
      if (!isDeclared && '(.[<'.includes(text[index + word.length] ?? ' ')) return true
    }
    return false
  }
}
