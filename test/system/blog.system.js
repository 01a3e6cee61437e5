// Set T18N_SCREENSHOTS to a folder to keep a picture of the page that each test ends on.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect } from 'chai'
import { launchBrowser } from '../support/browser.js'

describe('The blog, in Chromium', () => {
  let server
  let browser
  let baseURL
  let page

  before(async () => {
    const script = fileURLToPath(new URL('../../examples/blog/server.js', import.meta.url))
    const env = { ...process.env, PORT: '0' }
    server = spawn(process.execPath, [script], { env, stdio: ['ignore', 'pipe', 'inherit'] })
    const [line] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')])
    expect(String(line)).to.include('http://127.0.0.1:')
    baseURL = /http\S+/.exec(line)[0]
    browser = await launchBrowser()
  })

  afterEach(async function () {
    const folder = process.env.T18N_SCREENSHOTS
    const name = `${this.currentTest.title.replace(/\W+/g, '-')}.png`
    if (folder) await page.screenshot({ path: join(folder, name), fullPage: true })
    await page?.close()
  })

  after(async () => {
    server?.kill()
    await browser?.close()
  })

  async function visit(locale, path = '/', width = 1100) {
    page = await browser.newPage({ baseURL, locale, viewport: { width, height: 720 } })
    return page.goto(path)
  }
  const texts = (selector) => page.locator(selector).allInnerTexts()
  const attribute = (selector, name) => page.locator(selector).getAttribute(name)
  const follow = (selector) => Promise.all([page.waitForEvent('load'), page.click(selector)])

  it("speaks the browser's language", async () => {
    const response = await visit('pl-PL')
    expect(response.headers()['content-language']).to.equal('pl')
    expect(await page.title()).to.equal('Między językami')
    expect(await texts('form strong')).to.deep.equal(['4 wpisy'])
    expect(await texts('.facts li')).to.include.members([
      '14 października 2025',
      'Urodziła się w 1815 roku',
      'Urodził się w 1874 roku',
    ])
    expect(await page.innerText('footer')).to.match(/Start serwera: (teraz|.* temu)/)
  })

  it("writes dates as the reader's region does, and remembers a chosen region", async () => {
    await visit('en-GB')
    expect(await texts('time')).to.include('14 October 2025')
    await page.goto('/set?locale=en-US')
    expect(await texts('time')).to.include('October 14, 2025')
    await page.goto('/set?locale=en-AU')
    expect(await texts('time')).to.include('14 October 2025')
    expect(await attribute('html', 'lang')).to.equal('en')
  })

  it('gives the best version of each post', async () => {
    await visit('fi-FI')
    expect(await texts('h2')).to.deep.equal([
      'The notes that outgrew the book',
      'Sense for sense in Baghdad',
      'Cała biblioteka jednego tłumacza',
      'Hello · Cześć · مرحبا',
    ])
    expect(await texts('.badge')).to.deep.equal(['Not translated yet'])
  })

  it('switches to Arabic, right to left, and remembers', async () => {
    await visit('en-GB')
    expect(await attribute('html', 'dir')).to.equal('ltr')
    await follow('header a[lang=ar]')
    await page.goto('/')
    expect(await attribute('html', 'lang')).to.equal('ar')
    expect(await attribute('html', 'dir')).to.equal('rtl')
    expect(await texts('.facts li')).to.include('بلغتين')
    expect(await attribute('article [lang=pl]', 'dir')).to.equal('ltr')
    const [brand, menu] = await Promise.all(
      ['.brand', 'header nav'].map((selector) => page.locator(selector).boundingBox()),
    )
    expect(brand.x).to.be.above(menu.x)
  })

  it('limits the list by language', async () => {
    await visit('pl', '/set?locale=en&lang_limit=en+ar')
    expect(await texts('form strong')).to.deep.equal(['3 posts'])
    await page.uncheck('[value=en]')
    await page.uncheck('[value=ar]')
    await follow('button')
    expect(await texts('form strong')).to.deep.equal(['4 posts'])
    await page.check('[value=ar]')
    await follow('button')
    expect(await texts('h2'))
      .to.have.length(3)
      .and.include('معنى بمعنى في بغداد')
    expect((await page.goto('/posts/boy')).status()).to.equal(200)
  })

  it('links neighbours, and stays on the post when the language changes', async () => {
    await visit('en', '/posts/ada-lovelace')
    expect(await texts('[rel=next]')).to.deep.equal([])
    await follow('[rel=prev]')
    expect(await attribute('[rel=next]', 'href')).to.equal('/posts/ada-lovelace')
    await follow('header a[lang=ar]')
    expect(await texts('h1')).to.deep.equal(['معنى بمعنى في بغداد'])
  })

  it('fits a phone', async () => {
    await visit('pl', '/', 360)
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).to.equal(360)
  })

  it('ignores odd settings, and translates its 404', async () => {
    await visit('pl', '/set?locale=../x&lang_limit=<b>&back=/elsewhere')
    expect(page.url()).to.equal(`${baseURL}/`)
    expect(await texts('form strong')).to.deep.equal(['4 wpisy'])
    expect((await page.goto('/posts/nothing')).status()).to.equal(404)
    expect(await texts('h1')).to.deep.equal(['Nie ma takiej strony'])
  })
})
