import type { Application } from '../application.js'
import { buildGraph } from '../graph/build.js'
import {
  ANY_TEXT_CELL,
  type Cell,
  EXPORTS_CELL,
  type Graph,
  type Step,
  UNKNOWN_CELL,
} from '../graph/steps.js'
import type { KeyNode } from '../keys.js'
import type { ModuleScan } from '../module.js'
import { callMethod, callValue, nameOfExternal, newCall } from './calls.js'
import { type Choice, choose } from './choice.js'
import { Flow } from './flow.js'
import { conclude, STAGES } from './guesses.js'
import { Imports } from './imports.js'
import { foreign, read, readItems, readKeys, spread, suspect, write } from './members.js'
import { prefixOf } from './messages.js'
import { noteProvideOption } from './sharing.js'
import { noteTemplate } from './templates.js'
import type { Trace } from './trace.js'
import { Usage } from './usage.js'
import {
  ANY_TEXT,
  asText,
  type Closure,
  isGlobal,
  isRoot,
  LOCALIZE_NAMES,
  MAYBE_LOCALIZE,
  type Origin,
  type Site,
  Slot,
  type Structure,
  type Text,
  UNKNOWN,
} from './values.js'

const PLATFORM_NAMES =
  /^(?:window|self|global|top|parent|document|module|exports|arguments|define[A-Z]\w*|withDefaults|provide|\$[\w$]*)$/
/** How many texts one `+` may give, and how long they may be. This ends `key = key + 'a'`. */
const MAX_JOINS = 1000
const MAX_LENGTH = 2000
/** The work that is allowed, so that it grows no faster than the code. */
const BASE_BUDGET = 1_000_000
const BUDGET_PER_STEP = 100

/** A flow that has settled. */
export interface Followed {
  flow: Flow
  /** For each module, the slot of each cell. */
  slots: ReadonlyMap<ModuleScan, readonly Slot[]>
}

/** Follows `t` through the modules of an application. */
export function follow(app: Application, root: KeyNode, trace?: Trace): Usage {
  return followChosen(app, choose(app), root, trace).flow.usage
}

export function followChosen(
  app: Application,
  choice: Choice,
  root: KeyNode,
  trace?: Trace,
): Followed {
  const usage = new Usage(root, trace)
  const names = new Set(app.modules.flatMap((module) => [...module.names]))
  usage.isHolderLost = !app.resolve
  const program = new Program(new Flow(usage, names, nameOfExternal), app, choice)
  program.run()
  return program
}

class Program implements Followed {
  readonly slots = new Map<ModuleScan, Slot[]>()
  readonly #imports: Imports
  readonly #hasVue: boolean
  readonly #closures: Closure[] = []
  readonly #origins = new Map<ModuleScan, Origin>()
  #budget = BASE_BUDGET

  constructor(
    readonly flow: Flow,
    private readonly app: Application,
    private readonly choice: Choice,
  ) {
    this.#imports = new Imports(flow, app, choice)
    this.#hasVue = app.modules.some(({ imports }) =>
      imports.some((each) => /^(?:t18n\/)?vue\b/.test(each)),
    )
  }

  run(): void {
    const { flow } = this
    const { usage } = flow
    const { parsed } = this.choice
    for (const module of parsed) {
      const { graph } = module
      const exports = this.#imports.exportsOf(module)
      this.slots.set(
        module,
        this.#load(graph, exports, (at) => ({ module, at })),
      )
      for (const { at } of module.mayMatter ? graph.failures : []) {
        usage.keep(usage.root, flow.ours, { module, at }, 'unparsed')
      }
    }
    this.#imports.giveUpExposed()
    if (this.#settle()) return void conclude(flow, this.app.modules)
    for (const module of parsed) usage.keep(usage.root, flow.ours, { module, at: 0 }, 'complex')
  }

  /** Says false if that takes more work than the budget. */
  #settle(): boolean {
    const { flow } = this
    const stages = [() => this.#loadTemplates(), () => this.#callDeadCode(), ...STAGES]
    // A stage runs only when those before it have nothing left to add.
    do {
      if (!flow.settle(this.#budget)) return false
      for (const stage of stages) if (flow.isSettled) stage(flow)
    } while (!flow.isSettled)
    return true
  }

  /** What seems to be dead code is called from somewhere after all. */
  #callDeadCode(): void {
    for (const { params, site, isCalled } of this.#closures.splice(0)) {
      for (const param of isCalled ? [] : params) this.flow.add(param, UNKNOWN, site)
    }
  }

  #loadTemplates(): void {
    const { flow } = this
    for (const { text, site, isCertain } of flow.leads.templates.splice(0)) {
      const { module } = site
      const near = module.text.indexOf(text, site.at)
      const start = near < 0 ? module.text.indexOf(text) : near
      const graph = buildGraph(text, 'vue', flow.names)
      const steps = graph.steps.map((step) =>
        step.op === 'global' && !isCertain ? { ...step, isCertain } : step,
      )
      this.#load({ ...graph, steps }, flow.object(site), (at) =>
        start < 0 ? site : { module, at: start + at },
      )
    }
  }

  #load({ steps, cells, loads }: Graph, exports: Structure, siteAt: (at: number) => Site): Slot[] {
    const { flow } = this
    const { trace } = flow.usage
    const slots = Array.from({ length: cells }, () => new Slot())
    const slot = (cell: Cell) => slots[cell] as Slot
    if (trace) for (const { cell, at } of loads) trace.load(slot(cell), siteAt(at))
    flow.add(slot(UNKNOWN_CELL), UNKNOWN, exports.site)
    flow.add(slot(ANY_TEXT_CELL), ANY_TEXT, exports.site)
    flow.add(slot(EXPORTS_CELL), exports, exports.site)
    for (const step of steps) this.#apply(step, slot, siteAt(step.at))
    this.#budget += steps.length * BUDGET_PER_STEP
    return slots
  }

  #apply(step: Step, slot: (cell: Cell) => Slot, site: Site): void {
    const { flow } = this
    if (step.op === 'glob') return void this.#imports.importAny(step.prefix, site.module)
    if (step.op === 'scope') {
      flow.leads.isScopeLost ||= !!prefixOf(flow, step.text)
      return
    }
    if (step.op === 'escape') return void flow.escapeAll(slot(step.from), site)
    const to = slot(step.to)
    flow.usage.trace?.step(step, slot, site)

    switch (step.op) {
      case 'text':
        flow.add(to, flow.text(step.text, { isNumber: step.isNumber }), site)
        break
      case 'concat':
        this.#concat(slot(step.left), slot(step.right), to, site)
        break
      case 'copy':
      case 'load':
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
        if (typeof step.key === 'string')
          this.#read(step, slot(step.from), flow.text(step.key), to, site)
        else
          flow.watch(slot(step.key), (key) =>
            this.#read(step, slot(step.from), asText(key), to, site),
          )
        break
      case 'write':
        if (typeof step.key === 'string')
          this.#write(step, to, flow.text(step.key), slot(step.from), site)
        else
          flow.watch(slot(step.key), (key) =>
            this.#write(step, to, asText(key), slot(step.from), site),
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
        const call = newCall(flow, step.args.map(slot), to, site, step)
        if (step.method !== undefined) return void callMethod(slot(step.from), step.method, call)
        flow.watchRequired(slot(step.from), (callee) => callValue(callee, call))
        break
      }
      case 'import':
        flow.add(to, this.#imports.moduleAt(step.source, site.module), site)
        break
      case 'global':
        this.#global(step.name, step.isCertain, to, site)
        break
      case 'named':
        suspect(flow, to, { evidence: 'name', isCertain: false }, site)
        break
      case 'importedT': {
        const isOther = this.#imports.isOfPackage(step.source, site.module)
        const isCertain = step.isCertain && !isOther
        suspect(flow, to, { evidence: isOther ? 'other' : 'name', isCertain }, site)
        break
      }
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
        flow.usage.trace?.join(to, [left, start], [right, end])
      })
    })
  }

  #read(step: Step & { op: 'read' }, from: Slot, key: Text, to: Slot, site: Site): void {
    const { flow } = this
    const { spelling } = step
    if (key.isWhole && flow.names.has(key.text) && spelling !== 'import') {
      suspect(flow, to, { evidence: 'property', isCertain: spelling === 'holder' }, site)
    }
    flow.watch(from, (value) => {
      if (spelling === 'called' && !key.isWhole && isRoot(value)) {
        value.origin.isCalled = true
        if (value.origin === flow.leads.unnamed) flow.usage.doubtIfLost(site, 'unnamed')
      }
      read(flow, value, key, to, site)
    })
  }

  #write(step: Step & { op: 'write' }, target: Slot, key: Text, from: Slot, site: Site): void {
    const { flow } = this
    if (key.text === 'provide') noteProvideOption(flow, from)
    if (key.text === 'delimiters' && this.#hasVue) flow.usage.doubtIfLost(site, 'template')
    // Vue's `globalProperties.$t`
    if (key.text[0] === '$') flow.leads.provided.push({ key: key.text, value: from })
    // `<Trans of={…}>` calls its message.
    if (key.text === 'of') {
      flow.watch(from, (value) => {
        if (value.kind === 'node') value.origin.isCalled = true
      })
    }
    flow.watch(target, (value) => {
      write(flow, step.isForDevelopment && isGlobal(value) ? UNKNOWN : value, key, from, site)
      if (key.text === 'template' && value.kind === 'object' && !value.isModule) {
        noteTemplate(flow, value, from, site, this.#hasVue)
      }
    })
  }

  #global(name: string, isCertain: boolean, to: Slot, site: Site): void {
    const { flow } = this
    if (LOCALIZE_NAMES.has(name)) flow.add(to, MAYBE_LOCALIZE, site)
    if (flow.names.has(name)) {
      flow.add(to, flow.root(isCertain ? flow.ours : this.#doubtful(site.module)), site)
    } else if (name in globalThis || PLATFORM_NAMES.test(name)) {
      flow.add(to, flow.external('platform', name), site)
    } else {
      flow.add(to, foreign(flow, 'undeclared', name), site)
      this.#imports.importByName(name, to, site)
    }
  }

  /** The one origin of a template's `t`, where the template also binds that name. */
  #doubtful(module: ModuleScan): Origin {
    const origin = this.#origins.get(module) ?? { evidence: 'name', isCertain: false }
    this.#origins.set(module, origin)
    return origin
  }
}
