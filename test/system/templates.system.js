// A Vue app and a Svelte app, from no translations through init and extract to a build, in Chromium.
import { spawnSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { preview } from 'vite'
import { launchBrowser } from '../support/browser.js'
import { run } from '../support/commands.js'
import { installedProject } from '../support/package.js'
import * as svelte from './templates/svelte-app.js'
import * as vue from './templates/vue-app.js'

const APPS = {
  vue: [vue, ['node_modules/vue-tsc/bin/vue-tsc.js', '--noEmit']],
  svelte: [svelte, ['node_modules/svelte-check/bin/svelte-check', '--fail-on-warnings']],
}

/** Names, and what the apps mark as no text. */
const NOT_TEXT = /[Aa]nn|Night Owl|book now/g

describe('extract, in an app with templates', () => {
  let browser
  before(async () => {
    browser = await launchBrowser()
  })
  after(() => browser?.close())

  for (const [name, [{ files, setup }, typeCheck]] of Object.entries(APPS)) {
    describe(name, () => {
      let root
      let original
      let report
      let advice
      const t18n = (...args) =>
        spawnSync('node', ['node_modules/t18n/entries/bin.js', ...args], {
          cwd: root,
          encoding: 'utf8',
        })

      /** Builds the app, and gives what some steps find in it. */
      async function visit(use) {
        run(root, 'node', ['node_modules/vite/bin/vite.js', 'build'], { NODE_ENV: 'production' })
        const options = { host: '127.0.0.1', port: 0 }
        const server = await preview({
          root,
          configFile: false,
          logLevel: 'silent',
          preview: options,
        })
        const page = await browser.newPage()
        const errors = []
        page.on('pageerror', ({ message }) => errors.push(message))
        try {
          const open = async (locale) => {
            await page.goto('about:blank')
            await page.goto(`${server.resolvedUrls.local[0]}#${locale}`)
            await page.waitForSelector('footer')
          }
          const found = await use(page, open)
          expect(errors).to.eql([])
          return found
        } finally {
          await page.close()
          await server.close()
        }
      }

      /** The page as it starts, and after it has been used. */
      async function statesOf(page, read) {
        const first = await read()
        await page.click('#more')
        await page.click('#book')
        return [first, await read()]
      }

      async function markupOf(page) {
        const [html, ...others] = await page.evaluate(() => [
          document.getElementById('app').innerHTML,
          // biome-ignore lint/performance/useDomNodeTextContent: this is the text as it is laid out
          document.body.innerText,
          document.title,
          getComputedStyle(document.querySelector('#more b') ?? document.querySelector('#more'))
            .color,
        ])
        // The name of a scope comes from the component's source.
        const bare = html.replace(/<!--.*?-->/g, '').replace(/(data-v-|svelte-)\w+/g, '$1')
        // A line break in one of Svelte's texts becomes the space that it showed as.
        return [name === 'vue' ? bare : bare.replace(/\s+/g, ' '), ...others]
      }

      /** The words of plain English in the page's texts and attributes. */
      async function englishOf(page) {
        const shown = await page.evaluate(() => {
          const labelled = document.querySelectorAll('[title], [placeholder], [aria-label]')
          const labels = Array.from(
            labelled,
            (each) => each.title || each.placeholder || each.ariaLabel,
          )
          return [document.getElementById('app').textContent, document.title, ...labels].join(' ')
        })
        return shown.replace(NOT_TEXT, '').match(/(?<!\p{L})[A-Za-z]{3,}(?!\p{L})/gu)
      }

      before(async () => {
        root = installedProject(files, { tools: [name] })
        original = await visit(async (page, open) => {
          await open('en')
          return statesOf(page, () => markupOf(page))
        })
        expect(t18n('init').status).to.equal(0)
        const { stdout, stderr } = t18n('extract', '--json')
        report = JSON.parse(stdout)
        advice = stderr

        const config = readFileSync(join(root, 'vite.config.js'), 'utf8')
        const plugin = `import { t18n } from 't18n/vite'\n${config.replace('plugins: [', '$&t18n(), ')}`
        for (const [file, text] of Object.entries({ ...setup, 'vite.config.js': plugin })) {
          writeFileSync(join(root, file), text)
        }
        expect(t18n('pseudo').status).to.equal(0)
      })

      it('names the steps of the set-up until they are done, and then has nothing to do', () => {
        expect(advice).to.include("'t18n/vite'").and.include(`{ createI18n } from 't18n/${name}'`)
        const { stdout, stderr } = t18n('extract', '--json')
        expect([JSON.parse(stdout).messages, stderr]).to.eql([[], ''])
      })

      it('has no type error', () => {
        run(root, 'node', typeCheck)
      })

      it('shows what it showed, and no English in the pseudo-locale but what was listed', async () => {
        expect(report.left.map(({ text }) => text)).to.eql(['Upper berth'])
        await visit(async (page, open) => {
          await open('en')
          expect(await statesOf(page, () => markupOf(page))).to.eql(original)
          await open('en-XA')
          const listed = ['Upper', 'berth']
          expect(await statesOf(page, () => englishOf(page))).to.eql([listed, listed])

          // A prop's default and a state keep the language in which they were made.
          await open('en')
          await page.evaluate('setLocale("en-XA")')
          await page.click('#book')
          expect(await englishOf(page)).to.include.members(listed)
          expect(['Free', 'seats', ...listed]).to.include.members(await englishOf(page))
        })
      })
    })
  }
})
