import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { project, roundTrip } from '../cli/support.js'
import { po } from './support.js'

const ENTRY = po('msgid "Tea"\nmsgstr "Tee"')

function inFolder(files) {
  return project(
    Object.fromEntries(Object.entries(files).map(([name, text]) => [`i18n/${name}`, text])),
  )
}

/** The message of each skipped file, by its path in the folder. */
async function skipped(work, ...flags) {
  const { findings } = await work.report(...flags)
  const own = findings.filter(({ code }) => code === 'SKIPPED_FILE')
  return Object.fromEntries(own.map(({ file, message }) => [file.split('i18n/').at(-1), message]))
}

describe('check: files that are not loaded', () => {
  const cases = [
    ['de.xlf', '<xliff/>', 't18n import'],
    ['de.mo', 'x', 'msgunfmt'],
    ['de.properties', 'tea=Tee', '"formats"'],
    ['messages_pt_BR.properties', 'tea=Chá', '"formats"'],
    ['values-de/strings.xml', '<resources/>', '"formats"'],
    ['de.ts', 'export default {}', '"formats"'],
    ['de.yml.txt', 'tea: Tee', 'Rename it to de.yml'],
    ['german.yml', 'tea: Tee', 'names no locale'],
    ['german/shop.yml', 'cart: Korb', 'names no locale'],
    ['messages_fr.json', '{"own": "Thé"}', 'such as fr.json'],
    ['models.yml', 'fr:\n  user: Compte', 'models.fr.yml'],
    ['django.po', ENTRY.replace('"Content', '"Language: de\\n"\n"Content'), 'django.de.po'],
    ['deu.yml', 'tea: Tee', 'ask for "de"'],
    ['hyw.yml', 'tea: [', "defineLocale('hyw'"],
    ['both.yml', 'en:\n  x: X\nen-GB:\n  x: X', 'several locales'],
  ]
  for (const [name, text, remedy] of cases) {
    it(`names ${name}`, async () => {
      const found = await skipped(
        inFolder({ 'en.yml': 'tea: Tea', 'en/shop.yml': 'cart: Cart', [name]: text }),
      )
      expect(found).to.have.keys(name)
      expect(found[name]).to.include(remedy)
    })
  }

  it('names a file that misses the pattern, and a link that leads nowhere', async () => {
    const work = inFolder({ 'shop.en.yml': 'tea: Tea', 'de.yml': 'own: Tee' })
    symlinkSync('gone.yml', join(work.dir, 'i18n/shop.fr.yml'))
    const found = await skipped(work, '--pattern', '{namespace}.{locale}.yml')
    expect(found['de.yml']).to.include('does not fit the pattern')
    expect(found['shop.fr.yml']).to.include('leads nowhere')
  })

  it('names them when there is no other file', async () => {
    const { status, stderr } = await inFolder({ 'de.xlf': '<xliff/>' }).run('check')
    expect(status).to.equal(2)
    expect(stderr).to.include('de.xlf').and.include('t18n import')
  })

  it('is silent on what real projects keep beside their translations', async () => {
    const work = inFolder({
      'en.yml': 'title: Tea\nname: Name',
      'app.yml': 'host: localhost',
      'api.json': '{"url": "/v1"}',
      'faq.yml': 'faq:\n  why: Because',
      'how-to.yml': 'step: One',
      'config.yml': 'id:\n  kind: uuid',
      'package.json': '{"name": "words", "version": "1.0.0", "type": "module"}',
      'en.old.yml': 'title: Old',
      'README.md': '',
      'index.ts': '',
      'en.js': '',
      // Excalidraw, Mastodon, Discourse and Django
      'percentages.json': '{"en": 100, "kab-KAB": 76}',
      'defaultMessages.json': '[{"path": "a.js"}]',
      'whitelist_de.json': '[]',
      'names.yml': 'aa:\n  name: Afar\n  nativeName: Afaraf\nen:\n  name: English',
      'plurals.rb': '',
      'django.pot': ENTRY,
      'de/LC_MESSAGES/django.po': ENTRY,
      'de/LC_MESSAGES/django.mo': 'x',
      'de_CH/formats.py': '',
    })
    expect(await skipped(work)).to.deep.equal({})
  })
})

describe('a root key of the same language', () => {
  for (const [locale, root] of [
    ['de-DE', 'de'],
    ['tr', 'tr-TR'],
    ['nb', '"no"'],
  ]) {
    it(`stays ${root} in ${locale}.yml through import and normalize`, async () => {
      const name = `${locale}.yml`
      const work = inFolder({ 'en.yml': 'en:\n  a: A\n  b: B\n', [name]: `${root}:\n  b: Two\n` })
      await roundTrip(work, locale, { a: 'One' })
      await work.run('normalize')
      expect(work.read(`i18n/${name}`)).to.equal(`${root}:\n  a: One\n  b: Two\n`)
      expect(await work.findings()).to.deep.equal([])
    })
  }
})
