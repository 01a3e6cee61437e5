// The table of HTML's entities is larger than all of `t18n/edge`, so a compiled catalog brings its own few.
import { ENTITY, escapedBy } from '@t18n/core/messages/html.js'
import { serverPlatform } from '@t18n/core/server/platform.js'
import { type Tree, Typed } from '@t18n/core/source/tree.js'

function* textsOf(tree: Tree): Generator<string> {
  if (typeof tree === 'string') yield tree
  else if (tree instanceof Typed) yield* textsOf(tree.value)
  else if (typeof tree === 'object' && tree) {
    for (const child of Object.values(tree)) yield* textsOf(child)
  }
}

/** The text of each entity in a tree, but for those that escaping makes. Undefined if it has none. */
export function entitiesIn(tree: Tree): Record<string, string> | undefined {
  const written = new Set([...textsOf(tree)].flatMap((text) => text.match(ENTITY) ?? []))
  const rare = [...written]
    .filter((entity) => !escapedBy(entity))
    .map((entity) => [entity, serverPlatform.decodeEntity?.(entity) ?? entity])
    .filter(([entity, text]) => text !== entity)
  return rare.length ? Object.fromEntries(rare) : undefined
}
