import { analyse } from './analysis.js'
import type { Application } from './application.js'
import { type Doubt, doubtsOf } from './doubts.js'
import type { Usage, Use } from './flow/usage.js'
import type { KeyNode } from './keys.js'
import type { ModuleScan } from './module.js'

/** What must be loaded with a module. */
export interface Reach {
  /** The paths of messages and of whole branches, none within another. `[[]]` is everything. */
  keep: (readonly string[])[]
  /** A guess is not among them: it keeps no more than the code names, and has no remedy. */
  doubts: Doubt[]
}

/** What one module reaches, with no knowledge of the others. Sound, but less exact than `reachOfModules`. */
export function reachOfModule(module: ModuleScan, tree: KeyNode): Reach {
  return reachOfModules({ modules: [module] }, tree).get(module.file) as Reach
}

/** What each module of an application reaches, by file, with values followed through imports. */
export function reachOfModules(app: Application, tree: KeyNode): Map<string, Reach> {
  return reachByFile(app.modules, analyse(app, tree))
}

export function reachByFile(modules: readonly ModuleScan[], usage: Usage): Map<string, Reach> {
  const uses = new Map(modules.map(({ file }) => [file, [] as Use[]]))
  for (const use of usage.uses) {
    const { file } = use.site.module
    if (!uses.has(file)) uses.set(file, [])
    if (usage.counts(use)) uses.get(file)?.push(use)
  }
  return new Map(Array.from(uses, ([file, own]) => [file, summarise(own)]))
}

function summarise(uses: Use[]): Reach {
  const paths = new Map(
    Array.from(new Set(uses.map(({ node }) => node)), ({ keys }) => [JSON.stringify(keys), keys]),
  )
  const isWithinAnother = (keys: readonly string[]) =>
    keys.some((_, depth) => paths.has(JSON.stringify(keys.slice(0, depth))))
  const keep = [...paths.keys()].sort().map((id) => paths.get(id) as readonly string[])
  return {
    keep: keep.filter((keys) => !isWithinAnother(keys)),
    doubts: doubtsOf(uses.filter(({ cause }) => cause !== 'guessed')),
  }
}
