import type { Client } from '@t18n/core/client/types.js'
import type { Codes, Load } from '@t18n/core/components/types.js'

/** The translations, or what a render throws: a promise while they load, or their error. */
type Outcome = { client: Client } | { thrown: unknown }

/** A component that suspends before it has mounted loses its state, so the wait is kept here. */
const waits = new WeakMap<Load, Map<string, Outcome>>()

/** Long enough for React to render again. Then a failure can be retried, and a server forgets. */
const KEPT_MS = 1000

/** What `load` gives. Until it has, this suspends. */
export function firstLoad(load: Load, locales: Codes): Client {
  const outcomes = waits.get(load) ?? new Map<string, Outcome>()
  waits.set(load, outcomes)
  const key = `${locales}`
  function settle(outcome: Outcome): void {
    outcomes.set(key, outcome)
    setTimeout(() => outcomes.delete(key), KEPT_MS)
  }
  const outcome = outcomes.get(key) ?? {
    thrown: load(locales).then(
      (client) => settle({ client }),
      (thrown) => settle({ thrown }),
    ),
  }
  outcomes.set(key, outcome)
  if ('client' in outcome) return outcome.client
  throw outcome.thrown
}
