import { expect } from 'chai'
import { Catalog, FileLoader } from 't18n'
import { browser, compiledLoader } from '../compile/support/browser-runtime.js'
import { newTable } from '../postgres/support/database.js'
import { folder } from '../support/folders.js'
// What version 1.1 of the format looks like in people's projects. Never write it again.
import compiled from './fixtures/format-1.1/index.js'

describe('a catalog compiled in format 1.1', () => {
  for (const [where, Reader] of Object.entries({ browser: browser.Catalog, server: Catalog })) {
    it(`opens in the ${where}`, async () => {
      const catalog = new Reader(compiled, { timeZone: 'UTC' })
      const { t } = await catalog.load('en')
      expect(compiled.compiled).to.equal(1.1)
      expect([t.files('Ann', 3), t.place(22), t.plain()]).to.eql([
        'Ann and 2 others',
        '22nd',
        'Plain',
      ])
      expect(t.paid({ who: 'me', sum: 5, part: 0.25, day: 0 })).to.equal(
        'I paid €5.00 (25%) on January 1, 1970',
      )
      expect(t.terms.$parts()).to.eql([
        'Accept the ',
        { tag: '0', attributes: {}, children: ['terms'] },
        ', {name} %1',
      ])
      expect(t.note({ title: '<', url: 'javascript:go()' })).to.equal(
        '<p><strong><a href="#">&lt;</a></strong></p>',
      )
      expect((await catalog.load('pl')).t.files(22)).to.equal('22 pliki')
    })
  }
})

describe('a catalog compiled in format 1.2', () => {
  it('opens in the browser', async () => {
    // What version 1.2 looks like in people's projects. Never write it again.
    async function open(name) {
      const { default: loader } = await import(`./fixtures/format-1.2/${name}/index.js`)
      expect(loader.compiled).to.equal(1.2)
      return (await new browser.Catalog(loader).load('en')).t
    }
    const [vue, i18next, po] = await Promise.all(['vue', 'i18next', 'po'].map(open))
    expect([vue.way({ to: null }), vue.cars({ n: 2 }, 1)]).to.eql(['none', '2 cars'])
    expect([po.printf(), po.printf('a')]).to.eql(['Hi %s', 'Hi a'])
    expect(i18next.rich.$parts()).to.eql(['a\u00a0b', { tag: 'br', attributes: {}, children: [] }])
  })

  it('is written only where an older format will not do', async () => {
    const formatOf = async (text, syntax) =>
      (await compiledLoader(folder({ 'en.json': JSON.stringify({ m: text }) }), { syntax }))
        .compiled
    expect([
      await formatOf('%1'),
      await formatOf('{a, select, other {b}}', 'icu'),
      await formatOf('{a, select, null {b} other {c}}', 'icu'),
      await formatOf('a | b', 'vue'),
      await formatOf('a&nbsp;b<br>', 'i18next'),
    ]).to.eql([1, 1.1, 1.2, 1.2, 1.2])
  })
})

describe('a table with a syntax', function () {
  this.timeout(60_000)

  it('imports a folder in it, and is read in it', async () => {
    const { loader } = await newTable({}, { syntax: 'rails' })
    const dir = folder({ 'all.yml': 'en:\n  a: "%{n} %1"\n  b: :a\nde:\n  a: "%{n}!"' })
    expect((await loader.import(dir)).warnings).to.eql([])
    const catalog = new Catalog(loader, { syntax: 'icu' })
    expect((await catalog.load('en')).t.b({ n: 1200 })).to.equal('1200 %1')
    expect((await catalog.load('de')).t.a({ n: 1200 })).to.equal('1200!')
  })

  it('refuses texts in another', async () => {
    const { loader } = await newTable({}, { syntax: 'icu' })
    const source = new FileLoader(folder({ 'en.yml': 'a: A' }), { syntax: 'vue' })
    const error = await loader.import(source).catch((each) => each)
    expect(error.message).to.include('cannot take texts in vue')
  })
})
