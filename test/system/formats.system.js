// Bundles from Node, read by a German Chromium, whose Intl lacks some locales and differs on others.
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect } from 'chai'
import { build } from 'esbuild'
import { getLocale, I18n, MemoryLoader } from 't18n'
import { everyLocale } from '../locales/support.js'
import { launchBrowser } from '../support/browser.js'
import { installedProject } from '../support/package.js'

const PAGE = `
import { createElement as h } from 'react'
import { I18nProvider, useI18n } from 't18n/react'

function Stamp({ format }) {
  return h('time', null, useI18n().l(new Date('2025-02-11T18:20Z'), format))
}

export const page = ({ bundle, format }) => h(I18nProvider, { bundle }, h(Stamp, { format }))`

const FILES = {
  'page.js': PAGE,
  'server.js': `
    import { renderToString } from 'react-dom/server'
    import { page } from './page.js'
    export const render = (props) => renderToString(page(props))`,
  'browser.js': `
    import { createElement, useEffect } from 'react'
    import { hydrateRoot } from 'react-dom/client'
    import { fromBundle } from 't18n/client'
    import * as extras from 't18n/client/extras'
    import { page } from './page.js'

    /** Gives React's complaints, and the text that it leaves. */
    async function hydrate(html, props) {
      const element = Object.assign(document.createElement('div'), { innerHTML: html })
      const errors = []
      const onRecoverableError = (error) => errors.push(error.message)
      await new Promise((onDone) => {
        function Ready() {
          useEffect(() => void setTimeout(onDone))
          return page(props)
        }
        hydrateRoot(element, createElement(Ready), { onRecoverableError })
      })
      return [errors, element.textContent]
    }
    Object.assign(window, { fromBundle, extras, hydrate })`,
}

const timeZone = 'Asia/Kathmandu'
const now = Date.parse('2025-02-11T18:20:07Z')
const NAMES = ['standard', 'full', 'date', 'time', 'short', 'medium', 'long', 'month']
const OPTIONS = [{}, { time: false }, { time: true }, { seconds: true }]
const MINUTES = [0, 1, 2, 3, 11, 21, 60, 120, 300, 1440, 2880, 7200]

/** Each layout on another date, so that all months and hours are met. */
const CALLS = [
  ...[0, 7, 1000, 12345, -1234567890.125, 1e21, 1e-7, Number.NaN, 1 / 0].map((value) => [value]),
  ...[true, false]
    .flatMap((year) => OPTIONS.flatMap((each) => NAMES.map((name) => [name, { ...each, year }])))
    .map((rest, index) => [new Date(now + index * 1.4e9), ...rest]),
  ...MINUTES.flatMap((each) => [each, -each]).map((minutes) => [
    new Date(now + minutes * 6e4),
    'human',
    { now },
  ]),
  ['2025-02-11', 'full'],
  ['2025-02-11T09:30', 'full'],
]

const FORMS = { one: 'one', two: 'two', few: 'few', many: 'many', other: 'other' }
const COUNTS = [0, 1, 1.5, 2, 3, 6, 11, 21, 100, 1e6]

const readerOf = (code) =>
  new I18n(code, new MemoryLoader({ [code]: { forms: FORMS } }), { timeZone })
const bundleOf = (code) => readerOf(code).bundle()

describe('formats in a German Chromium', () => {
  let browser
  let page
  let project
  before(async () => {
    project = installedProject(FILES, { packages: ['react', 'react-dom'] })
    const { outputFiles } = await build({
      entryPoints: [join(project, 'browser.js')],
      bundle: true,
      minify: true,
      write: false,
    })
    browser = await launchBrowser()
    page = await browser.newPage({ locale: 'de-DE', timezoneId: 'America/Los_Angeles' })
    await page.addScriptTag({ content: outputFiles[0].text })
  })
  after(() => browser?.close())

  it('would be German for Welsh, if they were left to Intl', async () => {
    expect(await page.evaluate(() => new Intl.NumberFormat('cy').format(1234.5))).to.equal(
      '1.234,5',
    )
  })

  it("equal the server's plain numbers, named dates and plurals, in every CLDR locale", async () => {
    const differences = []
    for (let start = 0; start < everyLocale.length; start += 50) {
      const codes = everyLocale.slice(start, start + 50)
      const written = await page.evaluate(
        ([json, calls, counts]) =>
          JSON.parse(json).map((bundle) => {
            const { l, t } = window.fromBundle(bundle)
            return [...calls.map((call) => l(...call)), ...counts.map((count) => t.forms(count))]
          }),
        [JSON.stringify(codes.map((code) => bundleOf(code))), CALLS, COUNTS],
      )
      for (const [row, code] of codes.entries()) {
        const { l, t } = readerOf(code)
        const texts = [...CALLS.map((call) => l(...call)), ...COUNTS.map((count) => t.forms(count))]
        for (const [index, server] of texts.entries()) {
          if (written[row][index] !== server) differences.push([code, server, written[row][index]])
        }
      }
    }
    expect(everyLocale.length).to.be.above(500)
    expect(differences.slice(0, 20), `${differences.length} differences`).to.eql([])
  })

  for (const code of ['cy', 'ka']) {
    it(`are English, and not German, where Intl must write ${code}`, async () => {
      const texts = await page.evaluate((bundle) => {
        const { l } = window.fromBundle(bundle, window.extras)
        return [
          l(1234.5, { currency: 'EUR' }),
          l('2025-02-11', { weekday: 'long' }),
          l('2025-02-11', '%B'),
          l(2, 'relative', { unit: 'week' }),
          l(['a', 'b'], 'list'),
        ]
      }, bundleOf(code))
      expect(texts).to.eql(['€1,234.50', 'Tuesday', 'February', 'in 2 weeks', 'a and b'])
    })
  }

  for (const [code, format, text] of [
    ['az', 'long', '12 fevral 2025'],
    ['ko', 'time', getLocale('ko').localize(new Date('2025-02-11T18:20Z'), 'time', { timeZone })],
  ]) {
    it(`let React hydrate the format ${format} of ${code}`, async () => {
      const { render } = await import(pathToFileURL(join(project, 'server.js')))
      const props = { bundle: bundleOf(code), format }
      const hydrate = (html) => page.evaluate((args) => window.hydrate(...args), [html, props])
      expect(await hydrate(render(props))).to.eql([[], text])
      const [errors] = await hydrate('<time>another text</time>')
      expect(`${errors}`).to.include('#418')
    })
  }
})
