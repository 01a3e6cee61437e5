// Untidy apps go from no translation through init and extract to a production build, in Chromium.
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { preview } from 'vite'
import { launchBrowser } from '../support/browser.js'
import { run } from '../support/commands.js'
import { installedProject } from '../support/package.js'
import { NEXT_APP } from './extract/next-app.js'
import { VITE_APP } from './extract/vite-app.js'
import { build, hydrated, nextProject, nextStart, visitor } from './next/app.js'

const t18n = (project, ...args) => run(project, 'node_modules/.bin/t18n', args)

function edit(project, name, change) {
  writeFileSync(join(project, name), change(readFileSync(join(project, name), 'utf8')))
}

/** The markup under an element, and all the text that a person sees or hears. */
const look = (page, selector) =>
  page.evaluate((own) => {
    const root = document.querySelector(own).cloneNode(true)
    for (const each of root.querySelectorAll('script, next-route-announcer, [hidden]'))
      each.remove()
    const head = [document.title, document.querySelector('[name=description]')?.content ?? '']
    const texts = [...root.querySelectorAll('*')].flatMap((element) => [
      ...['title', 'placeholder', 'aria-label'].map((name) => element.getAttribute(name) ?? ''),
      ...[...element.childNodes].map((node) => (node.nodeType === Node.TEXT_NODE ? node.data : '')),
    ])
    return {
      head,
      html: root.innerHTML.replace(/<!--.*?-->/g, ''),
      text: [...head, ...texts].join(' '),
    }
  }, selector)

const markupOf = (views) => views.map(({ head, html }) => ({ head, html }))
const wordsOf = (texts) =>
  [...new Set(texts.join(' ').match(/(?<!\p{L})[A-Za-z]{3,}(?!\p{L})/gu))].sort()

/** Nothing is in English but the listed texts, and some words that are no text of the app's. */
function expectOnly(views, left, others) {
  const listed = left.map(({ text }) => text)
  expect(wordsOf(views.map(({ text }) => text))).to.eql(wordsOf([...listed, others]))
}

describe('t18n extract on whole apps', () => {
  let browser
  before(async () => {
    browser = await launchBrowser()
  })
  after(() => browser?.close())

  async function visit(url, locale, drive) {
    const { page, problems } = await visitor(browser, locale)
    await page.goto(url)
    const views = await drive(page)
    await page.context().close()
    expect(problems.filter((problem) => !problem.includes('404'))).to.eql([])
    return views
  }

  it('translates a Vite React app', async () => {
    const packages = [
      'react',
      'react-dom',
      'vite',
      'typescript',
      '@types/react',
      '@types/react-dom',
    ]
    const project = installedProject(VITE_APP, { packages })
    async function drive(page) {
      await page.waitForFunction(() => document.title)
      const first = await look(page, '#root')
      await page.click('#more')
      await page.click('#coupon')
      await page.waitForSelector('[role=alert]')
      return [first, await look(page, '#root')]
    }
    async function show(...locales) {
      run(project, 'node', ['node_modules/typescript/bin/tsc'])
      run(project, 'node', ['node_modules/vite/bin/vite.js', 'build'])
      const options = { root: project, configFile: false, preview: { host: '127.0.0.1', port: 0 } }
      const server = await preview(options)
      try {
        return await Promise.all(
          locales.map((locale) => visit(server.resolvedUrls.local[0], locale, drive)),
        )
      } finally {
        await server.close()
      }
    }
    const [before] = await show('en')

    t18n(project, 'init')
    expect(t18n(project, 'extract', '--dry-run'))
      .to.include("'t18n/vite'")
      .and.include('<I18nProvider')
    const { left } = JSON.parse(t18n(project, 'extract', '--json'))
    edit(
      project,
      'vite.config.js',
      (code) => `import { t18n } from 't18n/vite'\n${code.replace('[]', '[t18n()]')}`,
    )
    edit(project, 'src/main.tsx', (code) =>
      [
        '/// <reference types="t18n/vite" />',
        "import { load } from 'virtual:t18n/client'",
        "import { I18nProvider } from 't18n/react'",
        code.replace(
          '<App />',
          '<I18nProvider load={load} locales={navigator.languages}><App /></I18nProvider>',
        ),
      ].join('\n'),
    )
    expect(t18n(project, 'extract')).to.match(/There is no text to rewrite\. 2 left\.$/)
    t18n(project, 'pseudo')

    const [after, pseudo] = await show('en', 'en-XA')
    expect(markupOf(after)).to.eql(markupOf(before))
    expectOnly(pseudo, left, 'Ann Nachtzug npm start')
  })

  it('translates a Next app with both kinds of component', async () => {
    const project = nextProject(NEXT_APP)
    async function drive(page) {
      await hydrated(page, '#more')
      const first = await look(page, 'body')
      await page.click('#more')
      await page.click('#book')
      await page.waitForFunction(() => document.querySelector('output')?.textContent.includes('2'))
      return [first, await look(page, 'body')]
    }
    async function show(...locales) {
      build(project, 'turbopack')
      const site = await nextStart(project, '127.0.0.1')
      try {
        return await Promise.all(locales.map((locale) => visit(site.origin, locale, drive)))
      } finally {
        await site.stop()
      }
    }
    const [before] = await show('en')

    t18n(project, 'init')
    expect(t18n(project, 'extract', '--dry-run')).to.include('withT18n')
    mkdirSync(join(project, 'app/[locale]'))
    for (const name of ['layout.tsx', 'page.tsx']) {
      renameSync(join(project, 'app', name), join(project, 'app/[locale]', name))
    }
    writeFileSync(join(project, 'proxy.ts'), "export { proxy } from 't18n/next/proxy'\n")
    edit(
      project,
      'next.config.ts',
      () =>
        "import { withT18n } from 't18n/next/config'\nexport default withT18n({}, { locales: ['en', 'en-XA'] })\n",
    )
    edit(project, 'app/[locale]/layout.tsx', (code) =>
      `import { I18nProvider } from "t18n/next";\n${code}export { generateStaticParams } from "t18n/next";\n`.replace(
        '        {children}',
        '        <I18nProvider>{children}</I18nProvider>',
      ),
    )
    const { left } = JSON.parse(t18n(project, 'extract', '--json'))
    expect(t18n(project, 'extract')).to.match(/There is no text to rewrite\. 1 left\.$/)
    t18n(project, 'pseudo')

    const [after, pseudo] = await show('en', 'en-XA')
    expect(markupOf(after)).to.eql(markupOf(before))
    expect(before[1].text.match(/Groups must call ahead/g), 'from each side').to.have.length(2)
    expectOnly(pseudo, left, '')
  })
})
