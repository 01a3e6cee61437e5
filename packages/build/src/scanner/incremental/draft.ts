// A flow through a large application takes seconds, but the mistake that someone has just typed
// nearly always shows in its own module. A draft has that at once, and the rest as it was.
import type { Choice } from '../flow/choice.js'
import type { Usage } from '../flow/usage.js'
import type { ModuleScan } from '../module.js'
import { followAlone } from './alone.js'
import { type Findings, filtered, findingsOf, joined } from './findings.js'

/** More than these have not been typed in, but replaced by some tool. */
const MAX_EDITED = 4

/**
 * The last flow through the whole, with the edited modules followed by themselves. Undefined where
 * one of them needed the others to tell its mistakes, which a draft would hide or make up.
 *
 * @param before The modules that `whole` went through.
 */
export function draftOf(whole: Usage, before: Choice, now: Choice): Usage | undefined {
  const olds = [...before.parsed].filter((module) => !now.imported.has(module))
  const news = [...now.parsed].filter((module) => !before.imported.has(module))
  if (!news.length || Math.max(olds.length, news.length) > MAX_EDITED) return
  const alone = (module: ModuleScan, choice: Choice) =>
    findingsOf(followAlone(module, choice, whole.root).flow.usage)

  let rest: Findings = whole
  for (const old of olds) {
    const own = alone(old, before)
    const inWhole = filtered(whole, ({ module }) => module === old)
    if (placesOfMistakes(own) !== placesOfMistakes(inWhole)) return
    // A use that took other modules to find stays, so that its key does not flicker as unused.
    const places = new Set(placesOf([...named(own).uses, ...own.misses, ...own.calledBranches]))
    rest = filtered(rest, ({ module, at }) => module !== old || !places.has(at))
  }
  return joined(whole, [rest, ...news.map((module) => named(alone(module, now)))])
}

/** Without the doubts, since a module by itself doubts every key that it is handed. */
function named(findings: Findings): Findings {
  return { ...findings, uses: findings.uses.filter(({ cause }) => !cause) }
}

const placesOf = (found: readonly { site: { at: number } }[]): number[] =>
  found.map(({ site }) => site.at)

function placesOfMistakes({ misses, calledBranches }: Findings): string {
  return [...new Set(placesOf([...misses, ...calledBranches]))].sort().join()
}
