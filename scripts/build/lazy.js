// In the source, `require('name')` loads a library on first use. An ES module has no such call that
// bundlers can follow, so each chunk gets a small CommonJS file that makes the calls for it. That
// file names only what the chunk uses, which keeps the command's parsers out of an app's bundle.
import { specifier, write } from './project.js'
import { vendorFile } from './vendor.js'

/** Hides the calls from the bundler, which would inline the libraries. */
export const markLazyLibraries = {
  name: 'mark-lazy-libraries',
  transform: {
    filter: { id: /\.ts$/, code: 'require(' },
    handler: (code) =>
      code.replace(/\brequire\(\s*'([^']+)',?\s*\)/g, (_, name) => `lazyLibraries.get("${name}")`),
  },
}

/** Writes the file for the calls that are left in a chunk, and gives the chunk's final text. */
export function linkLazyLibraries(chunk, code) {
  const names = new Set()
  const linked = code.replace(/\blazyLibraries\.get\("([^"]+)"\)/g, (_, name) => {
    names.add(name)
    return `lazyLibraries["${name}"]()`
  })
  const libraries = [...names]
  if (!libraries.length) return { text: code, libraries }

  const file = `lazy/${chunk.replace(/[/.]/g, '-')}.cjs`
  const loaders = libraries.map((name, index) => {
    const path = specifier(file, vendorFile(name))
    return `  "${name}": () => (loaded[${index}] ??= require("${path}")),\n`
  })
  write(file, `const loaded = [];\nmodule.exports = {\n${loaders.join('')}};\n`)

  const path = specifier(chunk, file)
  const link = chunk.endsWith('.cjs')
    ? `const lazyLibraries = require("${path}");\n`
    : `import lazyLibraries from "${path}";\n`
  const [preamble] = /^(?:#!.*\n)?(?:"use \w+";\n)*/.exec(linked)
  return { text: preamble + link + linked.slice(preamble.length), libraries }
}
