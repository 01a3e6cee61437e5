import type { Bundle } from '../bundle/format.js'
import { unmarked } from '../client/from-bundle.js'
import { mapValues } from '../client/interpreter.js'
import type { Given } from '../filters/filter.js'
import { isBag } from '../messages/arguments.js'

const merge = (outer: Given, inner: Given): Given => {
  if (isBag(outer) && isBag(inner))
    return { ...outer, ...mapValues(inner, (value, name) => merge(outer[name], value)) }
  // A branch that comes from a fallback locale has its keys in the third place.
  return isBag(inner?.[2]) ? [inner[0], inner[1], merge(outer?.[2], inner[2])] : inner
}

/** The bundle of a provider inside another: the messages of both, if they have one locale. */
export const nest = (outer: Bundle | undefined, inner: Bundle): Bundle =>
  outer && outer.locale === inner.locale
    ? { ...merge(unmarked(outer), unmarked(inner)), marker: '' }
    : inner
