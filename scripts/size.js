// Keeps the entries for pages from growing unseen: esbuild, minified, gzipped at level 9.
// What a built page downloads is a case of the benchmark.
// Usage: node scripts/size.js, after a build
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'

const CLIENT = "export { fromBundle } from 't18n/client'\n"

/** What is imported, and the most bytes that it may take. With `beside`, what it may add to that. */
const BUDGETS = [
  { name: 't18n/client', source: CLIENT, limit: 7800 },
  {
    name: 'a pipe of the extras',
    source: "export { title } from 't18n/client/extras'",
    beside: CLIENT,
    limit: 1400,
  },
  {
    name: 'the extra advanced',
    source: "export { advanced } from 't18n/client/extras'",
    beside: CLIENT,
    limit: 6800,
  },
  { name: 't18n/react', source: "export * from 't18n/react'", beside: CLIENT, limit: 3300 },
  { name: 't18n/vue', source: "export * from 't18n/vue'", beside: CLIENT, limit: 3300 },
  { name: 't18n/svelte', source: "export * from 't18n/svelte'", beside: CLIENT, limit: 1800 },
  { name: 't18n/runtime', source: "export { Catalog } from 't18n/runtime'", limit: 38_000 },
]

async function sizeOf(contents) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('..', import.meta.url)) },
    external: ['react', 'vue', 'svelte', '*.svelte'],
    bundle: true,
    minify: true,
    format: 'esm',
    charset: 'utf8',
    metafile: true,
    write: false,
  })
  const foreign = Object.keys(metafile.inputs).filter((file) => /node_modules|vendor/.test(file))
  if (foreign.length) throw new Error(`A page must get no dependency, but gets ${foreign}.`)
  return gzipSync(outputFiles[0].contents, { level: 9 }).length
}

let failed = 0
for (const { name, source, beside = '', limit } of BUDGETS) {
  const bytes = (await sizeOf(beside + source)) - (beside ? await sizeOf(beside) : 0)
  console.log(`${name}: ${bytes} bytes of ${limit}${bytes > limit ? ': over its budget' : ''}`)
  if (bytes > limit) failed++
}
console.log(`${BUDGETS.length - failed} passed, ${failed} failed`)
process.exitCode = failed ? 1 : 0
