// The recipes of docs/stacks/servers.md on the real frameworks and runtimes, with the packed package.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { transformSync } from 'esbuild'
import { run } from '../support/commands.js'
import { blocksOf, root } from '../support/examples.js'
import { installedProject } from '../support/package.js'
import { BUNDLERS, onNode, onWorkerd, RUNTIMES } from './servers/runtimes.js'

const read = (path) => readFileSync(join(root, path), 'utf8')
const named = blocksOf(read('docs/stacks/servers.md')).filter(({ file }) => file)
const probe = read('test/system/servers/probe.js')
const FILES = {
  ...Object.fromEntries(named.map(({ file, code }) => [file, code])),
  'i18n/de.yml': 'files: !!pl { one: Eine Datei, other: "%1 Dateien" }',
  'i18n/fr.yml': 'files: !!pl { one: Un fichier, other: "%1 fichiers" }',
  'probe.js': probe,
  'edge-probe.js': probe.replace("'t18n'", "'t18n/client'").replace('t18n/web', 't18n/edge'),
  'web-worker.js': named.find(({ file }) => file === 'worker.js').code.replace('/edge', '/web'),
  'many-readers.js': read('test/system/servers/many-readers.js'),
  'typed.ts': `
    import { Hono } from 'hono'
    import type {} from 't18n'
    import { i18nHandler, type RequestContext } from 't18n/web'
    declare module 't18n' {
      interface Register { translations: { files(count: number): string } }
    }
    const withLocale = i18nHandler('./i18n', { order: [(request) => request.headers.get('a')] })
    const app = new Hono<{ Bindings: { locale: RequestContext } }>()
    app.get('/', (c) => c.text(c.env.locale.t.files(5)))
    const answer = (request: Request): Promise<Response> =>
      withLocale(request, (locale) => app.fetch(locale.request, { locale }))
    // @ts-expect-error no such key
    withLocale(new Request(''), ({ t }) => new Response(t.file(5)))
    // @ts-expect-error no Response
    withLocale(new Request(''), ({ t }) => t.files(5))`,
}

const STREAMED = {
  en: 'One file;2 files;3 files;',
  pl: 'Jeden plik;2 pliki;3 pliki;',
  de: 'Eine Datei;2 Dateien;3 Dateien;',
  fr: 'Un fichier;2 fichiers;3 fichiers;',
}

describe('Servers', function () {
  this.timeout(300_000)
  let project
  let server
  before(() => {
    project = installedProject(FILES, { tools: ['servers', 'hosts'] })
    run(project, 'node', ['node_modules/.bin/t18n', 'compile', '--out', 'compiled'])
    const tsconfigRaw = { compilerOptions: { experimentalDecorators: true } }
    const { code } = transformSync(FILES['nest.ts'], { loader: 'ts', tsconfigRaw })
    writeFileSync(join(project, 'nest.js'), code)
  })

  async function send(path, headers = {}, init = {}) {
    const response = await fetch(server.url + path, { headers, redirect: 'manual', ...init })
    const { status } = response
    return { ...Object.fromEntries(response.headers), status, text: await response.text() }
  }

  describe('the recipe', () => {
    afterEach(() => server?.stop())
    const RECIPES = {
      Bun: () => RUNTIMES.Bun(project, 'server.js'),
      Deno: () => RUNTIMES.Deno(project, 'server.js'),
      'Cloudflare Workers': () => onWorkerd(project, 'worker.js'),
      'Cloudflare Workers with t18n/web': () => RUNTIMES.workerd(project, 'web-worker.js'),
      'Cloudflare Workers with t18n/web, from esbuild': () =>
        onWorkerd(project, 'web-worker.js', { flags: ['nodejs_compat'], bundle: BUNDLERS.esbuild }),
      'Hono on Node': () => RUNTIMES.Node(project, 'hono.js'),
      'Hono on Bun': () => RUNTIMES.Bun(project, 'hono.js'),
      Fastify: () =>
        onNode(
          project,
          `import { t } from 't18n'
          import { app } from './fastify.js'
          app.post('/own', async ({ body }, reply) => (reply.header('Set-Cookie', 'a=1'), t.files(body)))
          await app.listen({ host: '127.0.0.1', port: 0 })
          tell(app.server.address().port)`,
        ),
      Koa: () =>
        onNode(
          project,
          `import { t } from 't18n'
          import { app } from './koa.js'
          app.use((ctx) => (ctx.cookies.set('a', '1'), (ctx.body = t.files(2))))
          const server = app.listen(0, '127.0.0.1', () => tell(server.address().port))`,
        ),
      NestJS: () =>
        onNode(
          project,
          `import { Logger } from '@nestjs/common'
          Logger.overrideLogger(false)
          const { app } = await import('./nest.js')
          tell((await app.listen(0, '127.0.0.1')).address().port)`,
        ),
    }

    for (const [name, start] of Object.entries(RECIPES)) {
      it(`for ${name} detects, redirects and stores`, async () => {
        server = await start()
        const polish = { 'accept-language': 'pl-PL' }
        const moved = { status: 307, location: '/pl/files', vary: 'Cookie, Accept-Language' }
        expect(await send('/files', polish)).to.include(moved)
        expect(await send('/pl/files')).to.include({ text: '5 plików', 'content-language': 'pl' })
        expect(await send('/en/files', polish)).to.include({ status: 200, text: '5 files' })
        const [cookie] = (await send('/files?locale=de'))['set-cookie'].split(';')
        expect((await send('/files', { ...polish, cookie })).location).to.equal('/de/files')
        expect((await send('//evil/files')).location).to.equal('/en/evil/files')
      })
    }

    it('for Fastify with translated paths routes them', async () => {
      server = await onNode(
        project,
        `import { app } from './fastify-paths.js'
        await app.listen({ host: '127.0.0.1', port: 0 })
        tell(app.server.address().port)`,
      )
      expect(await send('/pl/pliki')).to.include({ text: '5 plików', 'content-language': 'pl' })
      expect((await send('/pl/files')).location).to.equal('/pl/pliki')
    })

    for (const name of ['Fastify', 'Koa']) {
      it(`for ${name} keeps the ambient t, and the app's own cookie`, async () => {
        server = await RECIPES[name]()
        const init = { method: 'POST', body: '2', headers: { 'content-type': 'application/json' } }
        const response = await fetch(`${server.url}/own?locale=pl`, init)
        expect(await response.text()).to.equal('2 pliki')
        const cookies = response.headers.getSetCookie().map((cookie) => cookie.split(';')[0])
        expect(cookies).to.have.members(['a=1', 'locale=pl'])
      })
    }
  })

  const PROBES = [
    ...Object.keys(RUNTIMES).map((name) => ['t18n/web', name, 'probe.js']),
    ...['Bun', 'Deno', 'workerd'].map((name) => ['t18n/edge', name, 'edge-probe.js']),
  ]
  for (const [entry, name, file] of PROBES) {
    describe(`${entry} on ${name}`, () => {
      before(async () => {
        server = await RUNTIMES[name](project, file)
      })
      after(() => server?.stop())

      it("keeps a whole body's type and length", async () => {
        const text = await send('/pl/text', { 'accept-encoding': 'identity' })
        expect(text).to.include({ text: '5 plików', 'content-length': '9' })
        expect(text['content-type']).to.match(/^text\/plain/)
        expect(text.link).to.include(`<${server.url}/de/text>; rel="alternate"; hreflang="de"`)
        expect((await send('/pl/blob'))['content-type']).to.match(/^text\/csv/)
      })

      it('sends a compressed body as it is', async () => {
        expect((await send('/pl/packed')).text).to.equal('5 plików')
      })

      it('adds to immutable headers', async () => {
        const moved = await send('/moved?locale=pl')
        expect(moved).to.include({ status: 303, location: 'https://example.com/' })
        expect(moved['set-cookie']).to.match(/^locale=pl;/)
        const proxied = await send('/proxy')
        expect(proxied).to.include({ text: '5 files', 'content-language': 'en' })
        expect(proxied.vary).to.include('Cookie, Accept-Language')
      })

      it("hands on a request's body, and streams with the ambient t", async () => {
        expect((await send('/de/echo', {}, { method: 'POST', body: 'a' })).text).to.equal(
          'a 5 Dateien',
        )
        expect((await send('/pl/stream')).text).to.equal(STREAMED.pl)
      })

      it('gives 2,000 interleaved requests each its own language', async () => {
        const codes = Object.keys(STREAMED)
        const kinds = [
          (code) => send(`/${code}/slow`),
          (code) => send('/slow', { cookie: `locale=${code}` }),
          (code) => send('/slow', { 'accept-language': `fi, ${code}-CH` }),
          (code) => send('/pl/slow', { 'x-switch': code }),
          (code) => send(`/slow?locale=${code}`),
        ]
        let sent = 0
        let right = 0
        async function client() {
          while (sent < 2000) {
            const code = codes[sent % codes.length]
            const answer = await kinds[sent++ % kinds.length](code)
            if (answer.text === STREAMED[code] && answer['content-language'] === code) right++
          }
        }
        await Promise.all(Array.from({ length: 50 }, client))
        expect(right).to.equal(2000)
        expect(Number((await send('/most-active')).text)).to.be.above(4)
      })
    })
  }

  it("carry the catalog's types into Hono", () => {
    const tsc = join(root, 'node_modules/typescript/bin/tsc')
    run(project, 'node', [tsc, '--strict', '--noEmit', '--module', 'nodenext', 'typed.ts'])
  })

  it('hold no more memory for 50,000 different readers than for 25,000', () => {
    const { right, heaps } = JSON.parse(run(project, 'node', ['--expose-gc', 'many-readers.js']))
    expect(right).to.equal(50_000)
    // The caches fill and empty, so it is the peaks that must not rise. 100 bytes each would show.
    expect(Math.max(...heaps.slice(25)) - Math.max(...heaps.slice(0, 25))).to.be.below(2_000_000)
  })
})
