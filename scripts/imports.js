// Fails on an import that runs against the layers, and on a circle of imports, type-only ones too.
// Usage: node scripts/imports.js [ROOT]
import { fileURLToPath } from 'node:url'
import { parseSources, resolveImport } from './modules.js'
import { walk } from './syntax.js'

const SHARED = ['locales', 'core', 'files', 'build', 'web']
const INTEGRATIONS = ['express', 'postgres', 'vite', 'react', 'vue', 'svelte', 'next']

/** What each package may import. The entries in src/ may import them all. */
const LAYERS = {
  locales: [],
  core: ['locales'],
  files: ['locales', 'core'],
  build: ['locales', 'core', 'files'],
  web: ['locales', 'core', 'files'],
  ...Object.fromEntries(INTEGRATIONS.map((name) => [name, SHARED])),
  // Next's components are React's.
  next: [...SHARED, 'react'],
  project: ['locales', 'core', 'files', 'build'],
  lsp: ['locales', 'core', 'files', 'build', 'project'],
  cli: [...SHARED, ...INTEGRATIONS, 'project', 'lsp'],
}

const packageOf = (file) => (file.startsWith('packages/') ? file.split('/')[1] : undefined)

function importsOf(file, tree) {
  const imports = []
  walk(tree.program, (node) => {
    const id = node.type === 'TSImportType' ? node.argument.value : node.source?.value
    const target = typeof id === 'string' && resolveImport(id, file)
    if (target) imports.push({ target, line: node.loc.start.line })
  })
  return imports
}

function* layerProblems(graph) {
  for (const [file, imports] of graph) {
    const from = packageOf(file)
    if (!from) continue
    for (const { target, line } of imports) {
      const to = packageOf(target)
      if (to === from || LAYERS[from]?.includes(to)) continue
      yield `${file}:${line}: ${from} may not import ${to ?? 'an entry'}.`
    }
  }
}

/** One circle for each import that leads back into the path of a depth-first search. */
function* circles(graph) {
  const done = new Set()
  function* visit(file, path) {
    if (path.includes(file)) {
      yield `A circle of imports:\n  ${[...path.slice(path.indexOf(file)), file].join('\n  ')}`
    } else if (!done.has(file)) {
      const targets = new Set(graph.get(file)?.map(({ target }) => target))
      for (const target of targets) yield* visit(target, [...path, file])
      done.add(file)
    }
  }
  for (const file of graph.keys()) yield* visit(file, [])
}

const sources = parseSources(process.argv[2] ?? fileURLToPath(new URL('..', import.meta.url)))
const graph = new Map(Array.from(sources, ([file, tree]) => [file, importsOf(file, tree)]))
const problems = [...layerProblems(graph), ...circles(graph)]
for (const problem of problems) console.log(problem)
console.log(`Files: ${graph.size}. Problems: ${problems.length}.`)
process.exitCode = problems.length ? 1 : 0
