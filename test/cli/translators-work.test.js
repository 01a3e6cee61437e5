import { cpSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { expect } from 'chai'
import { po } from '../files/support.js'
import { catalog, project, roundTrip, translatePo } from './support.js'

const RUSSIAN = 'n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2'
const SERBIAN = `nplurals=4; plural=n==1 ? 3 : ${RUSSIAN};`
const plural = (...texts) =>
  `#, c-format\nmsgid "%d file"\nmsgid_plural "%d files"\n${texts.map((text, at) => `msgstr[${at}] "${text}"`).join('\n')}`
const form = (name) => `"%d file"!pl[${name}]`
const gettext = (locale, entry, plurals) =>
  project({ 'i18n/en.pot': plural('', ''), [`i18n/${locale}.po`]: po(entry, { plurals }) })

describe('a file that is out with a translator', () => {
  const samples = ['1', '1.1'].flatMap((version) =>
    ['de.po', 'de.xlf'].map((file) => [version, file]),
  )
  for (const [version, file] of samples) {
    it(`still imports from ${file} of format ${version}, and keeps what was corrected since`, async () => {
      const work = project({})
      cpSync(fileURLToPath(new URL(`fixtures/exchange-${version}`, import.meta.url)), work.dir, {
        recursive: true,
      })
      work.edit('i18n/de.yml', 'Pries', 'Preis')
      work.edit(file, 'Eine Datei', 'Nur eine Datei')
      expect((await work.run('import', file)).status).to.equal(0)
      expect([work.t('de').price(), work.t('de').files(1)]).to.eql(['Preis', 'Nur eine Datei'])
      expect(await work.findings()).to.have.members([
        'MISSING_KEY de hello',
        'STALE_TRANSLATION de title',
        'LOCK_OUTDATED de',
      ])
    })
  }
})

describe('t18n import', () => {
  for (const [place, others] of [
    ["translator's comment", /^#[.,] t18n.*\n/gm],
    ['extracted comment', /^#,? t18n.*\n/gm],
    ['flag', /^#\.? t18n.*\n/gm],
  ]) {
    it(`keeps a correction where a tool has left the mark only as a ${place}`, async () => {
      const work = catalog({ en: 'price: Price\nb: B', de: 'price: Pries\nb: Be\n' })
      await work.run('export', '--out', 'out.po')
      work.edit('i18n/de.yml', 'Pries', 'Preis')
      translatePo(work, 'out.po', { b: 'Neu' })
      work.edit('out.po', others, '')
      await work.run('import', 'out.po')
      expect(work.read('i18n/de.yml')).to.equal('price: Preis\nb: Neu\n')
    })
  }

  it('takes the parts of two translators who shared one export', async () => {
    const work = catalog({ en: 'a: A\nb: B', de: 'a: Ah\nb: Be\n' })
    for (const [file, texts] of [
      ['1.po', { a: 'Eins' }],
      ['2.po', { b: 'Zwei' }],
    ]) {
      await work.run('export', '--out', file)
      translatePo(work, file, texts)
    }
    await work.run('import', '1.po', '2.po')
    expect(work.read('i18n/de.yml')).to.equal('a: Eins\nb: Zwei\n')
  })

  for (const format of ['po', 'xliff']) {
    it(`changes nothing for untouched ${format} whose source has an empty form`, async () => {
      const work = project({
        'i18n/en.json': '{"loop":"Loop","loop_one":"Loop one","loop_other":""}',
        'i18n/de.json': '{}',
        'i18n/ko.json': '{"loop":"반복"}',
      })
      const before = work.snapshot()
      await work.run('export', '--format', format, '--out', 'out')
      expect((await work.run('import', 'out')).status).to.equal(0)
      expect(work.snapshot()).to.include(before)
      expect(work.read(`out/ko.${format === 'po' ? 'po' : 'xlf'}`)).to.match(/[">]Loop["<]/)
    })
  }

  it("keeps the forms that i18next's bare key served when that key changes", async () => {
    const text = '{"a":"{{count}} x","a_one":"{{count}} y"}'
    const work = project({ 'i18n/en.json': text, 'i18n/de.json': text })
    await roundTrip(work, 'de', { 'a!pl[uncounted]': 'Einige' })
    expect([work.t('de').a(), work.t('de').a({ count: 5 })]).to.eql(['Einige', '5 x'])
  })

  it('reports a message that its file cannot hold, and imports the rest', async () => {
    const work = project({ 'i18n/en.json': '{"a":"A","n_one":"One","n_other":"Many"}' })
    const { status, stdout } = await roundTrip(work, 'de', { a: 'Ah', 'n!pl[other]': 'Viele' })
    expect([status, JSON.parse(work.read('i18n/de.json'))]).to.eql([1, { a: 'Ah' }])
    expect(stdout).to.match(/n was not imported.*CANNOT_STORE/)
  })

  it('reads extended Hangul in CP949', async () => {
    const text =
      'msgid ""\nmsgstr "Language: ko\\nContent-Type: text/plain; charset=CP949\\n"\n\nmsgctxt "a"\nmsgid "A"\nmsgstr "\x8c\x63\xb9\xe6\xc6\x52"\n'
    const work = catalog({ en: 'a: A' }, { 'ko.po': Buffer.from(text, 'latin1') })
    await work.run('import', 'ko.po')
    expect(work.t('ko').a()).to.equal('똠방힣')
  })
})

describe('a PO catalog with a rule of its own', () => {
  it('has no finding, and one unit for each msgstr, of which only the edited one changes', async () => {
    const work = gettext('sr', plural('%d a', '%d b', '%d "\n"c', 'Jedan'), SERBIAN)
    const before = work.read('i18n/sr.po')
    expect(await work.findings()).to.eql([])
    expect((await roundTrip(work, 'sr', { [form('few')]: '%{1} neu' })).status).to.equal(0)
    expect(work.read('i18n/sr.po')).to.equal(before.replace('%d b', '%d neu'))
    expect(work.read('out.po').match(/counts: .*/g)).to.have.members(
      ['1', '21, 31, 41, …', '2, 3, 4, …', '0, 5, 6, …'].map((counts) => `counts: ${counts}`),
    )
    expect(work.read('out.po') + work.read('i18n/t18n.lock')).not.to.include('$rule')
  })

  for (const [locale, rule, names, expected] of [
    ['sr', SERBIAN, ['one', 'few', 'other'], ['one', 'few', 'other', 'one']],
    ['fil', 'nplurals=2; plural=n>1;', ['one', 'other'], ['one', 'other']],
  ]) {
    it(`takes a new plural in ${locale}`, async () => {
      const work = gettext(locale, '', rule)
      const texts = Object.fromEntries(names.map((name) => [form(name), `%{1} ${name}`]))
      expect((await roundTrip(work, locale, texts)).status).to.equal(0)
      expect(work.read(`i18n/${locale}.po`)).to.include(
        plural(...expected.map((name) => `%d ${name}`)),
      )
    })
  }

  it('keeps the finished half of a plural when the other half comes in', async () => {
    const work = gettext('de', plural('Eine Datei', ''))
    await roundTrip(work, 'de', { [form('other')]: '%{1} Dateien' })
    expect(work.read('i18n/de.po')).to.include(plural('Eine Datei', '%d Dateien'))
  })

  it('asks for an absent last form, and adds it', async () => {
    const work = gettext('ru', plural('%d a', '%d b'), `nplurals=3; plural=${RUSSIAN};`)
    await work.run('export', '--missing', '--out', 'out.po')
    translatePo(work, 'out.po', { [form('many')]: '%{1} c' })
    await work.run('import', 'out.po')
    expect(work.read('i18n/ru.po')).to.include(plural('%d a', '%d b', '%d c'))
    expect(await work.findings()).to.eql([])
  })
})

describe('a blank translation', () => {
  it('is a finding, missing in coverage and in export --missing, also as one form', async () => {
    const work = catalog({
      en: "a: A\nb: { one: B, other: '%1 Bs' }\nc: C\nnone: ''\ncomma: ','",
      de: "a: ''\nb: { one: Be, other: '' }\nc: ' '\nnone: ''\ncomma: ' '",
      'de-AT': 'a: Servus',
    })
    expect(await work.findings()).to.eql(
      ['a', 'b', 'c'].map((key) => `EMPTY_TRANSLATION de ${key}`),
    )
    const [, de, austrian] = (await work.report()).coverage
    expect(de).to.include({ translated: 2, inherited: 0, missing: 3, percent: 40 })
    expect(austrian).to.include({ translated: 1, inherited: 2, missing: 2 })
    const { stdout } = await work.run('export', '--missing', '-l', 'de', '--out', 'out.po')
    expect(stdout).to.include('4 texts, 3 to translate')
    translatePo(work, 'out.po', { a: 'Ah', 'b[other]': '%1 Bes', c: 'Ce' })
    await work.run('import', 'out.po')
    expect(await work.findings()).to.eql([])
  })
})

describe('t18n check on gettext and i18next files', () => {
  const entry = (msgid, msgstr = '', msgctxt) =>
    `${msgctxt ? `msgctxt "${msgctxt}"\n` : ''}msgid "${msgid}"\nmsgstr "${msgstr}"\n\n`

  it("takes the source's empty msgstrs for its texts, and nobody else's", async () => {
    const work = project({
      'i18n/en.po': entry('Tea'),
      'i18n/de.po': entry('Tea', 'Tee'),
      'i18n/fr.po': entry('Tea'),
    })
    expect(await work.findings()).to.eql(['MISSING_KEY fr Tea'])
    expect(await work.findings('--default-locale', 'de')).to.include('MISSING_KEY en Tea')
  })

  for (const [title, rest] of [
    ['untranslated', entry('menu')],
    ['absent', ''],
  ]) {
    it(`finds no conflict where a msgid that is also a context is ${title}`, async () => {
      const work = project({
        'i18n/en.pot': entry('menu') + entry('Open', '', 'menu'),
        'i18n/de.po': entry('Open', 'Öffnen', 'menu') + rest,
      })
      expect(await work.findings()).to.eql(['MISSING_KEY de menu'])
      await roundTrip(work, 'de', { menu: 'Menü' })
      expect([await work.findings(), work.t('de')('menu.Open')]).to.eql([[], 'Öffnen'])
    })
  }

  it('spells a placeholder as the file does', async () => {
    const work = project({
      'i18n/en.pot': entry('Hi %s') + entry('By %(name)s'),
      'i18n/de.po': entry('Hi %s', 'Hallo') + entry('By %(name)s', 'Von %(nmae)s'),
    })
    const { stdout } = await work.run('check')
    expect(stdout)
      .to.include('leaves out %s,')
      .and.to.match(/uses %\(nmae\)s, .*mean %\(name\)s\?/)
  })

  it('takes keys that only look like plural forms for keys', async () => {
    const text = '{"link_one":"a","link_many":"b","reason":"c","reason_other":"d","kind_other":"e"}'
    const work = project({ 'i18n/en.json': text, 'i18n/ru.json': text, 'i18n/ja.json': text })
    expect(await work.findings()).to.eql([])
  })
})
