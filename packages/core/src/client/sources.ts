// Where the ambient `t` finds its language. This is all of it that a provider imports.
import type { Client } from './types.js'

export type AnyClient = Pick<Client<unknown>, 't' | 'l'>

/** Asked at each use. A provider that is still loading has nothing to give. */
export type Source = () => AnyClient | undefined

/** What the bindings know, and `t18n/client` cannot import. */
export const frameworks: {
  /** Vue's: tells a computed or a template that it has read the language, and that this has changed. */
  signal?: { track(): void; trigger(): void }
  /** React's, on a server: the outermost provider of the component that is rendering. */
  rendering?: Source
} = {}

/** A page, its workers and a native app have one reader. Anything else may be a server. */
export function hasOneReader(): boolean {
  const { navigator } = globalThis as { navigator?: { product?: string; userAgent?: string } }
  // At old compatibility dates, Cloudflare's runtime has all that a page's worker has.
  if (navigator?.userAgent === 'Cloudflare-Workers') return false
  return (
    'document' in globalThis ||
    'importScripts' in globalThis ||
    navigator?.product === 'ReactNative'
  )
}

/** The latest first. */
let sources: Source[] = []

/** Puts a source before all others, until the function that this gives is called. */
export function follow(source: Source): () => void {
  sources = [source, ...sources]
  frameworks.signal?.trigger()
  return () => {
    sources = sources.filter((each) => each !== source)
    frameworks.signal?.trigger()
  }
}

/** What a provider had when it was unmounted, for the timer or the request that outlives it. */
let left: AnyClient | undefined

export function leave(client: AnyClient | undefined): void {
  left = client
}

export function followed(): AnyClient | undefined {
  for (const source of sources) {
    const client = source()
    if (client) return client
  }
  return left
}
