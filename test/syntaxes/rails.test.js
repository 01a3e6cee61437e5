import { expect } from 'chai'
import { Catalog, FileLoader } from 't18n'
import { browserT } from '../compile/support/browser-runtime.js'
import { folder } from '../support/folders.js'

const FILES = {
  'en.yml': `en:
  hi: "%{name} has %{count}: 100%% %1 {{name}}"
  title_html: <b>%{name}</b>
  note: { html: "<i>%{name}</i>", xhtml: "<i>%{name}</i>" }
  cats_html: { one: <b>One</b>, other: "<b>%{count}</b> of %{name}" }
  link: :hi
  cats: :cats_html
  quoted: ":hi"
  order: [:year, :month]
  same: :note
  again: :"same"
  list: :order
  loop:
    inner: :loop
`,
  'both.yml': 'en:\n  only: English\nde:\n  only: Deutsch\n  hi: Hallo\n"no": { only: Norsk }',
  'fr.yml': 'fr:\n  only: Français\npt-BR:\n  only: Português',
}

describe('the syntax rails', () => {
  const loader = () => new FileLoader(folder(FILES), { syntax: 'rails' })
  const name = '<Ann>'

  for (const [where, open] of Object.entries({
    'on a server': (locale) => new Catalog(loader(), { onWarning: expect.fail }).i18n(locale).t,
    compiled: (locale) => browserT(locale, loader()),
  })) {
    describe(where, () => {
      let t
      before(async () => {
        t = await open('en')
      })

      it("fills Ruby's placeholders, and no others", () => {
        expect(t.hi(1200, { name })).to.equal('<Ann> has 1200: 100% %1 {{name}}')
      })

      it('takes html and …_html keys for HTML', () => {
        expect([t.title_html({ name }), t.note.html({ name }), t.cats_html(2, { name })]).to.eql([
          '<b>&lt;Ann&gt;</b>',
          '<i>&lt;Ann&gt;</i>',
          '<b>2</b> of &lt;Ann&gt;',
        ])
        expect(t.note.xhtml({ name })).to.equal('<i><Ann></i>')
      })

      it('follows a symbol to a message, a branch or a list', () => {
        expect([t.link(1, { name }), t.cats(1)]).to.eql([t.hi(1, { name }), '<b>One</b>'])
        expect([t.again.html({ name: 'a' }), t.list[1]()]).to.eql(['<i>a</i>', ':month'])
        expect(t.loop.inner.inner.$keys).to.eql([])
      })

      it('leaves a quoted text and the items of a list alone', () => {
        expect([t.quoted(), t.order.$data()]).to.eql([':hi', [':year', ':month']])
      })

      it('reads files with several locales', async () => {
        const readers = await Promise.all(['de', 'no', 'fr', 'pt-BR'].map(open))
        expect(readers.map((each) => each.only())).to.eql([
          'Deutsch',
          'Norsk',
          'Français',
          'Português',
        ])
        expect([t.only(), readers[0].link()]).to.eql(['English', 'Hallo'])
      })
    })
  }

  it('is followed by a folder whose catalog names it', () => {
    const catalog = new Catalog(folder({ 'all.yml': FILES['both.yml'] }), { syntax: 'rails' })
    expect(catalog.i18n('de').t.only()).to.equal('Deutsch')
  })

  it("formats as Ruby's sprintf does, in every locale", async () => {
    const dir = folder({ 'de.yml': 'de:\n  m: "%<price>.2f %<id>05d"' })
    const server = new Catalog(dir, { syntax: 'rails' }).i18n('de').t
    for (const t of [server, await browserT('de', dir, { syntax: 'rails' })]) {
      expect(t.m({ price: 1234.5, id: 42 })).to.equal('1234.50 00042')
    }
  })

  it('takes keys that only look like locales for keys', () => {
    const dir = folder({ 'en.yml': 'id:\n  label: ID\nto:\n  label: To' })
    expect(new FileLoader(dir, { syntax: 'rails' }).available()).to.eql(['en'])
  })
})
