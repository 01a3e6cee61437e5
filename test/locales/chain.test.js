import { expect } from 'chai'
import { localeChain } from 't18n/locales'
import { cldr, everyLanguage, everyLocale } from './support.js'

const chain = (requested, available = '', options = {}) =>
  localeChain(requested.split(' '), { available: available.split(' '), ...options }).join(' ')

describe('localeChain', () => {
  it('has the languages asked for, then second languages, then the default', () => {
    expect(localeChain(['kk', 'de'])).to.eql(['kk', 'de', 'ru', 'en'])
    expect(localeChain([])).to.eql(['en'])
    expect(chain('ru', '', { defaultLocale: 'pt_br' })).to.equal('ru pt-BR pt')
  })

  it('normalises codes, and drops junk and repeats', () => {
    expect(localeChain(['DE_at', '../x', '*', null, 'de-AT', 'en'])).to.eql(['de-AT', 'de', 'en'])
  })

  it('puts parents, then available siblings, before the next language', () => {
    expect(chain('de-AT fr', 'fr de_ch')).to.equal('de-AT de de-CH fr en')
    expect(chain('ru', 'en-US')).to.equal('ru en en-US')
    expect(chain('de-CH-x-formal')).to.equal('de-CH-x-formal de-CH de en')
  })

  it('ranks the closest sibling first', () => {
    const first = (requested, available) =>
      chain(requested, available)
        .split(' ')
        .find((code) => available.split(' ').includes(code))
    expect(first('de-AT', 'de-CH de-DE')).to.equal('de-DE')
    expect(first('de-AT de-CH', 'de-DE de-CH')).to.equal('de-CH')
    expect(first('es-MX', 'es-ES es-AR es-419')).to.equal('es-419')
    expect(first('es', 'es-419 es-ES')).to.equal('es-ES')
    expect(first('pt-AO', 'pt-BR pt-PT')).to.equal('pt-PT')
    expect(first('pt', 'pt-PT pt-BR')).to.equal('pt-BR')
    expect(first('en-AU', 'en-US en-GB')).to.equal('en-GB')
    expect(first('en-CA', 'en-GB en-US')).to.equal('en-US')
    expect(first('zh-MO', 'zh-TW zh-HK')).to.equal('zh-HK')
    expect(first('zh-Hant-HK', 'zh-TW zh-HK')).to.equal('zh-HK')
  })

  it("ranks each of CLDR's regional parents first among siblings", () => {
    const regional = Object.entries(cldr('parentLocales').parentLocale).filter(([, parent]) =>
      ['es-419', 'pt-PT'].includes(parent),
    )
    expect(regional.length).to.be.above(20)
    for (const [code, parent] of regional) {
      expect(chain(code, 'es-ES es-419 pt-BR pt-PT').split(' ')[1], code).to.equal(parent)
    }
  })

  it("follows CLDR's parent locales, before the bare language", () => {
    const { parentLocale } = cldr('parentLocales')
    const ancestors = (code) => {
      const parent = parentLocale[code]
      return parent && parent !== 'und' ? [parent, ...ancestors(parent)] : []
    }
    const codes = Object.keys(parentLocale).filter((code) => ancestors(code).length)
    expect(codes.length).to.be.above(140)
    for (const code of codes) {
      const expected = [code, ...ancestors(code)]
      const available = [code.split('-')[0], ...ancestors(code).reverse()]
      const found = localeChain([code], { available }).filter(
        (other) => other === code || available.includes(other),
      )
      // Hindi in its usual script is still Hindi, and so comes before the English of India.
      if (code === 'hi-Latn') expected.splice(1, 0, 'hi')
      expect(found.slice(0, expected.length)).to.eql(expected)
    }
    for (const code of everyLocale.filter((code) => /^(en|es|pt)-[A-Z]{2}$/.test(code))) {
      const language = code.slice(0, 2)
      const found = localeChain([code], { defaultLocale: language })
      expect(found).to.eql([code, ...ancestors(code), language])
    }
    expect(chain('es-MX', 'es es-419')).to.equal('es-MX es-419 es en')
    expect(chain('pt-AO', 'pt pt-PT')).to.equal('pt-AO pt-PT pt en')
    expect(chain('zh-MO', 'zh-Hant zh-HK')).to.equal('zh-MO zh-HK zh-Hant zh en')
  })

  it('puts what the reader listed before the bare language, unless that was listed first', () => {
    expect(chain('en-AU en-GB en', 'en en-GB')).to.equal('en-AU en-GB en')
    expect(chain('de-AT fr de-CH', 'de de-CH fr')).to.equal('de-AT de-CH de fr en')
    expect(chain('de-AT de de-CH', 'de de-CH')).to.equal('de-AT de de-CH en')
    expect(chain('es-MX es-ES', 'es es-ES es-419')).to.equal('es-MX es-ES es-419 es en')
    expect(chain('zh-TW zh-CN', 'zh-Hant zh-CN')).to.equal('zh-TW zh-Hant zh-CN zh en')
  })

  it("keeps another script until after the reader's other languages", () => {
    expect(chain('zh-HK fr', 'zh-CN zh-TW')).to.equal('zh-HK zh-Hant zh-TW fr zh zh-CN en')
    expect(chain('zh-CN', 'zh-TW zh-Hant zh-Hans')).to.equal('zh-CN zh zh-Hans en')
    expect(chain('sr-Latn-RS de', 'sr sr-ME')).to.equal('sr-Latn-RS sr-Latn sr-ME de sr en')
  })

  it('joins the codes of one language', () => {
    expect(chain('nb de', 'nn no')).to.equal('nb no nn de en')
    expect(chain('no', 'nn nb')).to.equal('no nb nn en')
    expect(chain('nn-NO', 'nb')).to.equal('nn-NO nn nb en')
    expect(chain('iw', 'he')).to.equal('iw he en')
    expect(chain('he-IL', 'iw')).to.equal('he-IL he iw en')
    expect(chain('tl', 'fil')).to.equal('tl fil en')
  })

  it('gives a pseudo-locale only to a reader who asks for it', () => {
    expect(chain('ar', 'ar-XB en-XA')).to.equal('ar en')
    expect(chain('en-XA', 'en-XA')).to.equal('en-XA en')
  })

  it('knows second languages, and none for Ukrainian', () => {
    expect(['ca-ES', 'gl', 'cs', 'sk', 'uk'].map((code) => chain(code))).to.eql([
      'ca-ES ca es en',
      'gl es en',
      'cs sk en',
      'sk cs en',
      'uk en',
    ])
    expect(chain('ca', 'es-ES')).to.equal('ca es es-ES en')
  })

  it('has only second languages that CLDR supports', () => {
    const matches = cldr('languageMatching')['written-new'].languageMatch.flatMap(
      ({ _desired, _supported, _oneway }) => [
        `${_desired} ${_supported} en`,
        ...(_oneway ? [] : [`${_supported} ${_desired} en`]),
      ],
    )
    const chains = everyLanguage.map((code) => chain(code)).filter((codes) => / .* /.test(codes))
    expect(chains.length).to.be.above(15)
    expect(matches).to.include.members(chains)
  })

  it('lets the table of second languages be replaced', () => {
    const secondLanguages = { UK: 'pl', pt_br: ['es', 'it'] }
    expect(chain('uk kk', '', { secondLanguages })).to.equal('uk kk pl en')
    expect(chain('pt-BR', '', { secondLanguages })).to.equal('pt-BR pt es it en')
  })
})
