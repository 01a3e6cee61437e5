// The manual's page for the Pages Router, on the lowest Next.js of the peer range and on the newest.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { launchBrowser } from '../support/browser.js'
import { root } from '../support/examples.js'
import { hydrated, nextStart, visitor } from './next/app.js'
import { appOf, sh } from './stacks/app.js'

const manifestOf = (path) => JSON.parse(readFileSync(join(root, path, 'package.json'), 'utf8'))

const FILES = {
  'package.json': '{ "private": true, "dependencies": { "next": "*", "t18n": "*" } }',
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      module: 'esnext',
      moduleResolution: 'bundler',
      skipLibCheck: true,
      strict: true,
    },
  }),
  'public/favicon.ico': '',
}

describe("Next.js's Pages Router", () => {
  let browser
  before(async () => {
    browser = await launchBrowser()
  })
  after(() => browser?.close())

  it('is tried on the lowest version that npm allows', () => {
    const { next } = manifestOf('test/system/tools/next-15').dependencies
    expect(`${manifestOf('.').peerDependencies.next}.0.0`).to.equal(`>=${next}`)
  })

  for (const tools of ['next-15', 'next']) {
    it(`builds static pages, hydrates and switches, with the tools of ${tools}`, async () => {
      const app = appOf('next-pages', FILES, tools)
      sh(app, 't18n init && t18n compile --client --out translations')
      sh(app, 'NEXT_TELEMETRY_DISABLED=1 next build')
      const site = await nextStart(app, 'localhost')
      try {
        const response = await site.get('/de')
        expect(await response.text()).to.include('<h1>Nachtzug</h1>')
        const { page, problems } = await visitor(browser, 'en')
        await page.goto(site.origin)
        await hydrated(page, 'a')
        await page.click('a')
        await page.getByRole('heading', { name: 'Nachtzug' }).waitFor()
        await page.waitForSelector('html[lang=de]')
        expect([new URL(page.url()).pathname, problems]).to.eql(['/de', []])
      } finally {
        await site.stop()
      }
    })
  }
})
