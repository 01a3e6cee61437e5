// Gives the ambient `t` of `t18n/client` the language of a provider that has none around it.
import { follow, frameworks, hasOneReader, leave, type Source } from '@t18n/core/client/sources.js'
import { inject, onUnmounted, shallowRef, ssrContextKey, triggerRef } from 'vue'

/** Makes the ambient `t` reactive. A store may read it before any provider is set up. */
export function trackAmbient(): void {
  const changes = shallowRef()
  frameworks.signal = { track: () => changes.value, trigger: () => triggerRef(changes) }
}

/**
 * On a server this does nothing. Nor can the ambient `t` use `inject` there: after an `await` in
 * `setup`, Vue's current component may be one of another request.
 */
export function useOutermost(source: Source): void {
  if (!hasOneReader() || inject(ssrContextKey, null)) return
  const unfollow = follow(source)
  onUnmounted(() => {
    const last = source()
    if (last) leave(last)
    unfollow()
  })
}
