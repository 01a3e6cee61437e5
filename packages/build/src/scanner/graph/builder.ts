import { type Syntax, unwrap } from '../syntax.js'
import { type Fragment, placeIn } from '../templates/fragment.js'
import { type Binding, Scope } from './scope.js'
import { simplify } from './simplify.js'
import {
  type Action,
  type Cell,
  EXPORTS_CELL,
  type Graph,
  type Step,
  UNKNOWN_CELL,
} from './steps.js'

/** A node, and the cell that is to hold its value. */
export interface Visit {
  node: Syntax
  scope: Scope
  to: Cell
}

export type Visitor = (builder: Builder, visit: Visit) => void

/**
 * Collects the steps of one file. A visitor never descends: it asks for the cell of a child, which
 * is visited later. So no depth of syntax can overflow the stack.
 */
export class Builder {
  readonly steps: Step[] = []
  readonly top = new Scope()
  /** Whether the file has an `export`. If not, it may be CommonJS, and export anything. */
  hasExports = false
  /** Whether a `t` that the file does not declare is ours. */
  isGlobalCertain = true
  readonly #tasks: (() => void)[] = []
  /** Names are looked up last, when everything is declared. */
  readonly #lookUps: (() => void)[] = []
  readonly #declared: Cell[] = []
  #cells = EXPORTS_CELL + 1
  #fragment: Pick<Fragment, 'offset' | 'gaps'> = { offset: 0 }
  #at = 0

  constructor(
    private readonly names: ReadonlySet<string>,
    readonly extension: string,
    private readonly visit: Visitor,
  ) {}

  /** Adds code whose offsets count from the start of a fragment. */
  add(program: Syntax, scope: Scope, fragment: Pick<Fragment, 'offset' | 'gaps'>): void {
    this.#fragment = fragment
    this.value(program, scope)
    for (let task = this.#tasks.pop(); task; task = this.#tasks.pop()) task()
  }

  finish(): Omit<Graph, 'failures'> {
    for (const lookUp of this.#lookUps) lookUp()
    const evaluation = this.steps.find((step) => step.op === 'global' && step.name === 'eval')
    for (const cell of evaluation ? this.#declared : []) {
      this.#at = evaluation?.at ?? 0
      this.escape(cell)
      this.copy(UNKNOWN_CELL, cell)
    }
    return simplify(this.steps, this.#cells)
  }

  get isScript(): boolean {
    return /^[cm]?[jt]sx?$/.test(this.extension)
  }

  /** Whether `t` goes by this name. */
  isName(name: string): boolean {
    return this.names.has(name)
  }

  cell(): Cell {
    return this.#cells++
  }

  /** Turns an offset in the code at hand into one in the file. */
  inFile(offset: number): number {
    return Math.max(0, placeIn(this.#fragment, offset))
  }

  /** Where a name, or the inside of a string, starts in the file. */
  startOf({ type, start }: Syntax): number {
    return this.inFile(type === 'StringLiteral' ? start + 1 : start)
  }

  /** Does some work on a node once the current one is done. */
  later(node: Syntax, work: () => void): void {
    this.#tasks.push(() => {
      this.#at = this.inFile(node.start)
      work()
    })
  }

  value(given: Syntax, scope: Scope, to = this.cell()): Cell {
    const node = unwrap(given)
    this.later(node, () => this.visit(this, { node, scope, to }))
    return to
  }

  emit(action: Action, at = this.#at): void {
    const step = action as Step
    step.at = at
    this.steps.push(step)
  }

  copy(from: Cell, to: Cell): void {
    this.emit({ op: 'copy', from, to })
  }

  escape(from: Cell): void {
    this.emit({ op: 'escape', from })
  }

  text(text: string, to = this.cell()): Cell {
    this.emit({ op: 'text', text, to })
    return to
  }

  /** The text of a string, or of a part of a template. */
  literal(node: Syntax, to = this.cell()): Cell {
    const text: string = node.type === 'StringLiteral' ? node.value : (node.value.cooked ?? '')
    this.emit({ op: 'text', text, to }, this.startOf(node))
    return to
  }

  /** @param mayBeT Whether a name of `t` makes the variable suspect. */
  declare(name: string, scope: Scope, isConstant: boolean, mayBeT = true): Binding {
    const known = scope.bindings.get(name)
    if (known) return known
    const binding = { cell: this.cell(), isConstant }
    scope.bindings.set(name, binding)
    this.#declared.push(binding.cell)
    if (mayBeT && this.names.has(name)) this.emit({ op: 'named', to: binding.cell })
    return binding
  }

  /** Reads a variable. */
  load(name: string, scope: Scope, to = this.cell(), isCertain = true): Cell {
    this.#withBinding(name, scope, (binding) => {
      if (binding?.items) this.#giveUpItems(binding)
      if (binding) this.emit({ op: 'load', from: binding.cell, to })
      else this.emit({ op: 'global', name, to, isCertain: isCertain && this.isGlobalCertain })
      // Svelte's `$name` is the value of the store `name`.
      const isStore = !binding && this.extension === 'svelte' && name[0] === '$'
      const store = isStore && scope.lookUp(name.slice(1))
      if (store) this.emit({ op: 'load', from: store.cell, to })
    })
    return to
  }

  /** Assigns to a variable. */
  store(name: string, scope: Scope, from: Cell): void {
    this.#withBinding(name, scope, (binding) => {
      if (binding?.items) this.#giveUpItems(binding)
      if (binding) return this.emit({ op: 'copy', from, to: binding.cell, isLoose: true })
      // In a script it is a global, and in a template a part of the component's state.
      const to = this.isScript ? this.cell() : UNKNOWN_CELL
      if (this.isScript) this.emit({ op: 'global', name: 'globalThis', to, isCertain: false })
      this.emit({ op: 'write', from, to, key: name })
    })
  }

  /** The first items of `...name`, if it is a rest parameter that is only ever spread. */
  loadItems(name: string, scope: Scope): Cell[] | undefined {
    const rest = scope.lookUp(name)
    const cells = rest?.items?.map(() => this.cell())
    if (!cells) return
    // A nearer variable of that name may be declared yet.
    this.#withBinding(name, scope, (binding) => {
      if (binding && !binding.items) this.escape(binding.cell)
      for (const [at, to] of cells.entries()) this.copy(binding?.items?.[at] ?? UNKNOWN_CELL, to)
    })
    return cells
  }

  #giveUpItems({ items = [] }: Binding): void {
    for (const cell of items) {
      this.escape(cell)
      this.copy(UNKNOWN_CELL, cell)
    }
  }

  #withBinding(name: string, scope: Scope, use: (binding: Binding | undefined) => void): void {
    const at = this.#at
    this.#lookUps.push(() => {
      this.#at = at
      use(scope.lookUp(name))
    })
  }
}
