// What stands under a key, with the tags that no filter knows at build time put back.
import { isUnknown, keepingTags, keptTag } from '@t18n/core/compiled/tags.js'
import { compileEntry } from '@t18n/core/compiled/values.js'
import type { Entry } from '@t18n/core/entries/entry.js'
import { childOf, prepare } from '@t18n/core/entries/prepare.js'
import { type Mapping, type Tree, Typed } from '@t18n/core/source/tree.js'

/** Whether the entry under a key has lost a tag to `prepare`. */
function losesTag(parent: Entry, key: string): boolean {
  let source = (parent.value as Mapping)[key]
  for (; source instanceof Typed; source = source.value) {
    if (isUnknown(source.tag, parent.origin.pipeline)) return true
  }
  return !!childOf(parent, key)?.unknownTag
}

/** The unknown tags over the branch under a key, outermost first. */
export function unknownTags(parent: Entry, key: string): string[] {
  const entry = childOf(parent, key)
  if (!entry || !losesTag(parent, key)) return []
  const origin = keepingTags(parent.origin, false)
  const tags: string[] = []
  let source: Tree = (parent.value as Mapping)[key]
  while (source instanceof Typed) {
    const stop = prepare(source, { ...entry, origin })
    if (stop?.tag && isUnknown(stop.tag, origin.pipeline)) tags.push(keptTag(stop.tag))
    source = stop?.value
  }
  return tags
}

/** What stands under a key of a branch, whole, with its passive filters applied. */
export function compileChild(parent: Entry, key: string, underOwnTag: boolean): Tree {
  const origin = keepingTags(parent.origin, underOwnTag)
  // Preparing it again runs its passive filters again, so that is kept for where it matters.
  const again = underOwnTag || losesTag(parent, key)
  const entry = childOf(again ? { ...parent, origin, children: undefined } : parent, key)
  return compileEntry(entry && { ...entry, origin, children: undefined })
}
