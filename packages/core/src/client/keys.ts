// The keys of a bundle. Every reader downloads every byte of this folder.
import type { Bundled, BundledBranch, BundledMessage } from '../bundle/format.js'
import type { Path } from '../fluent/types.js'

export interface ClientKey {
  path: string
  /** The start of its path that exists, with a dot after it. */
  found: string
  exists?: boolean
  message?: BundledMessage | null
  /** Absent for the bundle's own. */
  locale?: string | null
  children?: BundledBranch | Bundled[] | null
  /** Its children that exist, once they have been asked for. */
  known?: Record<string, ClientKey>
  node?: object
}

export function childOf(parent: ClientKey, name: string): ClientKey {
  parent.known ??= Object.create(null) as Record<string, ClientKey>
  const known = parent.known[name]
  if (known) return known
  const start = parent.path && `${parent.path}.`
  const key: ClientKey = { path: start + name, found: parent.exists ? start : parent.found }
  const { children } = parent
  const bundled =
    children && Object.hasOwn(children, name) ? (children as BundledBranch)[name] : null
  if (bundled == null) return key
  if (Array.isArray(bundled)) [key.message, key.locale, key.children] = bundled
  else if (typeof bundled === 'object') key.children = bundled
  else key.message = bundled
  key.exists = true
  parent.known[name] = key
  return key
}

/** A key may have dots of its own, so each dot is tried in turn. */
export function follow(from: ClientKey, path: Path): ClientKey {
  if (typeof path === 'object') return (path as string[]).reduce(childOf, from)
  const text = `${path}`
  let key = childOf(from, text)
  for (let dot = 0; !key.exists && dot < 500 && dot < text.length; dot++) {
    const branch = text[dot] === '.' ? childOf(from, text.slice(0, dot)) : undefined
    if (branch?.exists) key = follow(branch, text.slice(dot + 1))
  }
  return key
}
