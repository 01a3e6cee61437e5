// The size of the manual's worker, with 20 compiled messages in each of 5 locales. It is bundled by
// esbuild, which is what Wrangler runs, and Node's modules are left to the host.
import { gzipSync } from 'node:zlib'
import { interleave } from '../harness/rounds.js'
import { compile } from '../libraries/t18n-compiled.js'
import { write } from '../work/files.js'

const LOCALES = ['en', 'de', 'pl', 'fr', 'ja']

const textsIn = (code) =>
  Array.from({ length: 20 }, (_, index) => `m${index}: Message ${index} in ${code}, for %{name}`)

const workerWith = (entry) => `import { i18nHandler } from '${entry}'
import loader from './compiled/index.js'

const withLocale = i18nHandler(loader, { pathPrefix: true, redirect: true, persist: true })

export default {
  fetch: (request) => withLocale(request, ({ t }) => new Response(t.m7({ name: 'Ann' }))),
}`

async function gzippedSize(folder, entry, minify) {
  const { build } = await import('esbuild')
  const { outputFiles } = await build({
    stdin: { contents: workerWith(entry), resolveDir: folder },
    bundle: true,
    minify,
    format: 'esm',
    conditions: ['workerd', 'worker', 'browser'],
    external: ['node:*'],
    write: false,
  })
  const [{ contents, text }] = outputFiles
  const { default: worker } = await import(`data:text/javascript,${encodeURIComponent(text)}`)
  const shown = await (await worker.fetch(new Request('https://example.com/pl/'))).text()
  if (shown !== 'Message 7 in pl, for Ann') throw new Error(`${entry} answers "${shown}".`)
  return gzipSync(contents, { level: 9 }).length
}

function run({ workspace, libraries }) {
  if (!libraries.some(({ name }) => name === 't18n')) return {}
  const folder = workspace.folder('worker')
  for (const code of LOCALES) write(folder, `i18n/${code}.yml`, textsIn(code).join('\n'))
  compile(folder)
  return interleave([{ name: 't18n/edge' }, { name: 't18n/web' }], 1, async ({ name }) => ({
    'bytes, gzipped': await gzippedSize(folder, name, false),
    'bytes, minified and gzipped': await gzippedSize(folder, name, true),
  }))
}

export default { name: 'worker', title: 'A worker with a compiled catalog', run }
