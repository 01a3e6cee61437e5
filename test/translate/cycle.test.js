import { fileURLToPath } from 'node:url'
import { expect } from 'chai'
import { catalog, runIn, translatePo } from '../cli/support.js'
import { po } from '../files/support.js'
import { checkStories } from './stories.js'
import { manyKeys, shout, withEngine } from './support.js'

/** `a` is a person's, and `b` and `c` a machine's. */
async function started(settings) {
  const work = withEngine(
    { 'i18n/en.yml': 'a: One\nb: Two\nc: Three\n', 'i18n/de.yml': '# Note\na: Eins\nc: ""\n' },
    settings,
  )
  const { stdout } = await work.translate()
  expect(stdout).to.equal('de: 1 message added, 1 updated in i18n/de.yml.\n')
  return work
}

const marked = (work) =>
  [...work.read('i18n/t18n.lock').matchAll(/^de (\S+) \w+ (machine|mixed)/gm)].map(
    ([, key, mark]) => `${key} ${mark}`,
  )

describe("t18n translate and people's texts", () => {
  it('loses none, whatever people, merges and an unruly engine do', () => checkStories(2))

  it('renews only its own stale texts, and the others with --stale', async () => {
    const work = await started()
    work.edit('i18n/de.yml', 'THREE', 'Drei')
    await work.run('lock')
    work.write('i18n/en.yml', 'a: First\nb: Second\nc: Third\n')
    await work.translate()
    expect(work.read('i18n/de.yml')).to.equal('# Note\na: Eins\nc: "Drei"\nb: SECOND\n')
    const { stdout } = await work.translate('--stale')
    expect(stdout).to.include('2 updated in i18n/de.yml.\n  a was "Eins"\n  c was "Drei"\n')
    expect([marked(work).length, await work.findings()]).to.eql([3, []])
  })

  it("adds the forms that a person's plural lacks, and never renews that plural", async () => {
    const work = withEngine({
      'i18n/en.yml': 'n: !!pl { one: "%1 cat", other: "%1 cats" }\n',
      'i18n/pl.yml': 'n: !!pl\n  one: "%1 kot"\n  few: ""\n  other: "%1 kota"\n',
    })
    await work.translate()
    expect(work.sent()).to.eql(['2 cats', '5 cats'])
    expect([1, 2, 5].map((count) => work.t('pl').n(count))).to.eql(['1 kot', '2 CATS', '5 CATS'])
    work.edit('i18n/en.yml', /cat/g, 'dog')
    await work.translate()
    expect([work.sent(), await work.findings()]).to.eql([[], ['STALE_TRANSLATION pl n']])
  })

  it('takes a fuzzy PO entry for a stale text of a person', async () => {
    const work = withEngine({
      'i18n/en.pot': po('msgid "Open"\nmsgstr ""\n\nmsgid "Shut"\nmsgstr ""\n'),
      'i18n/de.po': po(
        '#, fuzzy\nmsgid "Open"\nmsgstr "Auf"\n\n#, fuzzy\nmsgid "Shut"\nmsgstr ""\n',
      ),
    })
    await work.translate()
    expect(work.sent()).to.eql(['Shut'])
    expect((await work.translate('--stale')).stdout).to.include('Open was "Auf"')
  })

  it('sends nothing for a key whose place a person has used in another way', async () => {
    const de = '{ "a": { "x": "Text" }, "item_other": "Anderes" }'
    const work = withEngine({
      'i18n/en.json': '{ "a": "A", "item_one": "Item", "item_other": "Items", "b": "Bee" }',
      'i18n/de.json': de,
    })
    const { status, stdout } = await work.translate()
    expect([status, work.sent()]).to.eql([1, ['Bee']])
    expect(stdout).to.include('differ in shape').and.include('item was not translated')
    expect(JSON.parse(work.read('i18n/de.json'))).to.eql({ ...JSON.parse(de), b: 'BEE' })
  })

  it('keeps what is edited while it waits for the engine', async () => {
    const work = withEngine({
      'i18n/en.yml': 'a: One\nb: Two\nc: Three\nd: Four\n',
      'i18n/de.yml': 'x: Old\n',
    })
    work.answer = ({ texts }) => {
      work.write('i18n/de.yml', '# Mine\nx: New\na: Eins\n')
      work.write('i18n/en.yml', 'a: One\nb: Second\nd: Four\n')
      return texts.map(shout)
    }
    const { status, stdout } = await work.translate()
    expect([status, work.read('i18n/de.yml')]).to.eql([0, '# Mine\nx: New\na: Eins\nd: FOUR\n'])
    expect([marked(work), stdout.includes('3 messages changed during the run')]).to.eql([
      ['d machine'],
      true,
    ])
  })

  it('waits with its texts while a file is half edited', async () => {
    const work = withEngine({ 'i18n/en.yml': manyKeys(60), 'i18n/de.yml': 'k0: Eins\n' })
    work.answer = ({ texts }) => {
      work.write('i18n/de.yml', work.requests.length === 1 ? 'k0: "Ein' : 'k0: "Einer"\n')
      return texts.map(shout)
    }
    expect((await work.translate()).stdout).to.include('59 messages added')
    expect(work.t('de').k0()).to.equal('Einer')
  })

  for (const [name, files, before, after, shown] of [
    [
      'a text that becomes a plural',
      'yml',
      'n: Cats',
      'n: !!pl { one: A cat, other: Some cats }',
      'SOME CATS',
    ],
    [
      'a plural that becomes a text',
      'yml',
      'n: !!pl { one: A cat, other: Some cats }',
      'n: Cats',
      'CATS',
    ],
    [
      'a text that becomes Markdown',
      'yml',
      'n: Cats',
      'n: !!markdown_inline "*Cats*"',
      '<em>CATS</em>',
    ],
    [
      'a plural that gains a form',
      'yml',
      'n: !!pl { one: A cat, other: Cats }',
      'n: !!pl { 0: None, one: A cat, other: Cats }',
      'NONE',
    ],
    [
      'a plural that loses a form',
      'yml',
      'n: !!pl { 0: None, one: A cat, other: Cats }',
      'n: !!pl { one: A cat, other: Cats }',
      'CATS',
    ],
    [
      'a text that becomes a plural',
      'json',
      '{ "n": "Cats" }',
      '{ "n_one": "A cat", "n_other": "Some cats" }',
      'SOME CATS',
    ],
    [
      'a plural that becomes a text',
      'json',
      '{ "n_one": "A cat", "n_other": "Some cats" }',
      '{ "n": "Cats" }',
      'CATS',
    ],
  ]) {
    it(`renews ${name}, in .${files}`, async () => {
      const work = withEngine({ [`i18n/en.${files}`]: before })
      await work.translate('-l', 'de')
      work.write(`i18n/en.${files}`, after)
      const { stdout } = await work.translate()
      expect([String(work.t('de').n(0)), await work.findings()], stdout).to.eql([shown, []])
    })
  }
})

describe("the mark of a machine's text", () => {
  it('is counted apart, is a finding on request, and makes the lock file version 1.1', async () => {
    const work = await started()
    expect((await work.run('check')).stdout).to.match(
      /translated {2}machine.*\n.*\nde +3 +2 .*No findings/s,
    )
    expect(work.read('i18n/t18n.lock')).to.include('\nversion 1.1\n')
    const strict = await started({ rules: { MACHINE_TRANSLATION: 'warning' } })
    expect(await strict.findings()).to.eql(['MACHINE_TRANSLATION de c', 'MACHINE_TRANSLATION de b'])
  })

  it('ends with an edit or with lock --accept, and then the file is version 1 again', async () => {
    const work = await started()
    await work.run('lock')
    expect(marked(work)).to.eql(['b machine', 'c machine'])
    work.edit('i18n/de.yml', 'TWO', 'Zwei')
    expect((await work.run('lock', '--accept', 'c')).stdout).to.include(
      '1 translation recorded, 1 accepted',
    )
    expect(work.read('i18n/t18n.lock')).to.include('\nversion 1\n').and.not.include('machine')
  })

  it('is exported as a draft, and ends only when that comes back finished', async () => {
    const work = await started()
    const { stdout } = await work.run('export', '--machine', '--out', 'de.po')
    expect(stdout).to.include('2 texts, 0 to translate, 2 to review')
    await work.run('import', 'de.po', '--fuzzy')
    expect(marked(work)).to.eql(['b machine', 'c machine'])
    translatePo(work, 'de.po', { b: 'TWO' })
    await work.run('import', 'de.po')
    expect(marked(work)).to.eql(['c machine'])
  })

  it('ends with an import also if the source has changed meanwhile', async () => {
    const work = await started()
    await work.run('export', '--out', 'de.po')
    translatePo(work, 'de.po', { b: 'TWO' })
    work.edit('i18n/en.yml', 'Two', 'Second')
    await work.run('import', 'de.po')
    expect([marked(work), await work.findings()]).to.eql([
      ['c machine'],
      ['STALE_TRANSLATION de b'],
    ])
  })

  it("gives way to a translator's text that was out while the machine filled the gap", async () => {
    const work = withEngine({ 'i18n/en.yml': 'a: One\n' })
    await work.run('export', '-l', 'de', '--out', 'de.po')
    await work.translate('-l', 'de')
    translatePo(work, 'de.po', { a: 'Eins' })
    expect([(await work.run('import', 'de.po')).status, work.t('de').a(), marked(work)]).to.eql([
      0,
      'Eins',
      [],
    ])
  })

  it('is read from a file of version 1.1', async () => {
    const frozen = fileURLToPath(new URL('fixtures/lock-1.1', import.meta.url))
    const { findings, coverage } = JSON.parse((await runIn(frozen, 'check', '.', '--json')).stdout)
    expect(findings.map(({ code, key }) => [code, key])).to.eql([['STALE_TRANSLATION', 'renewed']])
    expect(coverage[1]).to.include({ translated: 4, machine: 3, stale: 1 })
    expect((await runIn(frozen, 'translate', '.', '--dry-run')).stdout).to.include(
      '1 message to translate',
    )
  })
})

describe('a run of t18n translate', () => {
  it('tells the engine the key, the comment, the glossary and nearby translations', async () => {
    const glossary = {
      berth: { de: 'Liege', 'de-AT': 'Bett', pl: 'kuszetka' },
      Nightjet: 'Nightjet',
      other: 'x',
    }
    const work = withEngine(
      {
        'i18n/en.yml':
          'train:\n  seat: Seat\n  # A button.\n  # Keep it short.\n  book: Book a Berth on Nightjet %{id}\n',
        'i18n/de.yml': 'train:\n  seat: Sitz\n',
      },
      { translate: { context: 'Night trains', glossary } },
    )
    await work.translate()
    expect(work.requests[0]).to.include({ from: 'en', to: 'de', context: 'Night trains' })
    expect(work.requests[0].notes[0].split('\n')).to.eql([
      'Key: train.book',
      'Comment: A button. Keep it short.',
      'Tag 1 is %{id}',
      'Glossary: "berth" = "Liege"',
      'Glossary: "Nightjet" = "Nightjet"',
      'Nearby: "Seat" = "Sitz"',
    ])
  })

  for (const [name, text] of [
    ['en.json', '{\n  /* A verb. */\n  "Open": "Open"\n}'],
    [
      'en.pot',
      po('#. A verb.\n#: src/a.js:1\n#, c-format\nmsgctxt "menu"\nmsgid "Open"\nmsgstr ""\n'),
    ],
  ]) {
    it(`finds the comment in ${name}`, async () => {
      const work = withEngine({ [`i18n/${name}`]: text })
      await work.translate('-l', 'de')
      expect(work.requests[0].notes[0]).to.match(/\nComment: A verb\.$/)
    })
  }

  it('says on the second try what was wrong, and writes a good reply', async () => {
    const work = withEngine({ 'i18n/en.yml': 'a: Hi %{name}\nb: Bye\n' })
    work.reply = (text) => (work.requests.length === 1 ? 'Hallo' : shout(text))
    expect((await work.translate('-l', 'de')).status).to.equal(0)
    expect(work.requests[1].notes).to.have.length(1)
    expect(work.requests[1].notes[0]).to.include('refused, since the reply lacks %{name}')
    expect(work.t('de').a({ name: 'Ann' })).to.equal('HI Ann')
  })

  it('sends nothing that check would refuse in any translation', async () => {
    const work = withEngine({ 'i18n/en.yml': 'a: Hi %{name|nope}\nb: Bye\n' })
    const { status, stdout } = await work.translate('-l', 'de')
    expect([status, work.sent(), stdout.includes('check would report UNKNOWN_PIPE')]).to.eql([
      1,
      ['Bye'],
      true,
    ])
  })

  it('saves each batch, and goes on from there after an error', async () => {
    const work = withEngine({ 'i18n/en.yml': manyKeys(70) })
    work.reply = (text) => {
      if (work.requests.length === 1) return shout(text)
      throw new Error(`out of order after ${work.read('i18n/de.yml').split('\n').length - 1}`)
    }
    const { status, stderr } = await work.translate('-l', 'de')
    expect([status, stderr]).to.eql([
      2,
      't18n: error: The function translate.engine failed: Error: out of order after 50 [ENGINE_FAILED]\n',
    ])
    work.reply = shout
    await work.translate()
    expect(work.sent()).to.have.length(20)
  })

  it("refuses a catalog that is in another library's syntax", async () => {
    const work = withEngine({
      'i18n/en.json': '{ "a": "{n, plural, one {# cat} other {# cats}}" }',
    })
    const { status, stderr } = await work.translate('-l', 'de')
    expect([status, stderr.includes('[FOREIGN_SYNTAX]'), work.sent()]).to.eql([2, true, []])
  })

  it('sends nothing of an ignored key, not even as a nearby translation', async () => {
    const files = {
      'i18n/en.yml': 'a: One\nsecret1: Two\nsecret2: Three\n',
      'i18n/de.yml': 'secret1: Zwei\n',
    }
    const work = withEngine(files, { translate: { ignore: 'secret*' } })
    await work.translate()
    expect(work.requests.map(({ texts, notes }) => [texts, notes])).to.eql([[['One'], ['Key: a']]])
  })

  it('leaves to a language what its region inherits', async () => {
    const work = withEngine({ 'i18n/en.yml': 'a: One\n' })
    await work.translate('-l', 'es-MX,es,en-GB')
    expect(work.requests.map(({ to }) => to)).to.eql(['es'])
  })

  it('counts with --dry-run, and needs an engine for more', async () => {
    const work = catalog({ en: 'a: Hi %{name}\nb: Bye\n' })
    const before = work.snapshot()
    const { stdout } = await work.run('translate', '-l', 'de', '--dry-run')
    expect(stdout).to.equal(
      'de: 2 messages to translate: 2 texts, 17 characters.\nNothing was sent.\n',
    )
    const { status, stderr } = await work.run('translate', '-l', 'de')
    expect([status, stderr.includes('[NO_ENGINE]'), work.snapshot()]).to.eql([2, true, before])
  })

  for (const [translate, args, message] of [
    [{}, [], 'Name a locale with --locale'],
    [{}, ['-l', 'en'], 'en is the source language'],
    [{}, ['-l', 'en-XA'], 'is a pseudo-locale'],
    [{ apiKey: 'secret' }, ['-l', 'de'], 'A key is read from the environment'],
    [
      { url: 'http://me:secret@localhost' },
      ['-l', 'de'],
      '"translate.url" must be an http or https address',
    ],
    [{ glossary: { a: 1 } }, ['-l', 'de'], '"translate.glossary" must be'],
  ]) {
    it(`says: ${message}`, async () => {
      const { status, stderr } = await withEngine(
        { 'i18n/en.yml': 'a: A' },
        { translate },
      ).translate(...args)
      expect(status).to.equal(2)
      expect(stderr).to.include(message).and.not.include('secret')
    })
  }
})
