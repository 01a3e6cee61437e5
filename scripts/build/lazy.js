// In the source, `require('name')` loads a dependency on first use. An ES module has no such call
// that bundlers can follow, so each chunk gets a small CommonJS file that makes the calls for it.
// That file names only what the chunk uses, which keeps the command's parsers out of an app's bundle.
import { readFileSync } from 'node:fs'
import { requireDependency, specifier, write } from './project.js'
import { COPIED, vendorFile } from './vendor.js'

/** Hides the calls from the bundler, which would hoist them. */
export const markLazyLibraries = {
  name: 'mark-lazy-libraries',
  transform: {
    filter: { id: /\.ts$/, code: 'require(' },
    handler: (code, file) =>
      code.replace(/\brequire\(\s*'([^']+)',?\s*\)/g, (_, name) => {
        requireDependency(name, file)
        return `lazyLibrary("${name}")`
      }),
  },
}

function loaderOf(name) {
  if (!COPIED.includes(name)) return `  "${name}": () => require("${name}"),`
  return `  "${name}"() {
    try {
      return require("${name}");
    } catch (error) {
      if (!require("./host.cjs").cannotLoad(error)) throw error;
      return require("../${vendorFile(name)}");
    }
  },`
}

/** gettext-parser's own dependencies require `buffer`, which a bundler finds only for Node. */
const portableLoaderOf = (name) =>
  name === 'gettext-parser'
    ? `  "${name}": () => require("../${vendorFile(name)}"),`
    : loaderOf(name)

const loadersOf = (libraries, toLoader = loaderOf) => `const loaders = {
${libraries.map(toLoader).join('\n')}
};
const loaded = {};
module.exports = (name) => (loaded[name] ??= loaders[name]());
`

/**
 * Node takes some milliseconds to import its first CommonJS file. So `imports` in package.json
 * gives Node this module, which puts that off, and gives bundlers one that imports the file at once.
 * Svelte's plugin makes Vite's dev server run our modules itself, and that cannot run CommonJS.
 * So it gets this module too.
 */
const deferred = (path) => `import { createRequire } from "node:module";
function load() {
  try {
    const require = createRequire(import.meta.url);
    return require("${path}");
  } catch (error) {
    // This is a bundle, made without the condition "module". Such bundlers follow the next call.
    if (typeof require === "function") return require("${path}");
    throw error;
  }
}
let lazyLibrary;
export default (name) => (lazyLibrary ??= load())(name);
`

/** Writes the files for the calls that are left in a chunk, and gives the chunk's final text. */
export function linkLazyLibraries(chunk, code) {
  const calls = code.matchAll(/\blazyLibrary\("([^"]+)"\)/g)
  const libraries = [...new Set(Array.from(calls, ([, name]) => name))]
  if (!libraries.length) return code

  const name = chunk.replace(/\.c?js$/, '').replaceAll('/', '-')
  const isCommonJs = chunk.endsWith('.cjs')
  write('lazy/host.cjs', readFileSync(new URL('host.cjs', import.meta.url)))
  write(`lazy/${name}.cjs`, loadersOf(libraries))
  if (!isCommonJs) {
    write(`lazy/${name}.js`, deferred(`./${name}.cjs`))
    write(`lazy/${name}.bundled.js`, `export { default } from "./${name}.cjs";\n`)
    write(`lazy/${name}.portable.cjs`, loadersOf(libraries, portableLoaderOf))
  }

  const link = isCommonJs
    ? `const lazyLibrary = require("${specifier(chunk, `lazy/${name}.cjs`)}");\n`
    : `import lazyLibrary from "#lazy/${name}";\n`
  const [preamble] = /^(?:#!.*\n)?(?:"use \w+";\n)*/.exec(code)
  return preamble + link + code.slice(preamble.length)
}
