import { oncePer } from '../../once-per.js'
import type { Application } from '../application.js'
import { EXPORTS_CELL } from '../graph/steps.js'
import { type ModuleScan, WORD } from '../module.js'

export const OURS = /^(?:virtual:)?t18n(?:\/|$)/
export const FRAMEWORKS = /^(?:react|react-dom|preact|solid-js|vue|@vue|svelte)(?:\/|$)|plugin-vue:/

/** What an import leads to. `outside` is a module of the application that is not looked at. */
export type Target = ModuleScan | 'package' | 'unresolved' | 'outside'

/** The modules that the flow goes through, and how they are joined. */
export interface Choice {
  /** Every module, with the modules that it imports. */
  imported: ReadonlyMap<ModuleScan, readonly ModuleScan[]>
  /** Those that are worth a parse. */
  parsed: ReadonlySet<ModuleScan>
  /** The modules that export each name. Nuxt and its like import them where the name is used. */
  exporters: ReadonlyMap<string, readonly ModuleScan[]>
  targetOf(source: string, importer: ModuleScan): Target
}

/** Chooses the modules that name `t`, and their neighbours. */
export function choose({ modules, resolve }: Application): Choice {
  const byFile = new Map(modules.map((module) => [module.file, module]))
  function targetOf(source: string, { file }: ModuleScan): Target {
    const found = resolve?.(source, file)
    if (found !== undefined) return byFile.get(found) ?? 'package'
    // An alias that the resolver does not know may mean any module at all.
    return !resolve || OURS.test(source) || FRAMEWORKS.test(source) ? 'package' : 'unresolved'
  }
  const importsOf = (module: ModuleScan) =>
    (resolve ? module.imports : [])
      .map((source) => targetOf(source, module))
      .filter((target) => typeof target === 'object')
  const imported = new Map(modules.map((module) => [module, importsOf(module)]))

  const core = new Set(modules.filter((each) => each.mayMatter || (resolve && each.isGateway)))
  const exporters = new Map<string, ModuleScan[]>()
  for (const module of core) {
    for (const name of module.mayMatter && !module.isOutside ? exportsOf(module) : []) {
      if (!exporters.get(name)?.push(module)) exporters.set(name, [module])
    }
  }
  const usesExport = (module: ModuleScan) =>
    exporters.size > 0 && firstUsedIn(module).some((word) => exporters.has(word))

  const parsed = new Set(core)
  for (const [module, own] of imported) {
    if (core.has(module)) for (const each of own) parsed.add(each)
  }
  for (const [module, own] of imported) {
    if (!parsed.has(module) && (own.some((each) => core.has(each)) || usesExport(module))) {
      parsed.add(module)
    }
  }
  return { imported, parsed, exporters, targetOf }
}

const exportsOf = oncePer(({ graph, names }: ModuleScan) => {
  const exported: string[] = []
  for (const step of graph.steps) {
    if (step.op !== 'write' || step.to !== EXPORTS_CELL || typeof step.key !== 'string') continue
    if (step.key !== 'default' && !names.has(step.key)) exported.push(step.key)
  }
  return exported
})

/** The names with which the first thing that a module does is to use them. */
const firstUsedIn = oncePer(({ text }: ModuleScan) => {
  const seen = new Set<string>()
  const used: string[] = []
  for (const { 0: word, index } of text.matchAll(WORD)) {
    if (seen.has(word) || text[index - 1] === '.') continue
    seen.add(word)
    const isDeclared = text.endsWith('function ', index)
    if (!isDeclared && '(.[<'.includes(text[index + word.length] ?? ' ')) used.push(word)
  }
  return used
})
