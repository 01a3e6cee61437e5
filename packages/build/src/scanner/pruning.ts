import { analyse, type ImportResolver } from './flow/program.js'
import type { Cause, Usage, Use } from './flow/usage.js'
import type { KeyNode } from './keys.js'
import type { ModuleScan, Place } from './module.js'

/** A place where the scanner cannot tell which messages are read, and so keeps all that may be. */
export interface Doubt extends Place {
  cause: Exclude<Cause, 'context'>
  /** The branch that is affected; empty for the whole catalog. */
  keys: readonly string[]
  /** Why, in a sentence, with the remedy. */
  reason: string
}

/** What must be loaded with a module. */
export interface Reach {
  /** The paths of messages and of whole branches, none within another. `[[]]` is everything. */
  keep: (readonly string[])[]
  doubts: Doubt[]
}

const REASONS: Record<Doubt['cause'], (subject: string) => string> = {
  dynamic: (subject) =>
    `A key of ${subject} is worked out at run time. Write out the keys that it may be.`,
  listed: (subject) => `The keys of ${subject} are listed or copied. Name those that are needed.`,
  passed: (subject) =>
    `${subject} goes where it cannot be followed. Pass the messages that are needed, or a property named t.`,
  complex: () => 'Too many values flow through the code to follow them, so it may use any key.',
  unparsed: () => 'The code cannot be parsed, so it may use any key.',
}

/** Whether a use is of our `t`. One that names a key is cheap to keep, and so always counts. */
export function counts({ node, origin, cause }: Use, usage: Usage): boolean {
  if (node !== usage.root || origin.evidence === 'flow' || origin.isCertain || origin.isProven)
    return true
  if (cause === 'dynamic' && origin.isCalled) return true
  return origin.evidence === 'property' && usage.isHolderLost
}

/** What one module reaches, with no knowledge of the others. Sound, but less exact than `reachOfModules`. */
export function reachOfModule(module: ModuleScan, tree: KeyNode): Reach {
  const usage = analyse([module], tree)
  return summarise(usage.uses.filter((use) => counts(use, usage)))
}

/** What each module of an application reaches, by file, with values followed through imports. */
export function reachOfModules(
  modules: readonly ModuleScan[],
  tree: KeyNode,
  resolve: ImportResolver,
): Map<string, Reach> {
  return reachByFile(modules, analyse(modules, tree, resolve))
}

export function reachByFile(modules: readonly ModuleScan[], usage: Usage): Map<string, Reach> {
  const uses = new Map(modules.map(({ file }) => [file, [] as Use[]]))
  for (const use of usage.uses) if (counts(use, usage)) uses.get(use.site.module.file)?.push(use)
  return new Map(Array.from(uses, ([file, own]) => [file, summarise(own)]))
}

function summarise(uses: Use[]): Reach {
  const paths = new Map(
    Array.from(new Set(uses.map(({ node }) => node)), ({ keys }) => [JSON.stringify(keys), keys]),
  )
  const isWithinAnother = (keys: readonly string[]) =>
    keys.some((_, depth) => paths.has(JSON.stringify(keys.slice(0, depth))))
  const keep = [...paths.keys()].sort().map((id) => paths.get(id) as readonly string[])

  const doubts = new Map<string, Doubt>()
  for (const { node, site, cause } of uses) {
    if (!cause || cause === 'context') continue
    // A prefix keeps some keys of a branch, which is one doubt about that branch.
    const keys = node.shape === 'branch' ? node.keys : node.keys.slice(0, -1)
    if (node.shape !== 'branch' && cause !== 'dynamic') continue
    const id = `${site.at} ${cause}`
    if ((doubts.get(id)?.keys.length ?? Infinity) <= keys.length) continue
    const reason = REASONS[cause](['t', ...keys].join('.'))
    doubts.set(id, { ...site.module.place(site.at), cause, keys, reason })
  }
  return {
    keep: keep.filter((keys) => !isWithinAnother(keys)),
    doubts: [...doubts.values()].sort((a, b) => a.line - b.line || a.column - b.column),
  }
}
