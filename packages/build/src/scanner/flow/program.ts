import { dirname, resolve as resolvePath } from 'node:path'
import { ANY_TEXT_CELL, type Cell, EXPORTS_CELL, type Step, UNKNOWN_CELL } from '../graph/steps.js'
import type { KeyNode } from '../keys.js'
import type { ModuleScan } from '../module.js'
import { callAll, callMethod, newCall } from './calls.js'
import { Flow } from './flow.js'
import { read, readItems, readKeys, SOURCES, spread, suspect, write } from './members.js'
import { Usage } from './usage.js'
import {
  ANY_TEXT,
  asText,
  type Closure,
  HOLDER,
  LOCALIZE_NAMES,
  MAYBE_LOCALIZE,
  type Origin,
  type Site,
  Slot,
  type Structure,
  type Text,
  UNKNOWN,
  type Value,
} from './values.js'

/**
 * Gives the `file` of the module that an import means. Any other text stands for a package or an
 * asset, which imports none of the modules. Undefined means that it cannot tell.
 */
export type ImportResolver = (source: string, importer: string) => string | undefined

const OURS = /^(?:virtual:)?t18n(?:\/|$)/
const FRAMEWORKS = /^(?:react|react-dom|preact|solid-js|vue|@vue|svelte)(?:\/|$)|plugin-vue:/
const PLATFORM_NAMES =
  /^(?:window|self|document|module|exports|arguments|define[A-Z]\w*|withDefaults|provide|\$[\w$]*)$/
/** How many texts one `+` may give, and how long they may be. This ends `key = key + 'a'`. */
const MAX_JOINS = 1000
const MAX_LENGTH = 2000
/** The work that is allowed, so that it grows no faster than the code. */
const BASE_BUDGET = 1_000_000
const BUDGET_PER_STEP = 100

/**
 * Follows `t` through modules. With no resolver, imports are unknown, and so are the importers.
 * With one, the modules must be all that can import each other.
 *
 * @param exposed The files that are also imported where no module's text shows it.
 */
export function analyse(
  modules: readonly ModuleScan[],
  root: KeyNode,
  resolve?: ImportResolver,
  exposed: ReadonlySet<string> = new Set(),
): Usage {
  const usage = new Usage(root)
  const names = new Set(modules.flatMap((module) => [...module.names]))
  new Program(new Flow(usage, names), modules, resolve).run(exposed)
  return usage
}

class Program {
  readonly #exports = new Map<ModuleScan, Structure>()
  readonly #byFile: Map<string, ModuleScan>
  readonly #closures: Closure[] = []
  readonly #resolved = new Map<string, string | undefined>()
  readonly #globs = new Set<string>()
  readonly #origins = new Map<ModuleScan, Origin>()

  constructor(
    private readonly flow: Flow,
    private readonly modules: readonly ModuleScan[],
    private readonly resolve?: ImportResolver,
  ) {
    this.#byFile = new Map(modules.map((module) => [module.file, module]))
  }

  run(exposed: ReadonlySet<string>): void {
    const { flow } = this
    flow.usage.isHolderLost = !this.resolve
    const imports = new Map(this.modules.map((module) => [module, this.#importsOf(module)]))
    const parsed = this.#choose(imports)
    for (const module of parsed) {
      this.#exports.set(module, { ...flow.object({ module, at: 0 }), isModule: true })
    }
    for (const module of parsed) this.#load(module)
    for (const [module, imported] of imports) {
      if (!this.resolve || exposed.has(module.file)) this.#giveUp(module)
      if (parsed.has(module) && !module.graph.failures.length) continue
      for (const each of imported) this.#giveUp(each)
      if (module.imports.some((source) => this.#isUnresolved(source, module)))
        this.#importAny('', module)
    }
    const steps = [...parsed].reduce((sum, { graph }) => sum + graph.steps.length, 0)
    if (this.#settle(BASE_BUDGET + steps * BUDGET_PER_STEP)) return
    for (const module of parsed)
      flow.usage.keep(flow.usage.root, flow.ours, { module, at: 0 }, 'complex')
  }

  #settle(budget: number): boolean {
    const { flow } = this
    if (!flow.settle(budget)) return false
    // What seems to be dead code is called from somewhere after all.
    for (const { params, site, isCalled } of this.#closures) {
      for (const param of isCalled ? [] : params) flow.add(param, UNKNOWN, site)
    }
    if (!flow.settle(budget)) return false
    for (const [slot, site] of flow.required) if (!slot.seen) flow.add(slot, UNKNOWN, site)
    return flow.settle(budget)
  }

  #fileOf(source: string, { file }: ModuleScan): string | undefined {
    const id = `${file}\0${source}`
    if (!this.#resolved.has(id)) this.#resolved.set(id, this.resolve?.(source, file))
    return this.#resolved.get(id)
  }

  #find(source: string, importer: ModuleScan): ModuleScan | undefined {
    const file = this.#fileOf(source, importer)
    return file === undefined ? undefined : this.#byFile.get(file)
  }

  /** Whether an import may mean any module at all, as an alias that the resolver does not know may. */
  #isUnresolved(source: string, importer: ModuleScan): boolean {
    if (!this.resolve || OURS.test(source) || FRAMEWORKS.test(source)) return false
    return this.#fileOf(source, importer) === undefined
  }

  #importsOf(module: ModuleScan): ModuleScan[] {
    return this.resolve ? module.imports.flatMap((source) => this.#find(source, module) ?? []) : []
  }

  /** The modules that are worth a parse: those that name `t`, and their neighbours. */
  #choose(imports: Map<ModuleScan, ModuleScan[]>): Set<ModuleScan> {
    const core = new Set(
      this.modules.filter((each) => each.mayMatter || (this.resolve && each.isGateway)),
    )
    const chosen = new Set(core)
    for (const [module, imported] of imports) {
      if (core.has(module)) for (const each of imported) chosen.add(each)
      else if (imported.some((each) => core.has(each))) chosen.add(module)
    }
    return chosen
  }

  /** Code that is not followed imports this module. */
  #giveUp(module: ModuleScan): void {
    const exports = this.#exports.get(module)
    if (exports) this.flow.escape(exports, exports.site)
  }

  #load(module: ModuleScan): void {
    const { flow } = this
    const start = { module, at: 0 }
    const slots: Slot[] = []
    const slot = (cell: Cell): Slot => (slots[cell] ??= new Slot())
    flow.add(slot(UNKNOWN_CELL), UNKNOWN, start)
    flow.add(slot(ANY_TEXT_CELL), ANY_TEXT, start)
    flow.add(slot(EXPORTS_CELL), this.#exports.get(module) as Structure, start)
    const { steps, failures } = module.graph
    for (const step of steps) this.#apply(step, slot, { module, at: step.at })
    for (const { at } of module.mayMatter ? failures : []) {
      flow.usage.keep(flow.usage.root, flow.ours, { module, at }, 'unparsed')
    }
  }

  #apply(step: Step, slot: (cell: Cell) => Slot, site: Site): void {
    const { flow } = this
    if (step.op === 'glob') return void this.#importAny(step.prefix, site.module)
    if (step.op === 'escape') return void flow.escapeAll(slot(step.from), site)
    const to = slot(step.to)
    const withKeys = (key: string | Cell, use: (key: Text) => void): void =>
      typeof key === 'string'
        ? use(flow.text(key))
        : flow.watch(slot(key), (each) => use(asText(each)))

    switch (step.op) {
      case 'text':
        flow.add(to, flow.text(step.text, { isNumber: step.isNumber }), site)
        break
      case 'concat':
        this.#concat(slot(step.left), slot(step.right), to, site)
        break
      case 'copy':
        flow.watch(slot(step.from), (value) =>
          flow.add(to, step.isLoose ? flow.loosen(value) : value, site),
        )
        break
      case 'object':
        flow.add(to, flow.object(site, step.length), site)
        break
      case 'function': {
        const { params, returns, traits } = step
        const closure: Closure = {
          kind: 'function',
          site,
          params: params.map(slot),
          returns: slot(returns),
          traits,
        }
        this.#closures.push(closure)
        flow.add(to, closure, site)
        break
      }
      case 'read':
        withKeys(step.key, (key) => {
          const origin = { evidence: 'property', isCertain: !!step.isHolder } as const
          if (key.isWhole && flow.names.has(key.text)) suspect(flow, to, { ...origin }, site)
          flow.watch(slot(step.from), (value) => read(flow, value, key, to, site))
        })
        break
      case 'write':
        withKeys(step.key, (key) =>
          flow.watch(to, (target) => write(flow, target, key, slot(step.from), site)),
        )
        break
      case 'spread':
        flow.watch(to, (target) => {
          if (target.kind !== 'object') return
          flow.watch(slot(step.from), (value) =>
            spread(flow, value, target, site, step.skipsDefault),
          )
        })
        break
      case 'items':
        flow.watch(slot(step.from), (value) => readItems(flow, value, to, site, step.index))
        break
      case 'keys':
        flow.watch(slot(step.from), (value) => readKeys(flow, value, to, site))
        break
      case 'call': {
        const call = newCall(flow, step.args.map(slot), to, site, step.isSpread)
        if (step.method !== undefined) return void callMethod(slot(step.from), step.method, call)
        flow.require(slot(step.from), site)
        callAll(slot(step.from), call)
        break
      }
      case 'import':
        flow.add(to, this.#imported(step.source, site.module), site)
        break
      case 'global':
        this.#global(step.name, step.isCertain, to, site)
        break
      case 'named':
        suspect(flow, to, { evidence: 'name', isCertain: step.isCertain }, site)
        break
    }
  }

  #concat(left: Slot, right: Slot, to: Slot, site: Site): void {
    const { flow } = this
    let joins = 0
    flow.watch(left, (first) => {
      const start = asText(first)
      // Two numbers are added, not joined.
      if (start.isNumber) return flow.add(to, ANY_TEXT, site)
      if (!start.isWhole) return flow.add(to, start, site)
      const giveUp = () => flow.add(to, flow.text(start.text, { isWhole: false }), site)
      if (joins > MAX_JOINS) return giveUp()
      flow.watch(right, (second) => {
        const end = asText(second)
        if (++joins > MAX_JOINS || start.text.length + end.text.length > MAX_LENGTH) return giveUp()
        const isLoose = end.isWhole && (start.isLoose || end.isLoose)
        flow.add(to, flow.text(start.text + end.text, { isWhole: end.isWhole, isLoose }), site)
      })
    })
  }

  #imported(source: string, importer: ModuleScan): Value {
    if (OURS.test(source)) return HOLDER
    if (FRAMEWORKS.test(source)) return this.flow.external('framework', '')
    const module = this.#find(source, importer)
    const exports = module && this.#exports.get(module)
    if (exports) return exports
    if (this.#isUnresolved(source, importer)) this.#importAny('', importer)
    // Without a resolver, the application's other modules are taken to be scanned too.
    return !this.resolve && source[0] === '.' ? UNKNOWN : this.flow.external('foreign', '')
  }

  #importAny(prefix: string, importer: ModuleScan): void {
    const start = prefix[0] === '.' ? resolvePath(dirname(importer.file), prefix) : ''
    if (this.#globs.has(start)) return
    this.#globs.add(start)
    for (const module of this.modules)
      if (resolvePath(module.file).startsWith(start)) this.#giveUp(module)
  }

  #global(name: string, isCertain: boolean, to: Slot, site: Site): void {
    const { flow } = this
    if (LOCALIZE_NAMES.has(name)) flow.add(to, MAYBE_LOCALIZE, site)
    if (flow.names.has(name)) {
      flow.add(to, flow.root(isCertain ? flow.ours : this.#doubtful(site.module)), site)
    } else if (SOURCES.has(name)) flow.add(to, HOLDER, site)
    else if (name in globalThis || PLATFORM_NAMES.test(name))
      flow.add(to, flow.external('platform', name), site)
    else flow.add(to, flow.external('foreign', ''), site)
  }

  /** The one origin of a template's `t`, where the template also binds that name. */
  #doubtful(module: ModuleScan): Origin {
    const origin = this.#origins.get(module) ?? { evidence: 'name', isCertain: false }
    this.#origins.set(module, origin)
    return origin
  }
}
