import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { setImmediate as turn } from 'node:timers/promises'
import { pathToFileURL } from 'node:url'
import { expect } from 'chai'
import { buildSync } from 'esbuild'
import * as server from 't18n'
import * as client from 't18n/client'
import { i18nHandler } from 't18n/edge'
import { compiledLoader } from '../compile/support/browser-runtime.js'
import { failure } from '../support/catalogs.js'
import { root } from '../support/examples.js'
import { folder } from '../support/folders.js'

const get = (path) => new Request(`https://site.test${path}`)
const contextOf = async (handler, path = '/') => {
  let found
  await handler(get(path), (context) => {
    found = context
    return new Response()
  })
  return found
}

const FILES = {
  'en.yml': `hello: Hello
terms: !!markdown_inline '**&copy; %{name}** &mdash; [a&#160;b](/?a=1&copy=2 "&euro;") R&D &nope;'
greet: !!html <b>%1</b>`,
  'pl.yml': 'hello: Cześć',
}

/** Each syntax, with a plural, markup and an entity. */
const SYNTAXES = {
  t18n: 'n: !!pl { one: "%{count} cat", other: "%{count} cats" }\nm: !!markdown "*%{name}* &hearts;"',
  icu: 'n: "{count, plural, one {# cat} other {# cats}}"\nm: !!markdown "*{name}* &hearts;"',
  i18next:
    'n: { one: "{{count}} cat", other: "{{count}} cats" }\nm: !!markdown "*{{name}}* &hearts;"',
  vue: 'n: "{count} cat | {count} cats"\nm: !!markdown "*{name}* &hearts;"',
  rails:
    'en:\n  n: { one: "%{count} cat", other: "%{count} cats" }\n  m: !!markdown "*%{name}* &hearts;"',
}

describe('t18n/edge', () => {
  const outfile = join(folder(), 'worker.mjs')
  /** A bundle of its own, on a host that has nothing of Node's. */
  let bare
  let loader
  before(async () => {
    const contents = `export * from 't18n/edge'
      export { t } from 't18n/client'
      export { Catalog, MemoryLoader, safe, Typed } from 't18n/runtime'`
    const define = { 'globalThis.process': 'undefined' }
    // With no externals, the build fails on any module of Node's.
    buildSync({
      stdin: { contents, resolveDir: root },
      outfile,
      bundle: true,
      format: 'esm',
      define,
    })
    bare = await import(pathToFileURL(outfile))
    loader = await compiledLoader(folder(FILES))
  })

  it('brings no library but the parser of Accept-Language', () => {
    const names = readFileSync(outfile, 'utf8').match(
      /(?<=^\/\/ .*(node_modules|vendor)\/)[^/\n]+/gm,
    )
    expect([...new Set(names)]).to.eql(['accept-language-parser'])
  })

  it('detects, redirects and stores as t18n/web does', async () => {
    const handler = bare.i18nHandler(loader, { pathPrefix: true, redirect: true, persist: true })
    const answer = (request) => handler(request, ({ t }) => new Response(`${t.hello()} ${t.yes()}`))
    const moved = await answer(new Request(get('/a'), { headers: { 'accept-language': 'pl-PL' } }))
    expect([moved.status, moved.headers.get('location')]).to.eql([307, '/pl/a'])
    expect(await (await answer(get('/pl/a'))).text()).to.equal('Cześć Tak')
    expect((await answer(get('/a?locale=pl'))).headers.get('set-cookie')).to.match(/^locale=pl;/)
  })

  for (const [syntax, text] of Object.entries(SYNTAXES)) {
    it(`gives the server's text, HTML and parts under ${syntax}`, async () => {
      const dir = folder({ 'en.yml': text })
      const name = '<Ann>'
      const all = ({ t }) => [t.n({ count: 2 }), t.m.$html({ name }), t.m.$parts({ name })]
      const shown = all(
        await contextOf(bare.i18nHandler(await compiledLoader(dir, { syntax }), { syntax })),
      )
      expect(shown).to.eql(all(new server.I18n('en', dir, { syntax })))
      expect(JSON.stringify(shown)).to.match(/^\["2 cats","<p><em>&lt;Ann&gt;.*♥/)
    })
  }

  it("decodes the catalog's entities, and an argument's numbered ones", async () => {
    const expected = new server.I18n('en', folder(FILES)).t.terms.$parts({ name: '&reg;' })
    expect(JSON.stringify(expected)).to.match(/© &reg;.*—.*copy=2.*€.*R&D &nope;/)
    for (const places of [loader, new bare.Catalog(loader)]) {
      const { t } = await contextOf(bare.i18nHandler(places))
      expect(t.terms.$parts({ name: '&reg;' })).to.eql(expected)
    }
    const { t } = await contextOf(bare.i18nHandler(loader))
    const [{ children }] = t.greet.$parts(bare.safe('&#34;&#x2F; &#9999999; &#e1;'))
    expect(children).to.eql(['"/ &#9999999; &#e1;'])
  })

  describe('names the remedy for', () => {
    const refusal = (work) =>
      expect(work).to.throw(/t18n\/edge .* Run "t18n compile .* use t18n\/web/)

    it('a folder, or nothing', () => {
      const folders = ['./i18n', new URL('file:///i18n'), [loader, './i18n'], undefined]
      for (const places of folders) refusal(() => bare.i18nHandler(places))
      refusal(() => bare.i18nHandler(loader, { extensions: './more' }))
      // Also where it could do better, so that a test on Node fails as the worker would.
      failure('INVALID_OPTION', () => i18nHandler(folder(FILES)))
    })

    it('a syntax or Markdown that was not compiled', async () => {
      const memory = new bare.MemoryLoader({
        en: { a: 'A %1', b: new bare.Typed('markdown', '*B*') },
      })
      refusal(() => bare.i18nHandler([memory, loader], { syntax: 'icu' }))
      const { t } = await contextOf(bare.i18nHandler([memory, loader]))
      expect([t.a(1), t.hello()]).to.eql(['A 1', 'Hello'])
      refusal(() => t.b())
    })

    it('a bundle', async () => {
      const { i18n } = await contextOf(bare.i18nHandler(loader))
      refusal(() => i18n.bundle())
    })
  })

  describe('has an ambient t', () => {
    const attempt = (t) => {
      try {
        return t.hello()
      } catch (error) {
        return error.code
      }
    }
    /** What it gives before and after an `await`, to requests that overlap. */
    const overlapping = (handler, t) =>
      Promise.all(
        ['en', 'pl'].map(async (code) => {
          const response = await handler(get(`/?locale=${code}`), async () => {
            const first = attempt(t)
            await turn()
            return new Response(`${first} ${attempt(t)}`)
          })
          return response.text()
        }),
      )

    it("that follows the request, as does that of 't18n'", async () => {
      for (const { t } of [client, server]) {
        expect(await overlapping(i18nHandler(loader), t)).to.eql(['Hello Hello', 'Cześć Cześć'])
      }
    })

    it('that withI18n changes for its own work alone', async () => {
      const handler = i18nHandler(loader)
      const polish = await handler.catalog.load('pl')
      const response = await handler(get('/'), async () => {
        const inner = await server.withI18n(polish, () => turn().then(() => client.t.hello()))
        return new Response(`${inner} ${client.t.hello()}`)
      })
      expect(await response.text()).to.equal('Cześć Hello')
    })

    it("that with no AsyncLocalStorage fails after an await, and is never another reader's", async () => {
      const handler = bare.i18nHandler(loader)
      expect(await overlapping(handler, bare.t)).to.eql(['Hello NO_I18N', 'Cześć NO_I18N'])
      await handler(get('/'), () => expect.fail()).catch(() => {})
      expect(attempt(bare.t)).to.equal('NO_I18N')
    })
  })
})
