// A build has only the parts of the client that it needs, and gives the server's text with them.
import { join } from 'node:path'
import { expect } from 'chai'
import fc from 'fast-check'
import { Catalog } from 't18n'
import { built, fetchFromDisk, LOAD } from './support.js'

const DAY = "new Date('2024-03-04T12:00Z')"

/** For each part: a message, a call that needs the part, and a text that only its code has. */
const PARTS = {
  select: ['who: !!gender { male: he, other: they }', "t.who('m')", 'anyString'],
  plural: ['n: !!pl { 1: one, n: "%1 more" }', '[t.n(1), t.n(2), t.n()]', 'uncounted'],
  plainPlural: [
    'cats: { one: a cat, other: "%{count} cats" }',
    "[t.cats(1), t.cats({ count: '1' }), t.cats(1.5), t.cats(1n), t.cats()]",
    'PluralRules',
  ],
  form: ['dogs: { one: a dog, other: dogs }', 't.dogs.one()'],
  anyForm: ['hens: { one: a hen, other: hens }', "t.hens[['o', 'ne'].join('')]()"],
  miss: ['some: { key: K }', '[t.some.key(), t.some.other.key()]'],
  probed: ['pr: { ob: E }', '[t.pr.ob(), t.pr.nodeType]'],
  reference: ['a: A\nref: "%{.a} %{.gone}"', 't.ref()'],
  caseStep: ['up: "%{1|upper}"', "t.up('a')", '$case'],
  numberStep: ['sum: "%{1|currency:EUR} %{1|number:1}"', 't.sum(5)', '$number'],
  dateStep: ['on: "%{1|datetime:long}"', `t.on(${DAY})`, '$date'],
  pipe: ['and: "%{1|list} %{2|currency}"', "t.and(['a', 'b'], 5, { currency: 'JPY' })"],
  advanced: ['h: { one: "%{count|number:1} h", other: "%{count|number:1} hs" }', 't.h(1)'],
  placeholder: ['v: "%{x}"', `[t.v({ x: 1234.5 }), t.v({ x: ${DAY} }), t.v()]`],
  attribute: ['link: !!markdown "[a](%{url})"', "t.link({ url: 'javascript:a' })", 'vbscript'],
  nestedHtml: ['b: !!html <b>b</b>\nout: !!html <p>%1</p>', 't.out(t.b)'],
  $html: ['lt: "<%1"', "t.lt.$html('>')"],
  $parts: ['tag: <b>%1</b>', 't.tag.$parts(1)', '$markup'],
  $data: ['d: { e: E }', 't.d.$data()', '$data'],
  $or: ['', "t.none.$or('%1!', 1200)", '$or'],
  $get: ['g: { h: H }', "[t.g.$get('h')(), t.g.h.$path, t.g.h.$locale, t.g.h.$translated]", '$get'],
  toJSON: ['j: { k: K }', 'JSON.stringify(t.j)'],
  toString: ['s: S', 'String(t.s)'],
  path: ['p: { q: Q }', "[t('p.q'), t(['p', 'q']), t('p.none.deep')]"],
  findDotted: ['"Hi. Bye.": Ho', "t('Hi. Bye.')"],
  listNode: ['steps: [a, b]', 't.steps.map(String)'],
  listing: ['m: { x: X, y: Y }', "[Object.keys(t.m), 'x' in t.m]", 'ownKeys'],
  in: ['i: { x: X }', "['x' in t.i, 'z' in t.i]"],
  contextVariant: ['status_open: Open', "t('status', { context: 'open' })"],
  namedDate: ['', `[l(${DAY}, 'full'), l('2024-03-04', 'short'), l(1234.5)]`],
  options: ['', `[l(${DAY}, 'full', { year: false }), l(${DAY}, { timeZone: 'Asia/Tokyo' })]`],
  human: ['', `l(${DAY}, 'human', { now: new Date('2024-03-05T12:00Z') })`],
  percent: ['', "l(0.5, 'percent')"],
}

const scriptsOf = ({ texts }) =>
  Object.entries(texts)
    .flatMap(([name, text]) => (name.endsWith('.js') ? text : []))
    .join()

async function compare(names, options = {}) {
  const rows = names.map((name) => PARTS[name])
  const calls = `[${rows.map(([, call]) => call)}]`
  const files = {
    'i18n/en.yml': ['plain: Plain', ...rows.map(([yaml]) => yaml)].join('\n'),
    'i18n/de.yml': 'plain: Schlicht',
    'main.js': `${LOAD}const { t, l } = await load('de')\nexport default [t.plain(), ${calls}]`,
  }
  const result = await built(files, options)
  const { t, l } = new Catalog(join(result.root, 'i18n'), options).i18n('de')
  const expected = new Function('t', 'l', `return [t.plain(), ${calls}]`)(t, l)
  expect((await result.run()).default, `${names}`).to.eql(expected)
  return scriptsOf(result)
}

describe('the parts of the client in a build', function () {
  this.timeout(60_000)
  fetchFromDisk()

  it('are left out of a page of plain texts', async () => {
    const code = await compare([])
    const signs = Object.values(PARTS).flatMap(([, , sign]) => sign ?? [])
    expect([...signs, 'onMissing', '&amp;'].filter((sign) => code.includes(sign))).to.eql([])
  })

  for (const [name, [, , sign]] of Object.entries(PARTS)) {
    it(`have ${name} where it is needed`, async () => {
      const code = await compare([name])
      if (sign) expect(code).to.include(sign)
    })
  }

  it('work in any mix', () => {
    const names = fc.shuffledSubarray(Object.keys(PARTS), { minLength: 2, maxLength: 6 })
    const on = fc.subarray(['isolate_variables', 'global_escape_html', 'untranslated_html'])
    const property = fc.asyncProperty(names, on, async (some, filters) => {
      await compare(some, { filters: { on: filters } })
    })
    return fc.assert(property, { seed: 18, numRuns: 10 })
  })

  it('show where a path ends that only another locale has', async () => {
    const { run } = await built({
      'i18n/en.yml': 'a: { b: B }',
      'i18n/de.yml': 'a: { c: C }',
      'main.js': `${LOAD}const { t } = await load('en'); export default [t.a.b(), t.a.c()]`,
    })
    expect((await run()).default).to.eql(['B', 'a.[c]'])
  })

  it('let a framework that is not in the build tell a node from a ref', async () => {
    const resolveId = (id) => (id === 'vue' ? { id, external: true } : undefined)
    const main = `${LOAD}import { toDisplayString, unref } from 'vue'
      const { t } = await load('en')
      export default [unref(t).a.b(), toDisplayString(t.a.b)]`
    const files = { 'i18n/en.yml': 'a: { b: B }', 'main.js': main }
    const { run } = await built(
      files,
      {},
      { plugins: [{ name: 'cdn', enforce: 'pre', resolveId }] },
    )
    expect((await run()).default).to.eql(['B', 'B'])
  })

  it('tell onMissing', async () => {
    const main = `${LOAD}export default (await load('en', { onMissing: ({ path }) => path })).t.a.b()`
    const { run } = await built({ 'i18n/en.yml': 'c: C', 'main.js': main })
    expect((await run()).default).to.equal('a.b')
  })

  describe('under a provider', () => {
    const page = (props, more = '') => ({
      'i18n/en.yml': 'hi: Hi <b>%{name}</b>\nup: "%{1|upper}"',
      'main.js': `${LOAD}import { I18nProvider, Trans, useI18n } from 't18n/react'
        import { createElement } from 'react'
        import { renderToString } from 'react-dom/server'
        const Hi = () => createElement(Trans, { of: useI18n().t.hi, values: { name: 'Ann' } })
        const i18n = await load('en')
        ${more}
        export default (given) => renderToString(createElement(I18nProvider, ${props}, createElement(Hi)))`,
    })
    const external = (id) => (/^react\b/.test(id) ? { id, external: true } : undefined)
    const plugins = [{ name: 'external', enforce: 'pre', resolveId: external }]

    it('lack fromBundle if it is only given what load gave', async () => {
      const result = await built(page('{ i18n }'), {}, { plugins })
      expect((await result.run()).default()).to.equal('Hi <b>Ann</b>')
      expect(scriptsOf(result)).not.to.match(/UNSUPPORTED_VERSION|\$case/)
    })

    for (const props of ['{ ...given }', 'given', '{ ["bun" + "dle"]: Object.values(given)[0] }']) {
      it(`have fromBundle if its props are ${props}`, async () => {
        const { root, run } = await built(page(props), {}, { plugins })
        const bundle = new Catalog(join(root, 'i18n')).i18n('en').bundle()
        expect((await run()).default({ bundle })).to.equal('Hi <b>Ann</b>')
      })
    }
  })

  describe("under Vue's plugin", () => {
    const page = (source) => ({
      'i18n/en.yml': 'hi: Hi\nbye: Bye\nunused: Unused',
      'main.js': `${LOAD}import { createI18n, useI18n } from 't18n/vue'
        import { inStorage, setHtmlLang } from 't18n/client'
        import { createSSRApp } from 'vue'
        import { renderToString } from 'vue/server-renderer'
        const App = { setup: useI18n, render() { return this.t.hi() } }
        export default async (given) => {
          const i18n = await createI18n(${source})
          return [await renderToString(createSSRApp(App).use(i18n)), i18n.t.bye()]
        }`,
    })
    const external = (id) => (/^vue\b/.test(id) ? { id, external: true } : undefined)
    const plugins = [{ name: 'external', enforce: 'pre', resolveId: external }]

    it('are pruned, and lack fromBundle, if it only loads', async () => {
      const source = '{ load, remember: inStorage(), onLocale: setHtmlLang }'
      const result = await built(page(source), {}, { plugins })
      expect(await (await result.run()).default()).to.eql(['Hi', 'Bye'])
      expect(result.log).to.equal('')
      expect(Object.values(result.texts).join()).not.to.match(/Unused|UNSUPPORTED_VERSION/)
    })

    it('have fromBundle if its options are not written out', async () => {
      const { root, run } = await built(page('given'), {}, { plugins })
      const bundle = new Catalog(join(root, 'i18n')).i18n('en').bundle()
      expect(await (await run()).default({ bundle })).to.eql(['Hi', 'Bye'])
    })
  })
})
