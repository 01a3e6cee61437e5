import type { SourceText } from '@t18n/files/source-text.js'
import type { Chains } from './chains.js'
import { type Chain, Scope } from './scope.js'
import { childrenOf, isCall, isMember, isName, type Syntax, unwrap } from './syntax.js'
import type { Use } from './use.js'

/** Nodes in which a name is declared or a type is written, and no value is used. */
const SKIPPED = /^(ImportDeclaration|TS(TypeAlias|Interface)Declaration|JSXClosingElement)$/

/** Collects the uses of one file. Its scripts and its template share one outer scope. */
export class Walker {
  readonly uses: Use[] = []
  readonly #top = new Scope()
  readonly #scopes = new Map<Syntax, Scope>()

  constructor(
    private readonly source: SourceText,
    private readonly chains: Chains,
  ) {}

  declare(program: Syntax): void {
    this.#top.collect(program, this.#scopes)
  }

  /** Whether a name in the template stands for a part of the translations. */
  isChain(name: string): boolean {
    return this.chains.of({ type: 'Identifier', name, start: 0 }, this.#top).length > 0
  }

  walk(node: Syntax, outer = this.#top): void {
    if (SKIPPED.test(node.type)) return
    const scope = this.#scopes.get(node) ?? outer
    if (node.type === 'VariableDeclarator') this.#defaults(node.id, scope)
    if (node.type === 'ExportNamedDeclaration') this.#exports(node.declaration, scope)
    if (
      node.type === 'VariableDeclarator' &&
      node.init &&
      this.chains.of(node.init, scope).length
    ) {
      // An alias uses nothing until it is used itself.
      if (node.id.type !== 'ArrayPattern') return void this.#walkInside(node.init, scope)
    }

    const isCalled = isCall(node) && !this.chains.of(node, scope).length
    const subject = isCalled ? node.callee : node
    const chains =
      isCalled || isCall(node) || isName(node) || isMember(node)
        ? this.chains.of(subject, scope)
        : []
    if (!chains.length) {
      for (const child of childrenOf(node)) if (child !== node.id) this.walk(child, scope)
      return
    }
    const [path] = isCalled ? node.arguments : []
    for (const chain of chains) {
      const isRootCall = path && !chain.accesses.length
      this.#add(isRootCall ? this.chains.ofCall([chain], path) : [chain], node, isCalled)
    }
    this.#walkInside(subject, scope)
    for (const argument of isCalled ? node.arguments : []) this.walk(argument, scope)
  }

  /** The default values in a pattern: `const { label = t.ok() } = props`. */
  #defaults(pattern: Syntax, scope: Scope): void {
    if (pattern.type === 'AssignmentPattern') this.walk(pattern.right, scope)
    const inner = pattern.left ? [pattern.left] : childrenOf(pattern)
    for (const child of inner) this.#defaults(child, scope)
  }

  /** An exported alias may be used anywhere. */
  #exports(declaration: Syntax | null, scope: Scope): void {
    const visit = (node: Syntax): void => {
      if (isName(node)) this.#add(this.chains.of(node, scope), node, false)
      else childrenOf(node).forEach(visit)
    }
    for (const { id } of declaration?.declarations ?? []) visit(id)
  }

  /** The other expressions in a chain: computed keys, and the arguments of `$get`. */
  #walkInside(given: Syntax, scope: Scope): void {
    const node = unwrap(given)
    const next = node.object ?? node.callee
    if (node.computed) this.walk(node.property, scope)
    for (const argument of node.arguments ?? []) this.walk(argument, scope)
    if (!next) return
    if (isCall(node) || this.chains.of(next, scope).length) this.#walkInside(next, scope)
    else this.walk(next, scope)
  }

  #add(chains: Chain[], { start }: Syntax, isCalled: boolean): void {
    const position = this.source.position(start)
    for (const chain of chains) this.uses.push({ ...chain, isCalled, position })
  }
}
