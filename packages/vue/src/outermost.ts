// Gives the ambient `t` of `t18n/client` the language of a provider that has none around it.
import { follow, frameworks, leave, type Source } from '@t18n/core/client/sources.js'
import { shallowRef, triggerRef } from 'vue'

/** Makes the ambient `t` reactive. A store may read it before any provider is set up. */
export function trackAmbient(): void {
  const changes = shallowRef()
  frameworks.signal ??= { track: () => changes.value, trigger: () => triggerRef(changes) }
}

/**
 * Holds until the function that it gives is called. It is for a page only, and the ambient `t` cannot
 * use `inject` on a server: after an `await` in `setup`, the current component may be another request's.
 */
export function leadAmbient(source: Source): () => void {
  const unfollow = follow(source)
  return () => {
    const last = source()
    if (last) leave(last)
    unfollow()
  }
}
