import { expect } from 'chai'
import { MemoryLoader, Typed } from 't18n'
import { compileCatalog, localeModule } from '../../entries/internal.js'
import { temporaryFilters } from '../support/catalogs.js'
import { folder } from '../support/folders.js'
import { browser, browserT, compiledLoader } from './support/browser-runtime.js'

const yaml = (texts) =>
  folder(Object.fromEntries(Object.entries(texts).map(([code, text]) => [`${code}.yml`, text])))

const refusal = (places) => compileCatalog(places).then(expect.fail, (error) => error)

describe('compiled modules', () => {
  it('keep awkward keys and text as data', async () => {
    const text = "</script><!-- \u2028\u2029 ' \\ \\u003c ` \ud800 \0"
    const tree = { ['__proto__']: { [text]: new Typed('html', text) }, toJSON: 'x', 0: 'zero' }
    const places = new MemoryLoader({ en: tree })
    const t = await browserT('en', places)
    expect([t.$get(['__proto__', text])(), t('toJSON'), t[0]()]).to.eql([text, 'x', 'zero'])
    expect(localeModule(tree)).not.to.match(/<\/|<!|[\u2028\u2029]/)
    expect(Object.getOwnPropertySymbols(Object.prototype)).to.eql([])
  })

  it('give nothing for a locale that they lack', async () => {
    const loader = await compiledLoader(yaml({ en: 'a: b' }))
    expect(await loader.load('constructor')).to.eql({})
  })
})

describe('compiled base words and extensions', () => {
  it("stay below the application's words of the same language", async () => {
    const places = yaml({ en: 'exit: Quit', de: 'save: Sichern', 'de-AT': 'a: b' })
    const t = await browserT('de-AT', places, { extensions: yaml({ 'de-AT': 'save: X\nc: d' }) })
    expect([t.save(), t.exit(), t.c()]).to.eql(['Sichern', 'Beenden', 'd'])
  })

  it('reach a regional locale that has no parent, in its own script', async () => {
    const places = yaml({ en: 'a: b', 'de-AT': 'a: b', 'zh-TW': 'a: b' })
    expect((await browserT('de', places)).save()).to.equal('Speichern')
    expect((await browserT('zh-HK', places)).save()).to.equal('儲存')
  })

  it("give way to the shape of the default locale's key", async () => {
    const t = await browserT('de', yaml({ en: 'save: { draft: Draft }', de: 'a: b' }))
    expect(t.save.draft()).to.equal('Draft')
  })

  it("give way to the shape of another locale's key, with a warning", async () => {
    const warnings = []
    const places = yaml({ en: 'a: b', de: 'save: { draft: Entwurf }' })
    const t = await browserT('de', places, { onWarning: ({ code }) => warnings.push(code) })
    expect([t.save.draft(), warnings]).to.eql(['Entwurf', ['SHAPE_CONFLICT']])
  })

  it('do not make a plural of a branch that is spread over places', async () => {
    const places = [yaml({ en: 'a: b', de: 'kind: { other: Rest, title: ~ }' })]
    const t = await browserT('de', places)
    expect([typeof t.kind, t.kind.other(), t.kind.$keys]).to.eql(['object', 'Rest', ['other']])
  })
})

describe('filters and compiled catalogs', () => {
  const addOnServer = temporaryFilters()
  const added = []
  const addInBrowser = (...args) => added.push(browser.Filters.add(...args))
  afterEach(() => {
    for (const filter of added.splice(0)) browser.Filters.delete(filter)
  })

  it('run a passive filter once, at build time', async () => {
    const seen = []
    const exclaim = (text, { path }) => seen.push(path) && `${text}!`
    addOnServer(String, exclaim, { passive: true })
    addInBrowser(String, exclaim, { passive: true })
    const t = await browserT('en', yaml({ en: 'a: A\nb: !!pl { n: B }', de: 'c: C' }))
    expect([t.a(), t.b(2), t.ok()]).to.eql(['A!', 'B!', 'OK!'])
    expect(seen.filter((path) => path.length === 1).sort()).to.eql(['a', 'b', 'c'])
  })

  it('escape the arguments of what a passive filter made HTML', async () => {
    const bold = (text, config) => Object.assign(config, { html: true }) && `<b>${text}</b>`
    addOnServer('bold', bold, { passive: true })
    const t = await browserT('en', yaml({ en: "a: !!bold '%1'" }))
    expect([t.a('<'), t.a.$html('<')]).to.eql(['<b>&lt;</b>', '<b>&lt;</b>'])
  })

  it('keep tags for filters that only the browser has', async () => {
    addInBrowser('shout', (text) => text.toUpperCase())
    addInBrowser('case', (forms, _, name) => forms[name])
    const places = yaml({
      en: 'a: !!shout a<b\ncity: Prague\nb: !!case { x: !!markdown "*x*" }',
      cs: 'city: !!case { nominative: Praha, genitive: Prahy }',
    })
    const t = await browserT('cs', places, { filters: { on: 'global_escape_html' } })
    expect([t.a(), t.city('genitive'), t.b('x')]).to.eql(['A&lt;B', 'Prahy', '<p><em>x</em></p>'])
  })

  it('refuse an active filter on HTML, whose arguments would go unescaped', async () => {
    addOnServer('markdown', (html) => html.trim())
    const error = await refusal(yaml({ en: 'a: { b: !!markdown x }' }))
    expect(error.code).to.equal('NOT_COMPILABLE')
    expect(error.message).to.contain('"a.b" in en').and.contain('passive: true')
  })

  it('refuse a result that is not data', async () => {
    addOnServer('day', (text) => new Date(text), { passive: true })
    expect((await refusal(yaml({ en: 'a: !!day 2020-01-01' }))).code).to.equal('NOT_COMPILABLE')
  })
})
