// Gives the ambient `t` of `t18n/client` the language of a provider that has none around it.
import { type AnyClient, follow, hasOneReader, leave } from '@t18n/core/client/sources.js'
import { useInsertionEffect, useRef } from 'react'

/**
 * The children need the language while they render, before any effect runs. React may throw that
 * render away and say nothing, so there is one such draft at most, and the next replaces it.
 */
let draft: { owner: object; unfollow(): void } | undefined

function dropDraft(): void {
  draft?.unfollow()
  draft = undefined
}

/** @param client Undefined in an inner provider. */
export function useOutermost(client: AnyClient | undefined): void {
  const committed = useRef<AnyClient>(undefined)
  if (draft?.owner === committed) dropDraft()
  if (client && client !== committed.current && hasOneReader()) {
    dropDraft()
    draft = { owner: committed, unfollow: follow(() => client) }
  }

  // Unlike other effects, this one is not undone by StrictMode, nor while a fallback shows.
  useInsertionEffect(() => {
    committed.current = client
    if (!client) return
    const unfollow = follow(() => client)
    if (draft?.owner === committed) dropDraft()
    return () => {
      leave(client)
      unfollow()
    }
  }, [client])
}
