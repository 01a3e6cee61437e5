// Bundles the entries as ES modules, and as CommonJS for loaders that cannot require those (Jest).
// Entries share chunks, so that a process has one set of filters and one ambient `t`.
import { readFileSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { rolldown } from 'rolldown'
import { linkLazyLibraries, markLazyLibraries } from './lazy.js'
import { entries, requireDependency, root, sources, specifier, write } from './project.js'
import { markPure } from './pure.js'

const PLACES = { esm: { folder: '', extension: '.js' }, cjs: { folder: 'cjs/', extension: '.cjs' } }
const HEADER_MODULE = resolve(root, 'packages/locales/src/matching/accept-language.ts')
const USE_CLIENT = /^'use client'$/m

/** React's boundary is a whole module, so a file with the directive is built as one of its own. */
const boundaries = sources
  .filter((source) => source.startsWith('packages/'))
  .filter((source) => USE_CLIENT.test(readFileSync(join(root, source), 'utf8')))
  .map((source) => {
    const [, folder, , ...path] = source.slice(0, -'.ts'.length).split('/')
    return { name: `use-client/${[folder, ...path].join('-')}`, source, isClient: true }
  })
  // webpack and Turbopack keep all of the runtime's chunk for one import, and these need none of it.
  .concat(
    ['pipes', 'advanced'].map((name) => {
      const source = `packages/core/src/client/extras/${name}.ts`
      return { name: `client/extras/${name}`, source, isClient: true }
    }),
  )
  // Svelte's components are shipped as they are, and import these.
  .concat(
    ['provider', 'nodes'].map((name) => {
      return { name: `svelte/${name}`, source: `packages/svelte/src/${name}.ts`, isClient: true }
    }),
  )
  // A loader or a plugin finds these by their name, and replaces them.
  .concat(
    {
      name: 't18n-bundles/t18n-generated',
      source: 'packages/core/src/components/t18n-bundles.ts',
      isClient: true,
    },
    sources.flatMap((source) => {
      const [, folder] = /^packages\/next\/src\/(.*)generated\.ts$/.exec(source) ?? []
      return folder === undefined
        ? []
        : { name: `next/${folder}t18n-generated`, source, isClient: true }
    }),
  )

/** Leaves imports of some source files to other files of entries/: `{ source: name }`. */
function builtApart(names) {
  const byPath = new Map(Object.entries(names).map(([file, name]) => [resolve(root, file), name]))
  return {
    name: 'built-apart',
    async resolveId(id, importer) {
      const found = importer && (await this.resolve(id, importer))
      const name = byPath.get(found?.id)
      return name ? { id: `entries:${name}`, external: true } : found
    },
  }
}

/** Only the application's own compiler fits its runtime, so a component of Svelte is copied. */
const svelteFiles = {
  name: 'svelte-files',
  resolveId(id, importer) {
    if (!id.endsWith('.svelte')) return
    const name = `svelte/${basename(id)}`
    write(name, readFileSync(resolve(importer, '..', id)))
    return { id: `copied:${name}`, external: true, moduleSideEffects: false }
  },
}

/** Only our own code is bundled. A library stays outside, where `npm audit` sees it. */
function isExternal(id, importer, isResolved) {
  if (id.startsWith('node:')) return true
  if (isResolved || id.startsWith('.') || id.startsWith('@t18n/')) return false
  requireDependency(id, importer)
  return true
}

function bundle(inputs, apart = {}) {
  return rolldown({
    cwd: root,
    input: Object.fromEntries(inputs.map(({ name, source }) => [name, `./${source}`])),
    platform: 'neutral',
    resolve: { mainFields: ['module', 'main'] },
    transform: { target: 'es2022' },
    external: isExternal,
    // An entry's exports are the public API, so no chunk's internals may join them.
    preserveEntrySignatures: 'strict',
    plugins: [
      markLazyLibraries,
      svelteFiles,
      ...(Object.keys(apart).length ? [builtApart(apart)] : []),
    ],
    onLog(level, log, report) {
      // The directive of a boundary is kept, since the file is an entry of the bundle.
      if (log.code === 'MODULE_LEVEL_DIRECTIVE' || log.code === 'EMPTY_BUNDLE') return
      report(log.code === 'UNRESOLVED_IMPORT' ? 'error' : level, log)
    },
  })
}

/** The modules that some entries need. */
async function modulesOf(...entryNames) {
  const build = await bundle(entries.filter((entry) => entryNames.includes(entry.name)))
  const { output } = await build.generate()
  const modules = new Set(output.flatMap((chunk) => chunk.moduleIds))
  for (const { source } of entries) modules.delete(resolve(root, source))
  return modules
}

/** The shared chunks of the server's entries. Each holds what no chunk before it has taken. */
async function serverChunks() {
  const [core, edge, server] = await Promise.all([
    modulesOf('runtime', 'locales'),
    modulesOf('edge'),
    modulesOf('index'),
  ])
  // What `t18n/edge` shares with `t18n` must not lie beside an import of Node's.
  const isPortable = (id) => core.has(id) || (server.has(id) && edge.has(id))
  return [
    { name: 'core', test: (id) => isPortable(id) && id !== HEADER_MODULE },
    // The runtime needs no library, so the module that does stays out of its chunk.
    { name: 'header', test: (id) => id === HEADER_MODULE },
    { name: 'server', test: (id) => server.has(id) },
  ]
}

async function emit(format, inputs, { apart, groups = [], prefix }) {
  if (!inputs.length) return
  const { folder, extension } = PLACES[format]
  const build = await bundle(inputs, apart)
  const { output } = await build.generate({
    format,
    exports: 'named',
    esModule: true,
    strict: format === 'cjs',
    entryFileNames: `${folder}[name]${extension}`,
    chunkFileNames: `${folder}chunks/${prefix}[name]${extension}`,
    codeSplitting: { groups },
    minifyInternalExports: false,
    // One wider character would make V8 keep the whole source at two bytes a character.
    charset: 'ascii',
    // The declarations have the doc comments, and here they would only slow the start.
    comments: { jsdoc: false, annotation: true, legal: true },
  })
  for (const { name, fileName, code, isEntry, exports } of output) {
    const isPublic = isEntry && entries.some((entry) => entry.name === name && entry.isPublic)
    if (isPublic && format === 'esm') writeRequireEntry(name, exports.includes('default'))
    const isForPages = prefix || ['chunks/core.js', 'client/extras.js'].includes(fileName)
    const isShaken = format === 'esm' && isForPages
    const linked = (isShaken ? markPure(code) : code).replace(/"entries:([\w/-]+)"/g, (_, name) =>
      JSON.stringify(specifier(fileName, folder + name + extension)),
    )
    const text = linkLazyLibraries(fileName, linked).replace(/"copied:([\w/.]+)"/g, (_, name) =>
      JSON.stringify(specifier(fileName, name)),
    )
    write(fileName, text, { mode: text.startsWith('#!') ? 0o755 : 0o644 })
  }
}

/**
 * What `require` gets: the ES module wherever that can be required, so that the process has one
 * copy. The condition `module-sync` would say the same, but Yarn's Plug'n'Play does not know it.
 * There it takes real files, which is why package.json has `preferUnplugged`.
 */
function writeRequireEntry(name, hasDefault) {
  const file = `${name}.cjs`
  const load = (path) => `  entry = require("${specifier(file, path)}");`
  const lines = [
    'let entry;',
    'try {',
    load(`${name}.js`),
    '} catch {',
    load(`cjs/${file}`),
    '}',
    'Object.assign(exports, entry);',
    'Object.defineProperty(exports, "__esModule", { value: true, enumerable: false });',
  ]
  // Spelled out for tools that read the file and do not run it.
  if (hasDefault) lines.push('exports.default = entry.default;')
  write(file, `${lines.join('\n')}\n`)
}

/**
 * The client's entries are a bundle apart, with their own copy of the stateless code that they
 * share with the runtime. So the runtime stays one chunk, and a page gets nothing else of it.
 */
export async function buildCode() {
  const [groups, clientModules] = await Promise.all([
    serverChunks(),
    modulesOf('client', 'client/parts'),
  ])
  // Split among the components that share it, the client would compress less well.
  const clientGroups = [{ name: 'core', test: (id) => clientModules.has(id) }]
  const clients = entries.filter(({ isClient }) => isClient)
  const servers = entries.filter(({ isClient }) => !isClient)
  const ownModules = Object.fromEntries(boundaries.map(({ source, name }) => [source, name]))
  // `t18n/next` must use the very context and components of `t18n/react`.
  const clientPackages = Object.fromEntries(
    clients.map(({ name }) => [`packages/${name}/src/index.ts`, name]),
  )
  const server = { apart: { ...clientPackages, ...ownModules }, groups, prefix: '' }
  const client = { apart: ownModules, groups: clientGroups, prefix: 'client-' }
  await Promise.all([
    emit('esm', servers, server),
    emit('esm', [...clients, ...boundaries], client),
    emit(
      'cjs',
      servers.filter(({ isPublic }) => isPublic),
      server,
    ),
    emit('cjs', [...clients, ...boundaries], client),
  ])
}
