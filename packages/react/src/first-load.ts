import type { Client } from '@t18n/core/client/types.js'
import type { Codes, Load } from '@t18n/core/components/types.js'

/** A promise while the translations load, and then they or an error. */
type Outcome = object & Partial<Client>

/** A component that suspends before it has mounted loses its state, so the wait is kept here. */
const waits = new WeakMap<Load, Record<string, Outcome>>()

/** Long enough for React to render again. Then a failure can be retried, and a server forgets. */
const KEPT_MS = 1000

/** What `load` gives. Until it has, this suspends. */
export const firstLoad = (load: Load, locales: Codes): Client => {
  const outcomes = waits.get(load) ?? {}
  const key = `,${locales}`
  const settle = (outcome: Outcome): void => {
    outcomes[key] = outcome
    setTimeout(() => delete outcomes[key], KEPT_MS)
  }
  waits.set(load, outcomes)
  outcomes[key] ??= load(locales).then(settle, settle) as Outcome
  if (outcomes[key].t) return outcomes[key] as Client
  throw outcomes[key]
}
