import { expect } from 'chai'
import { buildSync } from 'esbuild'
import { runModule } from '../support/catalogs.js'
import { root } from '../support/examples.js'
import { folder } from '../support/folders.js'

const place = JSON.stringify(folder({ 'en.yml': 'title: From a folder' }))

const PROGRAM = `
  import { Catalog, I18n, MemoryLoader, Typed } from 't18n/runtime'
  const loader = new MemoryLoader({ en: { bold: new Typed('markdown', '**Bold**') } })
  const { t } = new Catalog(loader).i18n('en')
  let title
  try {
    title = new I18n('en', ${place}).t.title()
  } catch (error) {
    title = error.code
  }
  console.log([t.bold(), t.yes.$or('no word'), title].join())`

const WITH_POWERS = '<p><strong>Bold</strong></p>,Yes,From a folder'

describe('The Catalog of t18n/runtime', () => {
  it('has no Markdown, base words or folders by itself', () => {
    expect(runModule(PROGRAM)).to.match(/\*\*Bold\*\*.*,no word,INVALID_OPTION$/)
  })

  for (const entry of ['t18n', 't18n/express', 't18n/web', 't18n/postgres']) {
    it(`has them in a program that imports ${entry}`, () => {
      expect(runModule(`import '${entry}'\n${PROGRAM}`)).to.equal(WITH_POWERS)
    })
  }

  it('has them in a bundle that imports t18n, and uses nothing of it', () => {
    const outfile = `${folder()}/app.mjs`
    const stdin = { contents: `import 't18n'\n${PROGRAM}`, resolveDir: root }
    buildSync({ stdin, bundle: true, platform: 'node', format: 'esm', outfile })
    expect(runModule(`import ${JSON.stringify(outfile)}`)).to.equal(WITH_POWERS)
  })

  it('renders Markdown though it was made before t18n was imported', () => {
    const output = runModule(`
      import { I18n, MemoryLoader, Typed } from 't18n/runtime'
      const { t } = new I18n('en', new MemoryLoader({ en: { bold: new Typed('markdown', '**Bold**') } }))
      await import('t18n')
      console.log(t.bold())`)
    expect(output).to.equal('<p><strong>Bold</strong></p>')
  })
})
