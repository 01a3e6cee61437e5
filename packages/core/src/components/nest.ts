import type { Bundle, Bundled, BundledBranch } from '../bundle/format.js'
import { unmarked } from '../bundle/script.js'
import { isBag } from '../messages/arguments.js'
import { mapValues } from '../records.js'

/** The keys of a branch. One that comes from a fallback locale has them in the third place. */
function keysOf(bundled: Bundled | undefined): BundledBranch | undefined {
  const keys = Array.isArray(bundled) ? bundled[2] : bundled
  return isBag(keys) ? (keys as BundledBranch) : undefined
}

function mergeKeys(outer: BundledBranch | undefined, inner: BundledBranch): BundledBranch {
  return { ...outer, ...mapValues(inner, (bundled, name) => merge(outer?.[name], bundled)) }
}

function merge(outer: Bundled | undefined, inner: Bundled): Bundled {
  const keys = keysOf(inner)
  if (!keys) return inner
  const merged = mergeKeys(keysOf(outer), keys)
  return Array.isArray(inner) ? [inner[0], inner[1], merged] : merged
}

/** The bundle of a provider inside another: the messages of both, if they have one locale. */
export function nest(around: Bundle | undefined, given: Bundle): Bundle {
  if (around?.locale !== given.locale) return given
  const [outer, inner] = [unmarked(around), unmarked(given)]
  return {
    ...outer,
    ...inner,
    locales: { ...outer.locales, ...inner.locales },
    messages: mergeKeys(outer.messages, inner.messages),
    marker: undefined,
  }
}
