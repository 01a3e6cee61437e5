import { dirname, resolve as resolvePath } from 'node:path'
import type { Application } from '../application.js'
import type { ModuleScan } from '../module.js'
import { type Choice, FRAMEWORKS, OURS } from './choice.js'
import type { Flow } from './flow.js'
import { HOLDER, type Site, type Slot, type Structure, UNKNOWN, type Value } from './values.js'

export { FRAMEWORKS, OURS }

/** Joins the imports of the chosen modules to their exports. */
export class Imports {
  readonly #exports = new Map<ModuleScan, Structure>()
  readonly #globs = new Set<string>()

  constructor(
    private readonly flow: Flow,
    private readonly app: Application,
    private readonly choice: Choice,
  ) {
    for (const module of choice.parsed) {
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
    const target = this.choice.targetOf(source, importer)
    if (typeof target === 'object') {
      return this.#exports.get(target) ?? flow.external('undeclared', '')
    }
    if (target === 'unresolved') this.importAny('', importer)
    // Without a resolver, the application's other modules are taken to be scanned too.
    const isOutside = target === 'outside' || (!this.app.resolve && source[0] === '.')
    return isOutside ? UNKNOWN : flow.external(target, '')
  }

  /** Whether an import is of a package that is not followed, and not of the application's code. */
  isOfPackage(source: string, importer: ModuleScan): boolean {
    if (!/^@?\w/.test(source) || OURS.test(source)) return false
    const target = this.choice.targetOf(source, importer)
    return target === 'package' || target === 'unresolved'
  }

  /** Gives a name that is not declared whatever a framework may import for it. */
  importByName(name: string, to: Slot, site: Site): void {
    for (const module of this.choice.exporters.get(name) ?? []) {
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
    const { imported, parsed, targetOf } = this.choice
    for (const [module, own] of imported) {
      if (!resolve || exposed?.has(module.file)) this.#giveUp(module)
      if (parsed.has(module) && !module.graph.failures.length) continue
      for (const each of own) this.#giveUp(each)
      if (module.imports.some((source) => targetOf(source, module) === 'unresolved'))
        this.importAny('', module)
    }
  }

  #giveUp(module: ModuleScan): void {
    const exports = this.#exports.get(module)
    if (exports) this.flow.escape(exports, exports.site)
  }
}
