// Holds the browser bundle to its budget, and shows what it is made of.
// Usage: node scripts/size.js, after a build
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'

/** Gzipped bytes of `Catalog`, which brings `t`, `l` and fallback. Lower it as the bundle shrinks. */
const BUDGET = 18_000

/** The first part that fits a source file takes it. */
const PARTS = {
  'dates: formats, strftime, zones': /locales\/src\/dates/,
  'locales, chains, numbers, plural rules': /locales\/src/,
  'pipes, references, functions': /messages\/(pipes|django|expression|reference)/,
  'placeholders, selectors, safe HTML': /messages/,
  'catalog: loaders, reloading, option checks': /catalog/,
  'the fluent object, fallback, misses': /fluent|view/,
  filters: /./,
}

async function bundle(contents, alias) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('..', import.meta.url)) },
    alias,
    bundle: true,
    minify: true,
    format: 'esm',
    charset: 'utf8',
    metafile: true,
    write: false,
  })
  const [{ inputs }] = Object.values(metafile.outputs)
  return { inputs, gzipped: gzipSync(outputFiles[0].contents, { level: 9 }).length }
}

const locales = fileURLToPath(new URL('../packages/locales/src/index.ts', import.meta.url))
const sources = await bundle("export { Catalog } from './packages/core/src/runtime.ts'", {
  '@t18n/locales': locales,
})
const minified = Object.fromEntries(Object.keys(PARTS).map((part) => [part, 0]))
for (const [file, { bytesInOutput }] of Object.entries(sources.inputs)) {
  minified[Object.keys(PARTS).find((part) => PARTS[part].test(file))] += bytesInOutput
}
console.table(minified)

const formats = await bundle("export { getLocale, localeChain } from 't18n/locales'")
const { inputs, gzipped } = await bundle("export { Catalog } from 't18n/runtime'")
console.log(`Gzipped: ${gzipped} bytes of ${BUDGET}; l and the chain alone are ${formats.gzipped}.`)

const foreign = Object.keys(inputs).filter(
  (file) => file.includes('node_modules') && inputs[file].bytesInOutput,
)
if (foreign.length) console.error(`The runtime must hold no dependency, but has ${foreign}.`)
if (gzipped > BUDGET) console.error(`That is ${gzipped - BUDGET} bytes over the budget.`)
process.exitCode = foreign.length || gzipped > BUDGET ? 1 : 0
