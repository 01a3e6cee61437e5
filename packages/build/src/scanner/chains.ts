import type { Binding, Chain, Scope } from './scope.js'
import {
  isCall,
  isMember,
  isName,
  keyAccesses,
  pathAccesses,
  type Syntax,
  unwrap,
} from './syntax.js'
import type { Access, Origin } from './use.js'

/** What is known to have our `t` as a property. */
const HOLDER = /^(req|request|locals|(get|use)?i18n|load)$/i

/** Keeps conditions within conditions from multiplying. */
const MAX_CHAINS = 64

function extend(chains: Chain[], ways: Access[][]): Chain[] {
  const all = chains.length * ways.length > MAX_CHAINS ? [[{ prefix: '' }]] : ways
  return chains.flatMap(({ origin, accesses }) =>
    all.map((way) => ({ origin, accesses: [...accesses, ...way] })),
  )
}

function isHolder(given: Syntax): boolean {
  const node = unwrap(given)
  if (node.type === 'AwaitExpression') return isHolder(node.argument)
  if (node.callee) return isHolder(node.callee)
  return HOLDER.test((isMember(node) ? node.property : node).name ?? '')
}

/** Works out which nodes of the fluent object the expressions of one file stand for. */
export class Chains {
  readonly #global: Origin
  readonly #property: Origin = { isCertain: false }

  /** @param isGlobalCertain Whether a `t` that the file does not declare is ours. */
  constructor(
    private readonly names: ReadonlySet<string>,
    isGlobalCertain: boolean,
  ) {
    this.#global = { isCertain: isGlobalCertain }
  }

  of(given: Syntax, scope: Scope): Chain[] {
    const node = unwrap(given)
    if (isName(node)) {
      const binding = scope.lookUp(node.name)
      if (binding) return this.#ofBinding(node.name, binding)
      return this.names.has(node.name) ? [{ origin: this.#global, accesses: [] }] : []
    }
    if (isMember(node)) {
      const keys = keyAccesses(node.property, node.computed)
      return this.#step(this.of(node.object, scope), keys, isHolder(node.object))
    }
    if (!isCall(node) || !node.arguments.length) return []
    const callee = unwrap(node.callee)
    if (!isMember(callee) || callee.property.name !== '$get') return []
    return extend(this.of(callee.object, scope), pathAccesses(node.arguments[0]))
  }

  /** The paths that a call of `t` itself names. */
  ofCall(callee: Chain[], argument: Syntax): Chain[] {
    const ways = pathAccesses(argument)
    // No other `t` is called with a dotted path.
    const isPath = ways
      .flat()
      .some((access) => 'path' in access && /^\w+\.\w[\w.]*$/.test(access.path))
    const chains = callee.map((chain) =>
      isPath ? { ...chain, origin: { isCertain: true } } : chain,
    )
    return extend(chains, ways)
  }

  #step(chains: Chain[], keys: Access[], isCertain: boolean): Chain[] {
    if (chains.length)
      return extend(
        chains,
        keys.map((key) => [key]),
      )
    if (!keys.some((access) => 'key' in access && this.names.has(access.key))) return []
    return [{ origin: isCertain ? { isCertain } : this.#property, accesses: [] }]
  }

  #ofBinding(name: string, binding: Binding): Chain[] {
    if (binding.chains) return binding.chains
    const { scope, value, properties, imported } = binding
    // This ends `const a = b, b = a`.
    binding.chains = []
    if (imported === '*') return []
    let chains = value ? this.of(value, scope) : []
    for (const { key, computed } of properties) {
      chains = this.#step(chains, keyAccesses(key, computed), !!value && isHolder(value))
    }
    if (!chains.length && (this.names.has(name) || this.names.has(imported ?? ''))) {
      chains = [{ origin: { isCertain: imported !== undefined }, accesses: [] }]
    }
    binding.chains = chains
    return chains
  }
}
