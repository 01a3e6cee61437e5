import { expect } from 'chai'
import { MemoryLoader } from 't18n'
import { isProxy, ref } from 'vue'
import { accept } from '../express/site.js'
import { describeOnLayers } from './layers.js'

const places = () =>
  new MemoryLoader({
    en: { total: 'Total: %1', note: 'Note', day: 'Day' },
    es: { total: 'Suma: %1', note: '' },
    ar: { total: '%1' },
  })

describeOnLayers("A request's region", (layer) => {
  const send = layer(places(), { regional: true, persist: true })
  const i18nOf = async (path, headers) => (await send(path, { headers })).i18n
  const formatsOf = async (...request) => (await i18nOf(...request)).formats.code

  it('decides how numbers are written, and not which locale serves', async () => {
    const { i18n, headers } = await send('/', { headers: accept('fi-FI, es-MX, es') })
    expect([i18n.t.total(12345.5), i18n.l(12345.5)]).to.eql(['Suma: 12,345.5', '12,345.5'])
    expect([`${i18n.locale}`, `${i18n.formats}`, headers['content-language']]).to.eql([
      'es',
      'es-MX',
      'es',
    ])
  })

  it('counts only with the option', async () => {
    const { i18n, headers } = await layer(places(), { persist: true })('/?locale=es-MX')
    expect(i18n.l(12345.5)).to.equal('12.345,5')
    expect(headers['set-cookie']).to.match(/^locale=es;/)
  })

  it('comes from the source that chose the language', async () => {
    expect(await formatsOf('/?locale=es', accept('es-MX'))).to.equal('es')
    expect(await formatsOf('/?locale=es-AR', accept('es-MX'))).to.equal('es-AR')
    expect(await formatsOf('/?locale=fi-FI', accept('es-MX'))).to.equal('es-MX')
  })

  it('is stored with the choice', async () => {
    const choices = [
      await send('/?locale=es_mx'),
      await send('/', {}, ({ setLocale }) => setLocale(['fi-FI', 'es-MX'])),
    ]
    for (const { headers, i18n } of choices) {
      const [cookie] = headers['set-cookie'].split(';')
      expect([cookie, i18n.formats.code]).to.eql(['locale=es-MX', 'es-MX'])
      expect(await formatsOf('/', { cookie, ...accept('es-AR') })).to.equal('es-MX')
    }
  })

  it('is stored only as far as Intl knows it', async () => {
    const cookies = {
      'es-MX-hostile': 'es-MX',
      'es-QQ': 'es',
      'es-u-zz-hostile': 'es',
      'ar-EG-u-nu-latn-zz-hostile': 'ar-EG-u-nu-latn',
    }
    for (const [asked, stored] of Object.entries(cookies)) {
      const { headers } = await send(`/?locale=${asked}`)
      expect(headers['set-cookie'].split(';')[0]).to.equal(`locale=${stored}`)
    }
  })

  it('leaves readers with one t, if they differ in nothing that shows', async () => {
    const { t } = await i18nOf('/', accept('es-MX'))
    for (const header of ['fi-FI, es-MX', 'es-MX, es-AR, de-AT', 'es-QQ, es-MX-variant']) {
      expect((await i18nOf('/', accept(header))).t, header).to.equal(t)
    }
  })

  it("is in the request's bundle, also through Vue's ref", async () => {
    const i18n = await i18nOf('/', accept('es-MX'))
    const { value } = ref(i18n)
    expect(isProxy(value)).to.equal(false)
    expect(value.bundle(['total'])).to.eql(i18n.catalog.i18n('es-MX').bundle(['total']))
    expect(value.bundle(['total'])).not.to.eql(i18n.catalog.i18n('es').bundle(['total']))
    expect([`${value.locales}`, value.pick({ es: 1 })]).to.eql(['es,en', 1])
  })
})

describeOnLayers("The catalog's options", (layer) => {
  it('include empty and syntax', async () => {
    const { i18n } = await layer(places(), { empty: 'missing' })('/?locale=es')
    expect(i18n.t.note()).to.equal('Note')
    const icu = new MemoryLoader({ en: { files: '{n, plural, one {# file} other {# files}}' } })
    expect((await layer(icu, { syntax: 'icu' })('/')).i18n.t.files({ n: 2 })).to.equal('2 files')
    expect(() => layer(places(), { syntax: 'morse' })).to.throw(/"syntax" must be one of/)
  })
})
