import type { CatalogState } from './state.js'
import { eventually } from './waiting.js'

/** Reloads on each change that a loader reports, and gives a function that stops. */
export function watchLoaders(state: CatalogState, reload: () => Promise<void>): () => void {
  let stopped = false
  let busy = false
  let again = false
  const { report } = state

  // Changes that come during a reload need one more reload, not one each.
  async function onChange(): Promise<void> {
    again = true
    if (busy) return
    busy = true
    while (again && !stopped) {
      again = false
      await reload().catch(report)
    }
    busy = false
  }

  const stops = state.snapshot.caches.map(({ loader }) => loader.watch?.(onChange, state.warn))
  for (const stop of stops) Promise.resolve(stop).catch(report)
  // A locale must be read before it breaks, to have a last good version.
  for (const cache of stops.some(Boolean) ? state.snapshot.caches : []) {
    eventually((waiting) => {
      for (const code of cache.codes(waiting).keys()) {
        eventually((inner) => cache.tree(code, inner)).catch(report)
      }
    }).catch(report)
  }

  return () => {
    stopped = true
    for (const stop of stops.splice(0)) {
      // A watch that failed to start has been reported, and needs no stopping.
      const started = Promise.resolve(stop).catch(() => undefined)
      const done = typeof stop === 'function' ? stop() : started.then((late) => late?.())
      Promise.resolve(done).catch(report)
    }
  }
}
