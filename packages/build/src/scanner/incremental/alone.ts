// Most modules take `t` straight from t18n, write out their keys, and hand nothing of it on. What
// such a module does with the keys shows when it is followed by itself, with all else unknown.
import type { Application } from '../application.js'
import type { Choice } from '../flow/choice.js'
import { type Followed, followChosen } from '../flow/program.js'
import type { Trace } from '../flow/trace.js'
import type { KeyNode } from '../keys.js'
import type { ModuleScan } from '../module.js'
import { findingsOf } from './findings.js'

/** Follows one module. Its imports may be anything, and anything may be done with its exports. */
export function followAlone(
  module: ModuleScan,
  { targetOf }: Choice,
  root: KeyNode,
  trace?: Trace,
): Followed {
  const app: Application = {
    modules: [module],
    resolve: () => undefined,
    exposed: new Set([module.file]),
  }
  const choice: Choice = {
    imported: new Map([[module, []]]),
    parsed: new Set([module]),
    exporters: new Map(),
    targetOf(source) {
      const target = targetOf(source, module)
      return typeof target === 'object' ? 'outside' : target
    },
  }
  return followChosen(app, choice, root, trace)
}

/**
 * Whether no other module can change what was found, and the module gives none of them a `t`.
 * Another may still give it one, but then that one is not self-contained.
 */
export function isSelfContained(module: ModuleScan, { flow }: Followed): boolean {
  const { usage, leads, ours } = flow
  const isShared = usage.isHolderLost || usage.isGivenAway || usage.sharedNames.size > 0
  if (isShared || leads.needsOthers || leads.lookups.length) return false
  // Of a script that is half typed only the chains on `t` are seen, in any case.
  const { steps, failures } = module.graph
  if (failures.length && !steps.some(({ op }) => op === 'import')) return true
  const { uses, misses } = findingsOf(usage)
  return (
    !leads.forwards.length &&
    uses.every(({ origin, cause }) => origin === ours && !cause) &&
    misses.every(({ origin }) => origin === ours)
  )
}
