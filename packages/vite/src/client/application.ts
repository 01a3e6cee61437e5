// Chooses the modules of a build that the scanner must see, and gives it their source text.
import { readFileSync } from 'node:fs'
import { type ModuleScan, scanModule } from '@t18n/build'
import type { Application } from '@t18n/build/scanner/application.js'
import { FRAMEWORKS } from '@t18n/build/scanner/flow/imports.js'
import type { Rollup } from 'vite'
import { type Graph, type GraphModule, HELPER, withoutQuery } from './graph.js'

export interface ScannedApplication extends Application {
  /** By the id of a module of the build, the `file` under which it was scanned. */
  files: Map<string, string>
}

const INSTALLED = '/node_modules/'
const SCRIPT = /\.[cm]?[jt]sx?$/
/** Not Astro's: of such a file, a page gets only the scripts, and the rest has its own messages. */
const COMPONENT = /\.(vue|svelte)$/
const DATA =
  /\.(css|less|s[ac]ss|styl|json|svg|png|jpe?g|gif|webp|avif|woff2?)$|[?&](raw|url|worker)\b/

/** The folder of the installed package that a module belongs to. */
function packageOf(id: string): string | undefined {
  const at = id.lastIndexOf(INSTALLED)
  if (at < 0) return
  const start = at + INSTALLED.length
  const name = id.slice(start).split('/', id[start] === '@' ? 2 : 1)
  return id.slice(0, start).replace('\0', '') + name.join('/')
}

/** The installed packages that import t18n, or import one that does. */
function packagesThatTranslate(graph: Graph, isOurs: (id: string) => boolean): Set<string> {
  const users = new Map<string | undefined, Set<string>>()
  for (const { id, imports } of graph.values()) {
    const home = packageOf(id)
    for (const each of home ? imports : []) {
      const target = isOurs(each) ? 't18n' : packageOf(each)
      users.set(target, (users.get(target) ?? new Set<string>()).add(home as string))
    }
  }
  const found = new Set(users.get('t18n'))
  // The loop also visits what it adds.
  for (const home of found) for (const user of users.get(home) ?? []) found.add(user)
  return found
}

/** The file that a module was made from, if the scanner reads that kind. A component makes several. */
function sourceOf({ id }: GraphModule): { file: string; text: string } | undefined {
  const file = withoutQuery(id)
  if (!COMPONENT.test(file) && (file !== id || !SCRIPT.test(file))) return
  try {
    const text = readFileSync(file, 'utf8')
    // A Vue file with parts in other files is whole only once it is compiled.
    const isSpread = file.endsWith('.vue') && /<(template|script)\s[^<>]{0,200}\bsrc=/.test(text)
    return isSpread ? undefined : { file, text }
  } catch {
    return
  }
}

export async function scanApplication(
  context: Rollup.PluginContext,
  graph: Graph,
  isOurs: (id: string) => boolean,
  names?: readonly string[],
): Promise<ScannedApplication> {
  const translating = packagesThatTranslate(graph, isOurs)
  const files = new Map<string, string>()
  const scans = new Map<string, ModuleScan>()
  /** The modules of each installed package that makes no use of t18n. */
  const strangers = new Map<string, GraphModule[]>()
  // In a fixed order, since the modules arrive in any.
  for (const id of [...graph.keys()].sort()) {
    const module = graph.get(id) as GraphModule
    const home = packageOf(id)
    if (DATA.test(id) || HELPER.test(id)) continue
    if (home && !translating.has(home)) {
      files.set(id, id)
      if (!strangers.has(home)) strangers.set(home, [])
      strangers.get(home)?.push(module)
      continue
    }
    const source = sourceOf(module)
    const { file, text } = source ?? { file: id, text: module.code }
    files.set(id, file)
    if (!scans.has(file)) scans.set(file, scanModule(text, file, { names, isCompiled: !source }))
  }

  const resolved = new Map<string, Map<string, string | undefined>>()
  async function resolveImports({ file, imports }: ModuleScan): Promise<void> {
    const pairs = imports.map(async (source) => {
      // What only looks like an import, or is one of types, may not resolve.
      const found = await context.resolve(source, file).catch(() => null)
      return [source, found ? files.get(found.id) : undefined] as const
    })
    resolved.set(file, new Map(await Promise.all(pairs)))
  }
  await Promise.all([...scans.values()].map(resolveImports))

  // Plugins add imports, as of components that a template only names.
  const exposed = new Set<string>()
  for (const { id, imports } of graph.values()) {
    const importer = files.get(id)
    const written = new Set(resolved.get(importer ?? '')?.values())
    for (const file of imports.flatMap((each) => files.get(each) ?? [])) {
      if (file !== importer && !written.has(file)) exposed.add(file)
    }
  }
  const resolve = (source: string, importer: string) => resolved.get(importer)?.get(source) ?? ''
  function* packages(): Generator<ModuleScan[]> {
    for (const [home, modules] of strangers) {
      if (FRAMEWORKS.test(home.slice(home.lastIndexOf(INSTALLED) + INSTALLED.length))) continue
      yield modules.map(({ id, code }) => scanModule(code, id, { names, isCompiled: true }))
    }
  }
  return { modules: [...scans.values()], resolve, exposed, packages, files }
}
