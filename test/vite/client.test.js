// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are source code
import { spawnSync } from 'node:child_process'
import { SourceMap } from 'node:module'
import { join } from 'node:path'
import { expect } from 'chai'
import { Catalog } from 't18n'
import { localeChain } from 't18n/locales'
import { t18n } from 't18n/vite'
import { createServer } from 'vite'
import { failure } from '../support/catalogs.js'
import { root as repository } from '../support/examples.js'
import { built, configFor, fetchFromDisk, LOAD, project } from './support.js'

const textsIn = (code) => `
home: ${code} home
brand: ${code} brand
about: ${code} about %{.brand}
unused: ${code} unused
errors: { late: ${code} late, gone: ${code} gone, bad: ${code} bad }
cart: { title: ${code} cart, pay: ${code} pay }
names: '%{1|list}'
link: !!markdown_inline '[${code}](%{url})'
shout: '%{1|upper}'
`
const CATALOG = {
  'i18n/en.yml': `${textsIn('en')}only: English only`,
  'i18n/de.yml': textsIn('de'),
}
const OURS = `${LOAD}export const { t, l } = await load('de')\n`
const DAY = "new Date('2024-03-04T12:00Z')"

const app = (code, files, ...rest) => built({ ...CATALOG, 'main.js': code, ...files }, ...rest)
const all = (texts, pattern) =>
  Object.entries(texts)
    .flatMap(([name, text]) => (pattern.test(name) ? text : []))
    .join('\n')
const rejection = (promise) => promise.then(expect.fail, (error) => error)

describe('virtual:t18n/client in a build', function () {
  this.timeout(30_000)
  const network = fetchFromDisk()
  const I18N = { 'i18n.js': OURS }
  const IMPORT = "import { t, l } from './i18n.js'\n"
  const shown = async (code, files, ...rest) => {
    const result = await app(`${IMPORT}${code}`, { ...I18N, ...files }, ...rest)
    return { ...result, text: (await result.run()).default }
  }

  it('has what the code reaches, its references and its fallback, in one file', async () => {
    const { text, texts, log } = await shown('export default [t.about(), t.only(), t.nope.such()]')
    expect(text).to.eql(['de about de brand', 'English only', '[nope.such]'])
    expect(network.fetched).to.have.length(1)
    expect(network.fetched[0]).to.match(/^t18n-\w{10}\.de\.json$/)
    expect(all(texts, /./)).not.to.match(/unused|de home/)
    expect(all(texts, /\.js$/)).not.to.match(/de about|RelativeTimeFormat/)
    expect(log).to.equal('')
  })

  it('finds the keys of one locale alone, and those that an anchor repeats', async () => {
    const { text } = await shown('export default [t.one.a(), t.two.a(), t.cart.own()]', {
      'i18n/de.yml': 'one: &same { a: A }\ntwo: *same\ncart: { own: Eigen }',
    })
    expect(text).to.eql(['A', 'A', 'Eigen'])
  })

  it('names a file by its content', async () => {
    const names = async (files) =>
      Object.keys((await shown('export default t.home()', files)).texts).sort()
    const first = await names()
    expect(await names({ 'i18n/de.yml': `${textsIn('de')}more: x` })).to.eql(first)
    expect(await names({ 'i18n/de.yml': 'home: neu' })).not.to.eql(first)
  })

  it('loses nothing that is handed on, renamed, re-exported or worked out', async () => {
    const { text, texts, log } = await shown(
      `import { View, pay } from '@/view.js'
      import say from './barrel.js'
      const key = globalThis.nothing ?? 'late'
      export default [View({ tr: t }), pay(t.cart), say.about(), t.errors[key]()]`,
      {
        'lib/view.js': 'export const View = ({ tr }) => tr.home(), pay = (cart) => cart.pay()',
        'barrel.js': "export { t as default } from './i18n.js'",
      },
      {},
      {
        plugins: [
          { name: 'alias', config: ({ root }) => ({ resolve: { alias: { '@': `${root}/lib` } } }) },
        ],
      },
    )
    expect(text).to.eql(['de home', 'de pay', 'de about de brand', 'de late'])
    expect(all(texts, /./)).not.to.contain('unused')
    expect(log).to.match(
      /main\.js:5:\d+: All of t\.errors may be kept\. A key of t\.errors is worked/,
    )
  })

  it('allows for an import that a plugin adds', async () => {
    const transform = (code, id) =>
      id.endsWith('auto.js') ? `import { say } from './say.js'\n${code}` : undefined
    const { text } = await shown(
      "import { say } from './say.js'; import auto from './auto.js'; export default [say('home'), auto]",
      {
        'say.js': `${IMPORT}export const say = (key) => t(key)`,
        'auto.js': "export default say('brand')",
      },
      {},
      { plugins: [{ name: 'auto-import', transform }] },
    )
    expect(text).to.eql(['de home', 'de brand'])
  })

  it('reads the packages that use t18n, and virtual modules', async () => {
    const virtual = {
      name: 'virtual',
      resolveId: (id) => (id === 'made' ? '\0made' : undefined),
      load: (id) => (id === '\0made' ? 'export default (x) => x.cart.pay()' : undefined),
    }
    const { text, texts } = await shown(
      "import widget from 'widget'; import made from 'made'; export default [await widget(), made(t)]",
      {
        'node_modules/widget/package.json': '{ "type": "module", "main": "index.js" }',
        'node_modules/widget/index.js': `${LOAD}import show from './show.js'
          export default async () => show((await load('de')).t)`,
        'node_modules/widget/show.js': 'export default (x) => x.brand()',
      },
      {},
      { plugins: [virtual] },
    )
    expect(text).to.eql(['de brand', 'de pay'])
    expect(all(texts, /./)).not.to.contain('unused')
  })

  it('is overruled by keep and prune', async () => {
    const code = 'export default t.errors[globalThis.nothing]()'
    const kept = await shown(code, {}, { keep: ['errors', 'cart.pay'] })
    expect(all(kept.texts, /de\.json/))
      .to.contain('de pay')
      .and.not.contain('de cart')
    expect(kept.log).to.equal('')
    const whole = await shown(code, {}, { prune: false })
    expect([all(whole.texts, /de\.json/).includes('de unused'), whole.log]).to.eql([true, ''])
    expect((await rejection(shown(code, {}, { keep: 'eror' }))).message).to.contain('"eror"')
    failure('INVALID_OPTION', () => t18n({ prune: 'no' }))
    failure('INVALID_OPTION', () => t18n({ keep: [1] }))
  })

  it('fails at once with a module that fails, and builds beside an external one', async () => {
    const broken = await rejection(shown("import './bad.js'", { 'bad.js': 'const = ;' }))
    expect(broken.message).to.contain('bad.js')
    const resolveId = (id) => (id === 'os' ? { id: 'node:os', external: true } : undefined)
    const plugins = [{ name: 'external', enforce: 'pre', resolveId }]
    const { text } = await shown("import 'os'; export default t.home()", {}, {}, { plugins })
    expect(text).to.equal('de home')
  })

  it("carries the config's own pipes and filters", async () => {
    const { text } = await shown("import './filters.js'; export default [t.loud(), t.piped('a')]", {
      'filters.js': `import { Filters } from 't18n/runtime'
        Filters.add('test_loud', (text) => text + '!')
        Filters.addPipe('test_twice', (value) => value + value)`,
      't18n.config.js': "import './filters.js'",
      'i18n/de.yml': "loud: !!test_loud Hallo\npiped: '%{1|test_twice}'",
    })
    expect(text).to.eql(['Hallo!', 'aa'])
  })

  it('leaves the client whole for an application that reads other bundles with it', async () => {
    const { root, run } = await app(`${OURS}export { fromBundle } from 't18n/client'`)
    const bundle = new Catalog(join(root, 'i18n')).i18n('de').bundle(['shout'])
    expect((await run()).fromBundle(bundle).t.shout('a')).to.equal('A')
  })

  describe('passes in and keeps what is called for:', () => {
    for (const [call, isFull] of [
      [`l(${DAY}, 'full', { time: false })`, false],
      [`l(${DAY}, { dateStyle: 'full' })`, false],
      [`l(${DAY}, 'human', { now: new Date(0) })`, false],
      ["l(1.5, 'currency', { currency: 'EUR' })", false],
      ["[t.link.$parts({ url: '/a' }), t.link.$html({ url: 'javascript:a' })]", false],
      ["[t.shout('a'), t.none.$or('%1!', 1), t.cart.$data(), t.names(['a', 'b'])]", false],
      ["[t.shout('a'), t.none.$or('%1!', 1), t.cart.$data()]", false],
      [`l(${DAY}, '%-d. %B')`, true],
      [`((format) => format(${DAY}, '%Y'))(l)`, true],
      [`l(${DAY}, 'date', { calendar: 'japanese' })`, true],
      [`l(${DAY}, ['%', 'Y'].join(''))`, true],
      [`Reflect.apply(l, null, [${DAY}, '%Y'])`, true],
    ]) {
      it(call, async () => {
        const { root, text, texts } = await shown(`export default ${call}`)
        const { t, l } = new Catalog(join(root, 'i18n')).i18n('de')
        expect(text).to.eql(new Function('t', 'l', `return ${call}`)(t, l))
        expect(all(texts, /\.js$/).includes('%Y-%m-%d')).to.equal(isFull)
      })
    }
  })

  describe('with lazy chunks', () => {
    const ROUTES = {
      'main.js': `${LOAD}export { open, switchTo } from './state.js'
        import { state } from './state.js'
        export const home = () => state.t.home() + state.t.errors.gone()`,
      'state.js': `${LOAD}export const state = {}
        export const switchTo = async (code) => { state.t = (await load(code)).t }
        const routes = { cart: () => import('./cart.js'), about: () => import('./about.js') }
        export const open = async (name) => (await routes[name]()).default`,
      'shared.js':
        "import { state } from './state.js'; export const pay = () => state.t.cart.pay()",
      'cart.js': `import { state } from './state.js'; import { pay } from './shared.js'
        const first = state.t.cart.title()
        export default () => [first, state.t.cart.title(), pay(), state.t.errors.$keys.join()]`,
      'about.js': `import { state } from './state.js'; import { pay } from './shared.js'
        export default () => [state.t.about(), pay()]`,
    }
    const start = async (settings) => {
      const result = await built({ ...CATALOG, ...ROUTES }, {}, settings)
      const page = await result.run()
      await page.switchTo('de')
      const got = () => network.fetched.map((name) => result.texts[name]).join()
      return { ...result, ...page, got }
    }

    it("fetches a chunk's messages with it, before its top level runs", async () => {
      const { open, home, got } = await start()
      expect(home()).to.equal('de homede gone')
      expect(got()).not.to.match(/cart|about|late/)
      expect((await open('cart'))()).to.eql(['de cart', 'de cart', 'de pay', 'late,gone,bad'])
      expect(got()).not.to.match(/about|en /)
    })

    it('switches with two routes open, and with one that opens meanwhile', async () => {
      const { open, switchTo } = await start()
      const cart = await open('cart')
      const { promise, resolve } = resolvers()
      network.gate = (name) => (name.includes('.en.') && promise.then(() => {})) || undefined
      const switching = switchTo('en')
      const about = await open('about')
      expect(about()).to.eql(['de about de brand', 'de pay'])
      resolve()
      await switching
      expect([cart()[1], ...about()]).to.eql(['en cart', 'en about en brand', 'en pay'])
    })

    it('says which file has failed, and tries it again', async () => {
      const { open, switchTo, home } = await start()
      for (const [answer, attempt] of [
        [() => new Response('', { status: 503 }), () => switchTo('en')],
        [() => new Response('<!doctype html>'), () => switchTo('en')],
        [() => Promise.reject(new TypeError('offline')), () => open('about')],
      ]) {
        network.gate = answer
        const { code, message } = await rejection(attempt())
        expect([code, home()]).to.eql(['LOAD_FAILED', 'de homede gone'])
        expect(message).to.match(/t18n-\w+\.\w\w\.json/)
      }
      network.gate = undefined
      expect((await open('about'))()[0]).to.equal('de about de brand')
      await switchTo('en')
      expect(home()).to.equal('en homeen gone')
    })

    it('keeps source maps true', async () => {
      const { texts } = await start({ sourcemap: true, minify: false })
      const [name, code] = Object.entries(texts).find(([, text]) => text.includes('__t18nImport(['))
      const lines = code.split('\n')
      const line = lines.findIndex((each) => each.includes('.default;'))
      const map = new SourceMap(JSON.parse(texts[`${name}.map`]))
      const { originalSource, originalLine } = map.findEntry(line, lines[line].indexOf('routes'))
      expect([originalSource.endsWith('state.js'), originalLine]).to.eql([true, 4])
    })
  })

  it("follows the reader's region, and takes a zone", async () => {
    const files = { 'i18n/es.yml': "sum: '%1'", 'i18n/en.yml': "sum: '%1'\nonly: '%1'" }
    const main = `${LOAD}export default async (asked) => {
      const { t, l, locale } = await load(asked, { timeZone: 'Asia/Tokyo' })
      return [t.sum(12345.5), t.only(12345.5), l(${DAY}), l(${DAY}, 'full'), locale.weekStart, locale.code]
    }`
    const { root, run } = await built({ ...files, 'main.js': main }, { regional: true })
    const catalog = new Catalog(join(root, 'i18n'), { regional: true, timeZone: 'Asia/Tokyo' })
    const day = new Date('2024-03-04T12:00Z')
    for (const asked of 'es es-MX es-JP,es-US es,es-MX en en-US en-GB en-IN fr-CA es-MX,en-DE'.split(
      ' ',
    )) {
      const { t, l, locale, formats } = catalog.i18n(asked.split(','))
      const expected = [t.sum(12345.5), t.only(12345.5), l(day), l(day, 'full')]
      expect(await (await run()).default(asked.split(',')), asked).to.eql([
        ...expected,
        formats.weekStart,
        locale.code,
      ])
    }
  })

  it('carries syntax and empty, in a page and on a server', async () => {
    const files = {
      'i18n/en.json': '{ "n": "{n, plural, one {# file} other {# files}} %1", "e": "full" }',
      'i18n/de.json': '{ "e": "" }',
      'main.js': `${LOAD}const { t } = await load('de'); export default [t.n({ n: 2 }), t.e(), locales]`,
    }
    for (const ssr of [false, true]) {
      const { run } = await built(files, { syntax: 'icu', empty: 'missing' }, { ssr })
      expect((await run()).default).to.eql(['2 files %1', 'full', ['de', 'en']])
    }
    expect(network.fetched).to.have.length(1)
  })
})

function resolvers() {
  const made = {}
  made.promise = new Promise((resolve) => {
    made.resolve = resolve
  })
  return made
}

describe('virtual:t18n/client in development', function () {
  this.timeout(30_000)

  async function serve(files, options, use) {
    const root = project({ ...files, 'main.js': `${LOAD}export { load }` })
    const server = await createServer({
      ...configFor(root, options),
      server: { middlewareMode: true, ws: false, watch: null },
      optimizeDeps: { noDiscovery: true },
    })
    try {
      await use((await server.ssrLoadModule('/main.js')).load, root)
    } finally {
      await server.close()
    }
  }

  it('has every message and extra', () =>
    serve(CATALOG, {}, async (load) => {
      const { t, l } = await load(['fr', 'de_AT'])
      expect([t.unused(), t.names(['a', 'b']), l(new Date(1e9), '%Y')]).to.eql([
        'de unused',
        'a und b',
        '1970',
      ])
    }))

  const ASKED =
    `en en-US en-GB en-AU en-CA en-AT en-XA de de-AT de-CH de-LU es es-MX es-ES es-AR pt pt-BR
    pt-PT pt-AO zh zh-CN zh-TW zh-HK zh-MO zh-Hant zh-Hans-SG sr sr-Latn sr-RS nb nb-NO nn no iw he fr
    fr-CA ja ru be kk ky tg tt uz ay ca eu gl gn qu br co ht oc gsw lb rm fy jv su fo sk cs uk
    ca-ES pt_br junk! constructor`.split(/\s+/)

  it('is asked for every language that has a second one', () => {
    const letters = [...'abcdefghijklmnopqrstuvwxyz']
    const pairs = letters.flatMap((first) => letters.map((second) => first + second))
    const codes = [...pairs, ...pairs.flatMap((pair) => letters.map((third) => pair + third))]
    const hasSecond = (code) => localeChain([code], { defaultLocale: code }).length > 1
    expect(ASKED).to.include.members(codes.filter(hasSecond))
  })

  for (const [codes, options] of [
    ['en de fr ru es cs nl id da nb zh sr he', {}],
    ['en-US en-GB pt-BR pt-PT zh-CN zh-TW es-ES es-419 de-CH nb nn', {}],
    ['en en-GB en-XA de de-AT es es-419 pt pt-PT zh-Hans zh-Hant zh-HK sr sr-Latn no', {}],
    [
      'ru de fr',
      { defaultLocale: 'de', secondLanguages: { uk: 'fr', ja: ['it', 'de'], kk: 'ru' } },
    ],
    ['de fr', {}],
  ]) {
    it(`picks the server's locale among ${codes}`, () => {
      const files = Object.fromEntries(codes.split(' ').map((code) => [`i18n/${code}.yml`, 'a: b']))
      return serve(files, options, async (load, root) => {
        const catalog = new Catalog(join(root, 'i18n'), options)
        const pairs = ASKED.flatMap((first) => ASKED.map((second) => [first, second]))
        const kin = pairs.filter(
          ([a, b], index) => a.slice(0, 2) === b.slice(0, 2) || index % 13 === 0,
        )
        const wrong = []
        for (const asked of [[], ...kin]) {
          const [ours, theirs] = [(await load(asked)).locale.code, catalog.i18n(asked).locale.code]
          if (ours !== theirs) wrong.push(`${asked}: ${ours}, not ${theirs}`)
        }
        expect(wrong).to.eql([])
      })
    })
  }
})

describe('the types of virtual:t18n/client', function () {
  this.timeout(30_000)

  it('follow the registered keys', () => {
    const compilerOptions = { strict: true, module: 'preserve', noEmit: true, types: ['t18n/vite'] }
    const root = project({
      ...CATALOG,
      'tsconfig.json': JSON.stringify({
        compilerOptions: { ...compilerOptions, skipLibCheck: true },
      }),
      'main.ts': `${LOAD}import { formats } from 't18n/client/extras'
        const { t, l, locale } = await load(navigator.languages, { timeZone: 'UTC', formats })
        export const texts: string[] = [t.home(), l(1), locale.code, ...locales]
        load.watch?.(() => load(locale))()
        // @ts-expect-error
        t.hom()
        // @ts-expect-error
        load(1)`,
    })
    for (const args of [['entries/bin.js', 'types'], ['node_modules/typescript/bin/tsc']]) {
      const call = [join(repository, args[0]), ...args.slice(1)]
      const { status, stdout, stderr } = spawnSync(process.execPath, call, {
        cwd: root,
        encoding: 'utf8',
      })
      expect(status, stdout + stderr).to.equal(0)
    }
  })
})
