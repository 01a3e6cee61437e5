// The declaration map and the language server, in the programs that people use them with.
import { existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { run } from '../support/commands.js'
import { blocksOf, root } from '../support/examples.js'
import { folder } from '../support/folders.js'
import { tarball } from '../support/package.js'
import { FILES, shop } from './editors/shop.js'
import { definitionsIn5, definitionsIn7 } from './editors/typescript.js'
import { packageExtension, startVsCode } from './editors/vscode.js'
import { yarn4In } from './packaged/managers.js'

const reader = (dir) => (name) => readFileSync(join(dir, name), 'utf8')

describe('Go to Definition, with the declaration map alone', () => {
  const cases = [
    ['t.c|art.title', 'i18n/en.yml:1 cart'],
    ['t.cart.t|itle()', 'i18n/en.yml:2 title'],
    ['t.cart.i|tems(2)', 'i18n/en.yml:4 items'],
    ['t.cart.t|otal', 'i18n/en.yml:7 total'],
    ['t.m|ail.sent', 'i18n/en/mail.json:1 '],
    ['t.mail.s|ent', 'i18n/en/mail.json:2 sent'],
    ['t.mail.l|etter', 'i18n/en/mail.json:3 letter'],
    ['t.menu.O|pen', 'i18n/en/menu.po:5 Open'],
    ['t.o|k', /^src\/t18n\.d\.ts:\d+ ok$/],
    ['t.s|ave', /^src\/t18n\.d\.ts:\d+ save$/],
  ]
  const places = cases.map(([place]) => place)
  let dir
  before(() => {
    dir = shop({
      'i18n/en/mail.json':
        '\uFEFF{\r\n"smile": "😀", "sent": "Sent",\r\n"letter_one": "A", "letter_other": "B" }',
      'i18n/en/menu.po': 'msgid "Close"\nmsgstr "Close"\n\n# A verb\nmsgid "Open"\nmsgstr "Open"\n',
      'src/all.ts': `import { t } from 't18n'\nexport default [${places.join().replaceAll('|', '')}]\n`,
    })
  })

  for (const [version, definitions] of Object.entries({ 5: definitionsIn5, 7: definitionsIn7 })) {
    it(`opens the translation file at the key in TypeScript ${version}`, async () => {
      const found = await definitions(dir, 'src/all.ts', places)
      for (const [at, [place, expected]] of cases.entries()) {
        expect(found[at].join(), place)[typeof expected === 'string' ? 'equal' : 'match'](expected)
      }
    })
  }
})

describe('Neovim, set up as the manual says', () => {
  it('underlines, creates a key, hovers, jumps, lists the references and renames', () => {
    const dir = shop()
    const read = reader(dir)
    const blocks = blocksOf(reader(root)('docs/guides/editors.md'))
    const [setup, forOldVersions] = blocks.filter(({ language }) => language === 'lua')
    const home = folder({ 'init.lua': forOldVersions.code + setup.code })
    const script = join(root, 'test/system/editors/neovim.lua')
    const args = ['--headless', '-n', '-i', 'NONE', '-u', join(home, 'init.lua')]
    run(dir, 'nvim', [...args, '-c', `luafile ${script}`], { HOME: home })

    const { hover, references, ...seen } = JSON.parse(read('seen.json'))
    expect(seen).to.eql({
      underlined: 't.cart.empty',
      action: 'Create the key cart.empty in en',
      definition: 'i18n/en.yml total: "Total: %{sum}"',
    })
    expect(hover).to.include('en  Total: %{sum}\nde  Summe: %{sum}\nfr  Montant : %{sum}')
    expect(references).to.have.members([
      'i18n/en.yml:7',
      'i18n/de.yml:6',
      'i18n/fr.yml:7',
      'src/cart.ts:7',
    ])
    expect(read('src/cart.ts')).to.include('t.checkout.sum({ sum })')
    expect(read('i18n/fr.yml')).to.include('checkout:\n  sum: "Montant : %{sum}"')
    expect(read('i18n/en.yml')).to.include('  empty: Empty\n')
    run(dir, 'npx', ['t18n', 'check', '--fail-on', 'error'])
    run(dir, 'npx', ['t18n', 'types', '--check'])
  })
})

describe('VS Code, with the packaged extension', () => {
  let dir, read, page, stop
  before(async () => {
    dir = shop({
      't18n.config.js': `import { writeFileSync } from 'node:fs'
        writeFileSync('.has-run', '')
        console.log('A config may print.')
        export default { dir: 'i18n', src: 'src' }`,
    })
    rmSync(join(dir, '.has-run'))
    read = reader(dir)
    ;({ page, stop } = await startVsCode(dir, packageExtension()))
  })
  afterEach(async function () {
    const { state } = this.currentTest
    if (state === 'failed' && process.env.T18N_SCREENSHOT)
      await page.screenshot({ path: process.env.T18N_SCREENSHOT })
  })
  after(() => stop?.())

  const press = (keys) => page.keyboard.press(keys)
  /** The editor shows a space as a no-break space, which `hasText` takes as equal. */
  const shown = (selector, hasText) => page.locator(selector, { hasText }).first().waitFor()
  const line = (text) => shown('.view-line', text)
  const goTo = (place) => pick(`${place}`, place.split(':')[0])
  async function pick(typed, row) {
    await press('Control+P')
    await page.locator('.quick-input-box input').fill(typed)
    await shown('.quick-input-list .monaco-list-row.focused', row)
    await press('Enter')
    await page.locator('.quick-input-widget').waitFor({ state: 'hidden' })
  }
  const command = (name) => pick(`>${name}`, name)
  async function saved(name, text) {
    for (let tries = 0; tries < 600 && !read(name).includes(text); tries++)
      await page.waitForTimeout(100)
    expect(read(name)).to.include(text)
  }
  async function rename(from, to) {
    await press('F2')
    await page.waitForFunction((name) => document.activeElement.value === name, from)
    await page.locator('.rename-input').fill(to)
    await press('Enter')
  }

  it('runs no config until the workspace is trusted, and then shows the hints', async () => {
    await page.getByRole('button', { name: /No, I don't trust/ }).click()
    await goTo('cart.ts:7:13')
    await line('t.cart.total')

    expect(existsSync(join(dir, '.has-run'))).to.equal(false)

    await command('Manage Workspace Trust')
    await page
      .getByRole('button', { name: /^Trust\b/ })
      .first()
      .click()
    await goTo('cart.ts:7:13')
    await line(/t\.cart\.title\(\)\s*Your\scart,/)
    await line(/count\)\s*%\{count\}\sitems,/)
    expect(existsSync(join(dir, '.has-run'))).to.equal(true)
  })

  it("shows each locale's text on hover", async () => {
    await command('Close Other Editors in Group')
    await command('Show or Focus Hover')
    await shown('.monaco-hover', /de\s+Summe:\s%\{sum\}/)
    // This is how the picture in the manual is made.
    const clip = { x: 298, y: 35, width: 600, height: 276 }
    if (process.env.T18N_PICTURE) await page.screenshot({ path: process.env.T18N_PICTURE, clip })
    await press('Escape')
  })

  it('goes to the key in the YAML, to which TypeScript and the server both lead', async () => {
    await command('Go to Definition')
    await shown('.tab.active', 'en.yml')
    await shown('.statusbar-item', 'Ln 7, Col 3')
  })

  it('underlines a mistake as it is typed, and renews the hints of other files', async () => {
    await goTo('de.yml:2:10')
    await page.keyboard.type('Hallo %1, ')
    await page.locator('.squiggly-error').waitFor()
    await command('Revert File')
    await page.locator('.squiggly-error').waitFor({ state: 'detached' })
    await goTo('en.yml:2:19')
    await page.keyboard.type(' today')
    await press('Control+S')
    await goTo('cart.ts:7:13')
    await line(/Your\scart\stoday/)
  })

  it('renames a key in every file, and leaves a variable to TypeScript', async () => {
    await rename('total', 'amount')
    await saved('i18n/fr.yml', 'amount:')
    await saved('src/cart.ts', 't.cart.amount({ sum })')
    await saved('src/t18n.d.ts', 'amount:')
    await goTo('cart.ts:3:27')
    await rename('count', 'size')
    await line(/'cart.items',\ssize/)
  })

  it('completes a path, and creates a key that is not there', async () => {
    await goTo('cart.ts:10')
    await page.keyboard.type("t('cart.")
    await shown('.suggest-widget .monaco-list-row', 'amount')
    await page.keyboard.type("empty')")
    await press('Escape')
    await goTo('cart.ts:10:10')
    await command('Quick Fix')
    await shown('.action-widget .monaco-list-row.focused', 'Create the key cart.empty')
    await press('Enter')
    await line(/cart.empty'\)\s*Empty/)
  })
})

describe("VS Code, in a workspace of Yarn's Plug'n'Play", () => {
  it("starts the server from Yarn's archive, for a package below the top", async () => {
    const shopFiles = Object.entries(FILES).map(([name, text]) => [`shop/${name}`, text])
    const dir = folder({
      ...Object.fromEntries(shopFiles),
      'package.json': '{ "private": true, "workspaces": ["shop"] }',
      'shop/package.json': '{ "name": "shop", "type": "module" }',
      'yarn.lock': '',
    })
    yarn4In(dir)('workspace', 'shop', 'add', `t18n@file:${tarball()}`)
    const { page, stop } = await startVsCode(dir, packageExtension())
    try {
      await page.getByRole('button', { name: /Yes, I trust/ }).click()
      for (const name of ['shop', 'src', 'cart.ts'])
        await page.getByRole('treeitem', { name, exact: true }).click()
      await page.locator('.view-line', { hasText: /t\.cart\.title\(\)\s*Your\scart/ }).waitFor()
    } finally {
      await stop()
    }
  })
})
