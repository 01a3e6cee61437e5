import { join } from 'node:path'
import { expect } from 'chai'
import { Catalog, FileLoader } from 't18n'
import { ref } from 'vue'
import { folder } from '../support/folders.js'
import { codes, failure, open, po } from './support.js'

describe('files in a named syntax', () => {
  it("take the loader's syntax before the catalog's", () => {
    const dir = folder({ 'en.json': '{ "a": "{n} | %1" }' })
    const read = (syntax) =>
      new Catalog(new FileLoader(dir, { syntax }), { syntax: 'icu' }).i18n('en').t.a(2)
    expect([undefined, 'vue', 't18n'].map(read)).to.eql(['2 | %1', '%1', '{n} | 2'])
  })

  it('refuse an unknown syntax', () => {
    const error = failure(() => new FileLoader(folder(), { syntax: 'ICU' }))
    expect(error.message).to.include('one of t18n, icu')
  })

  for (const syntax of ['icu', 'vue', 'rails']) {
    it(`are left as they are written under ${syntax}`, () => {
      const json = { a_one: '$t(b)', a_other: '{{count, number}}', b: 'b', b_male: 'c' }
      const dir = folder({
        'en.json': JSON.stringify(json),
        'de.po': po('msgid "a"\nmsgstr "%s 5%d"'),
      })
      const loader = new FileLoader(dir, { syntax })
      expect([{ ...loader.load('en') }, loader.load('de').a]).to.eql([json, '%s 5%d'])
    })
  }

  for (const [name, text, key, line] of [
    ['de/shop.json', '{\n"cart": {\n"a": "{n"}}', 'shop.cart.a', 3],
    ['de.yml', 'de:\n  b: B\n  a: "{n"', 'a', 3],
    ['de.po', '\nmsgctxt "menu"\nmsgid "a"\nmsgstr "{n"', 'menu.a', 2],
  ]) {
    it(`name the line of a broken message in ${name}`, () => {
      const files = { [name]: text, 'z.de.yml': 'z: Z' }
      const { t, dir, warnings } = open(files, { locale: 'de', syntax: 'icu' })
      t(key)
      expect(warnings).to.have.length(1)
      expect(warnings[0]).to.include({ code: 'INVALID_MESSAGE', file: join(dir, name), line })
    })
  }
})

describe("Lingui's PO files", () => {
  const explicit = (id, text) => `#. js-lingui-explicit-id\nmsgid "${id}"\nmsgstr "${text}"\n`
  const entries = (post, verb) =>
    `msgid "Post"\nmsgstr "${post}"\n\nmsgctxt "verb"\nmsgid "Post"\nmsgstr "${verb}"\n`
  const files = {
    'en.po': po(
      [
        'msgid "{0, plural, one {# day} other {# days}}"\nmsgstr ""\n',
        entries('', ''),
        ...[...'abcdef'].map((id) => explicit(`nav.${id}${id}`, `Text ${id}`)),
        explicit('nav.blank', ''),
      ].join('\n'),
    ),
    'de.po': po(entries('Beitrag', '')),
    'fr.po': po(entries('', 'Publier')),
  }
  const { catalog } = open(files, { syntax: 'icu' })

  it('give the msgid for an empty English msgstr, unless it is an explicit id', () => {
    const { t } = catalog.i18n('de')
    expect(t('{0, plural, one {# day} other {# days}}', 2)).to.equal('2 days')
    expect([t('nav.aa'), t('nav.blank')]).to.eql(['Text a', '[nav.blank]'])
  })

  it('keep the contexts of a msgid apart', () => {
    const both = ({ t }) => [t('Post'), t('Post', { context: 'verb' })]
    expect(both(catalog.i18n('de'))).to.eql(['Beitrag', 'Post'])
    expect(both(catalog.i18n('fr'))).to.eql(['Post', 'Publier'])
  })
})

describe('a file in another syntax, without the option', () => {
  const json = (text) => ({ 'en.json': JSON.stringify({ z: 'Z', a: text, b: text }, null, 1) })

  for (const [syntax, files] of [
    ['icu', json('{n, plural, one {a} other {b}}')],
    ['icu', json('On {day, date, short}')],
    ['icu', { 'en.po': '\n\nmsgid "{0, select, other {a}}"\nmsgstr ""' }],
    ['vue', json('no apples | one apple | {count} apples')],
    ['vue', json('See @:nav.home')],
    ['vue', json("ann{'@'}example.com")],
    ['rails', { 'en.yml': 'en:\n  z: Z\n  a: "%<price>.2f"' }],
    ['rails', { 'en.yml': 'en:\n  z: Z\n  a: :other.key' }],
    ['i18next', { 'en.json': '{\n"a_0": "a", "a_1": "b",\n"a_2": "{{count}} c" }' }],
  ]) {
    it(`gets one warning that names ${syntax}`, () => {
      const { warnings } = open(files)
      expect(codes(warnings)).to.eql(['FOREIGN_SYNTAX'])
      expect(warnings[0].message).to.include(`syntax: '${syntax}'`)
      expect(warnings[0].line).to.equal(3)
      expect(open(files, { syntax: 't18n' }).warnings).to.eql([])
    })
  }

  it('gets none for what works as it is', () => {
    const texts = [
      '{name}',
      '{{n, number}}',
      'Page {n} | Shop',
      'Inbox | {count}',
      '{n|number} of {n}',
    ]
    for (const text of [
      ...texts,
      'a | %{count} b',
      'a | {{count}} b',
      'ann@example.com: hi',
      ':-)',
    ]) {
      expect(open(json(text)).warnings, text).to.eql([])
    }
    const tagged = 'a: !!icu "{n, plural, other {#}}"\nb: "{{n}}"\nc: [":a.b"]'
    expect(open({ 'en.yml': tagged }).warnings).to.eql([])
  })
})

describe('a FileLoader', () => {
  it("works inside Vue's ref", () => {
    const { value } = ref(new FileLoader(folder({ 'en.yml': 'a: A' })))
    expect([value.available(), value.load('en').a]).to.eql([['en'], 'A'])
  })
})
