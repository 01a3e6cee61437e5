// Svelte's reactivity, for code that Svelte does not compile.
import { frameworks } from '@t18n/core/client/sources.js'
import { untrack } from 'svelte'
import { SvelteMap } from 'svelte/reactivity'
import { toStore } from 'svelte/store'

/** As `$state.raw`. */
export function state<Value>(first: Value): { get(): Value; set(value: Value): void } {
  const map = new SvelteMap([[0, first]])
  return { get: () => map.get(0) as Value, set: (value) => map.set(0, value) }
}

/** Calls back now, and whenever `read` gives another text. Gives a function that stops. */
export function watch(read: () => string | undefined, use: () => void): () => void {
  return toStore(read).subscribe(() => untrack(use))
}

/** Calls `make` anew only when one of its arguments is another. */
export function remembering<Args extends unknown[], Result>(
  make: (...args: Args) => Result,
): (...args: Args) => Result {
  let last: { args: Args; result: Result } | undefined
  return (...args) => {
    if (!last?.args.every((each, index) => each === args[index])) {
      last = { args, result: make(...args) }
    }
    return last.result
  }
}

let isAmbientTracked = false

/** Makes the ambient `t` reactive, and keeps it so for another framework on the same page. */
export function trackAmbient(): void {
  if (isAmbientTracked) return
  isAmbientTracked = true
  const other = frameworks.signal
  const changes = state({})
  frameworks.signal = {
    track() {
      other?.track()
      changes.get()
    },
    trigger() {
      other?.trigger()
      changes.set({})
    },
  }
}
