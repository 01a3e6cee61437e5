// Follows `t` through an application, and then into the packages that may have come by it.
import type { Application } from './application.js'
import { follow } from './flow/program.js'
import type { Trace } from './flow/trace.js'
import type { Usage } from './flow/usage.js'
import type { KeyNode } from './keys.js'
import { quotedKeys } from './mentions.js'
import { readPackages } from './packages.js'

/**
 * @param isQuick Reads the other packages only on a sign that one has our `t`, and not whenever
 * it has gone out of sight.
 */
export function analyse(app: Application, root: KeyNode, isQuick = false, trace?: Trace): Usage {
  return widen(app, follow(app, root, trace), isQuick)
}

/** Adds to a flow's usage what the other packages read, and the keys that they may be given. */
export function widen(app: Application, usage: Usage, isQuick: boolean): Usage {
  const { root } = usage
  const hasSign = usage.isGivenAway || usage.sharedNames.size > 0
  const takesKeys = usage.isHolderLost && (hasSign || !isQuick) && readPackages(app, usage)
  // A key that is worked out in one namespace may name another, as in `cart:pay`.
  const mayCross = usage.uses.some(
    ({ origin, cause }) => origin.evidence === 'other' && cause === 'dynamic',
  )
  for (const module of takesKeys || mayCross ? app.modules : []) {
    for (const use of quotedKeys(module, root, !takesKeys)) usage.uses.push(use)
  }
  return usage
}
