import type { Cell, Traits } from './steps.js'

export interface Binding {
  cell: Cell
  isConstant: boolean
  /** For a rest parameter, the first few arguments in it. */
  items?: Cell[]
}

/** The function that some code is in. */
export interface Owner {
  returns: Cell
  /** Of the nearest function that is no arrow, which `this` and `arguments` belong to. */
  traits: Traits
}

export class Scope {
  readonly bindings = new Map<string, Binding>()
  /** Where a `var` is declared. */
  readonly home: Scope
  readonly owner: Owner | undefined
  /** Whether a build for production leaves its code out. */
  isForDevelopment: boolean

  /** @param owner Makes this the scope of a whole function. */
  constructor(
    readonly parent?: Scope,
    owner?: Owner,
  ) {
    this.home = owner || !parent ? this : parent.home
    this.owner = owner ?? parent?.owner
    this.isForDevelopment = !!parent?.isForDevelopment
  }

  lookUp(name: string): Binding | undefined {
    for (let scope: Scope | undefined = this; scope; scope = scope.parent) {
      const binding = scope.bindings.get(name)
      if (binding) return binding
    }
  }
}
