import { findNode, type Node } from '@t18n/cli/model/node.js'
import { isReserved } from '@t18n/core/fluent/helpers.js'
import type { Use } from './use.js'

export interface Resolution {
  /** The last node that was found. */
  node: Node
  /** What the use may show, with all that is below it. */
  reached: Node[]
  /** The keys after `node` that do not exist, unless the code allows for that. */
  missing?: string[]
  isCalledBranch?: boolean
  /** It calls a message that exists, so its `t` is ours. */
  isProof?: boolean
}

const FUNCTION_METHODS = new Set(['call', 'apply', 'bind'])

export function resolveUse({ accesses, isCalled }: Use, root: Node): Resolution {
  let node = root
  for (const [at, access] of accesses.entries()) {
    if ('prefix' in access) return { node, reached: startingWith(node, access.prefix) }
    const isKey = 'key' in access
    const name = isKey ? access.key : access.path
    if (isKey && isReserved(name)) {
      return { node, reached: node === root && name !== '$data' ? [] : [node] }
    }
    const child = isKey ? node.children.get(name) : findNode(node, name)
    if (child) {
      node = child
      continue
    }
    const isMethod =
      node.shape === 'list' || (node.shape === 'message' && FUNCTION_METHODS.has(name))
    if (isKey && isMethod) return { node, reached: [node] }
    if (isKey && node === root && FUNCTION_METHODS.has(name)) return { node, reached: [] }
    return miss(node, accesses.slice(at))
  }
  // Handing `t` itself on is no use of any key.
  if (node === root) return { node, reached: [] }
  const isMessage = node.shape === 'message'
  return {
    node,
    reached: [node],
    isCalledBranch: isCalled && !isMessage,
    isProof: isCalled && isMessage,
  }
}

function miss(from: Node, rest: Use['accesses']): Resolution {
  const reached = from.shape === 'branch' ? [] : [from]
  const missing: string[] = []
  for (const access of rest) {
    if ('prefix' in access) break
    if ('path' in access)
      missing.push(...(/\s/.test(access.path) ? [access.path] : access.path.split('.')))
    else if (/^\$(or|translated)$/.test(access.key)) return { node: from, reached }
    else if (isReserved(access.key)) break
    else missing.push(access.key)
  }
  let node = from
  while (missing.length > 1 && node.children.has(missing[0] as string)) {
    node = node.children.get(missing.shift() as string) as Node
  }
  return { node, reached, missing }
}

function startingWith(node: Node, prefix: string): Node[] {
  if (!prefix || node.shape !== 'branch') return [node]
  return [...node.children].flatMap(([key, child]) => {
    if (key.startsWith(prefix)) return child
    return prefix.startsWith(`${key}.`) ? startingWith(child, prefix.slice(key.length + 1)) : []
  })
}
