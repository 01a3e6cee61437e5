import { childrenOf, isFunction, type Syntax } from './syntax.js'
import type { Access, Origin } from './use.js'

/** A node of the fluent object that an expression may stand for. */
export interface Chain {
  origin: Origin
  accesses: Access[]
}

/** How a variable got its value. */
export interface Binding {
  scope: Scope
  /** What was assigned to it, or to the pattern that it is in. */
  value?: Syntax
  /** The properties of that pattern, from the outside in. */
  properties: Syntax[]
  /** The name under which another module exports it; `*` for a whole module. */
  imported?: string
  /** Filled in on first use. */
  chains?: Chain[]
}

const OPENS_SCOPE =
  /^(BlockStatement|For(In|Of)?Statement|CatchClause|SwitchStatement|StaticBlock)$/

export class Scope {
  readonly #bindings = new Map<string, Binding>()

  constructor(
    readonly parent?: Scope,
    private readonly holdsVar = !parent,
  ) {}

  lookUp(name: string): Binding | undefined {
    return this.#bindings.get(name) ?? this.parent?.lookUp(name)
  }

  /** Declares all that is at and below a node, and notes in `scopes` the nodes that open a scope. */
  collect(node: Syntax, scopes: Map<Syntax, Scope>): void {
    const opens = isFunction(node) || OPENS_SCOPE.test(node.type)
    const inner = opens ? new Scope(this, isFunction(node)) : this
    if (opens) scopes.set(node, inner)
    if (/^(Function|Class)Declaration$/.test(node.type)) this.#declare(node.id, this)
    if (isFunction(node)) for (const parameter of node.params) inner.#declare(parameter, inner)
    if (node.type === 'CatchClause') inner.#declare(node.param, inner)
    if (node.type === 'VariableDeclaration') {
      const home = node.kind === 'var' ? this.#functionScope() : this
      for (const { id, init } of node.declarations) home.#declare(id, this, init ?? undefined)
    }
    if (/^Import(Default|Namespace)?Specifier$/.test(node.type)) {
      const whole = node.type === 'ImportNamespaceSpecifier' ? '*' : 'default'
      const imported = node.imported?.name ?? whole
      this.#bindings.set(node.local.name, { scope: this, properties: [], imported })
    }
    for (const child of childrenOf(node)) inner.collect(child, scopes)
  }

  #functionScope(): Scope {
    return this.holdsVar || !this.parent ? this : this.parent.#functionScope()
  }

  #declare(pattern: Syntax | null, scope: Scope, value?: Syntax, properties: Syntax[] = []): void {
    switch (pattern?.type) {
      case 'Identifier':
        this.#bindings.set(pattern.name, { scope, value, properties })
        break
      case 'AssignmentPattern':
        this.#declare(pattern.left, scope, value, properties)
        break
      case 'TSParameterProperty':
        this.#declare(pattern.parameter, scope)
        break
      case 'RestElement':
        this.#declare(pattern.argument, scope, value, properties)
        break
      case 'ArrayPattern':
        for (const element of pattern.elements) this.#declare(element, scope)
        break
      case 'ObjectPattern':
        for (const property of pattern.properties) {
          if (property.type === 'RestElement') this.#declare(property, scope, value, properties)
          else this.#declare(property.value, scope, value, [...properties, property])
        }
    }
  }
}
