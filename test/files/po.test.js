import { expect } from 'chai'
import { FileLoader } from 't18n'
import { folder } from '../support/folders.js'
import { HOSTS } from '../syntaxes/hosts.js'
import { codes, numberedPlural, open, po, refusal } from './support.js'

const read = (entries, { locale = 'de', ...header } = {}) =>
  open({ [`${locale}.po`]: po(entries, header) }, { locale })

/** The text of one entry with these flags, called with these arguments. */
const show = (flags, msgstr, ...args) =>
  read(`#, ${flags}\nmsgid "a"\nmsgstr "${msgstr}"`).t.a(...args)

describe('PO files', () => {
  it('makes keys of the msgids, dots and all', () => {
    const { t } = read(
      'msgid ""\n"Done. "\n"Go on?"\nmsgstr "Fertig."\n" Weiter?"\n\nmsgid "constructor"\nmsgstr "K"',
    )
    expect([t('Done. Go on?'), t.constructor()]).to.deep.equal(['Fertig. Weiter?', 'K'])
    expect(t.$keys).not.to.include('')
  })

  it('merges the domains of LC_MESSAGES at the root, unless a pattern says otherwise', () => {
    const files = { 'de/LC_MESSAGES/app.po': po('msgid "Hello"\nmsgstr "Hallo"') }
    expect(open(files, { locale: 'de' }).t('Hello')).to.equal('Hallo')
    const pattern = '{locale}/LC_MESSAGES/{namespace}.po'
    expect(open(files, { locale: 'de', pattern }).t.app.Hello()).to.equal('Hallo')
  })

  it('leaves out fuzzy, obsolete and untranslated entries', () => {
    const { t, warnings } = read(
      [
        '#, c-format, fuzzy\n#| msgid "old"\nmsgid "a"\nmsgstr "A"',
        'msgid "b"\nmsgstr ""',
        'msgid "c"\nmsgid_plural "cs"\nmsgstr[0] ""\nmsgstr[1] ""',
        '#, fuzzy\n#~ msgid "d"\n#~ msgstr "D"',
        '# not fuzzy\nmsgid "e"\nmsgstr "E"',
      ].join('\n\n'),
    )
    expect([...'abcde'].filter((key) => t[key].$translated)).to.deep.equal(['e'])
    expect(warnings).to.deep.equal([])
  })

  it("reads all of C's escapes", () => {
    expect(show('', String.raw`\t\"\\n\a\303\244\x21\042`)).to.equal('\t"\\n\x07ä!"')
  })

  it('leaves out a NUL byte, and names its entry', () => {
    const { t, warnings } = read('# \0\nmsgid "a"\nmsgstr "x\0y\0"\n\nmsgid "b"\nmsgstr "B"')
    expect([t.a(), t.b()]).to.eql(['xy', 'B'])
    expect(warnings.map(({ code, line, column }) => [code, line, column])).to.eql([
      ['NUL_BYTE', 8, 10],
    ])
    expect(warnings[0].message).to.include('"a"')
  })

  it('refuses a NUL byte outside any text, as msgfmt does, and a file in UTF-32', () => {
    expect(refusal('en.po', po('msgid "a"\nmsgstr "A"\n\0')).message).to.include('NUL byte')
    const wide = Uint32Array.from(po('msgid "a"\nmsgstr "A"'), (char) => char.charCodeAt(0))
    expect(refusal('en.po', Buffer.from(wide.buffer)).message).to.include('UTF-32')
  })

  it('lets the last of two entries win, and names both lines', () => {
    const { t, warnings } = read('msgid "a"\nmsgstr "1"\nmsgid "a"\nmsgstr "2"')
    expect(t.a()).to.equal('2')
    expect(warnings[0].message).to.match(/line 6.*line 8/)
  })

  it('keeps __proto__ as data', () => {
    const { t } = read('msgctxt "__proto__"\nmsgid "x"\nmsgstr "X"')
    expect([t('__proto__.x'), t('x', { context: '__proto__' }), {}.x]).to.deep.equal([
      'X',
      'X',
      undefined,
    ])
  })

  describe('with placeholders', () => {
    it('fills those of printf in order, by position and by name', () => {
      expect(show('c-format', '%s: %d%% (%lu)', 'A', 5, 7)).to.equal('A: 5% (7)')
      expect(show('c-format', '%2$s %1$s%s0', 'A', 'B')).to.equal('B AA0')
      expect(show('python-format', '%(name)s %(n).2f', { name: 'A', n: 1.5 })).to.equal('A 1,50')
    })

    it('leaves one that has no argument as it is written', () => {
      expect(show('c-format', '%s of %d: %.2f%%', 'A')).to.equal('A of %d: %.2f%')
      expect(show('python-brace-format', '{} {name} {}')).to.equal('{} {name} {}')
    })

    for (const [where, host] of Object.entries(HOSTS)) {
      it(`keeps the spelling of each form, context and file, ${where}`, async () => {
        const dir = folder({
          'de/LC_MESSAGES/a.po': po(
            [
              'msgid "a"\nmsgid_plural "as"\nmsgstr[0] "%d in %s"\nmsgstr[1] "%2$s: %1$d"',
              'msgctxt "x"\nmsgid "%d"\nmsgstr "<%i"',
              'msgctxt "a"\nmsgid "b"\nmsgstr "%u"',
            ].join('\n\n'),
          ),
          'de/LC_MESSAGES/b.po': po('msgid "c"\nmsgstr "%s"\n\nmsgid "d"\nmsgstr "%{1}"'),
        })
        const t = await host(dir, {}, 'de')
        expect(t.a.$data()).to.eql({ one: '%d in %s', other: '%2$s: %1$d' })
        expect([t.x['%d'](), t('%d'), t('a.b'), t.c(), t.d()]).to.eql([
          '<%i',
          '%d',
          '%u',
          '%s',
          '%{1}',
        ])
        const filters = { on: 'global_escape_html', off: 'variables' }
        expect((await host(dir, { filters }, 'de')).x['%d'](5)).to.equal('&lt;%i')
      })
    }

    it('fills a name with dots, from a key of that name or from an object', () => {
      expect(show('python-format', '%(user.name)s', { 'user.name': 'A' })).to.equal('A')
      expect(show('', '%(user.name)s %(größe)s', { user: { name: 'A' }, größe: 'L' })).to.equal(
        'A L',
      )
    })

    it("fills Python's braces where the entry is flagged so", () => {
      expect(show('python-brace-format', '{0} {name} %s {{', 'A', { name: 'B' })).to.equal(
        'A B %s {',
      )
    })

    it('finds them without a flag, but not in prose, dates or URLs', () => {
      expect(show('', '%s hat %d', 'A', 2)).to.equal('A hat 2')
      for (const text of ['100% sicher', '%d.%m.%Y', '/a%20dose', '/%d0%90']) {
        expect(show('', text, 'A', 'B')).to.equal(text)
      }
      expect(show('no-c-format', '5%d %%', 1)).to.equal('5%d %%')
    })

    it('warns that padding is lost', () => {
      const { t, warnings } = read('#, c-format\nmsgid "a"\nmsgstr "%02d:%02d"')
      expect([t.a(9, 5), codes(warnings)]).to.deep.equal(['9:5', ['INEXACT_PLACEHOLDER']])
    })
  })

  describe('with contexts', () => {
    const menu = 'msgctxt "menu"\nmsgid "Open"\nmsgstr "Öffnen"\n'

    it('reaches an entry as a branch and by an argument', () => {
      const { t } = read(`${menu}msgid "Open"\nmsgstr "Offen"`)
      expect([t.menu.Open(), t('Open', { context: 'menu' })]).to.deep.equal(['Öffnen', 'Öffnen'])
      expect([t('Open'), t('Open', { context: 'door' })]).to.deep.equal(['Offen', 'Offen'])
    })

    it('gives the msgid for a context that has no entry', () => {
      expect(read(menu).t('Open', { context: 'door' })).to.equal('Open')
    })

    it('loses nothing when a msgid is spelled like a context', () => {
      const { t } = read(`${menu}msgid "menu"\nmsgstr "Menü"`)
      expect([t.menu(), t('menu.Open')]).to.deep.equal(['Menü', 'Öffnen'])
    })
  })

  describe('with plurals', () => {
    function formsFor(locale, plurals, counts) {
      const { t, warnings } = read(numberedPlural(Number(/\d/.exec(plurals))), { locale, plurals })
      expect(warnings).to.deep.equal([])
      return counts.map((count) => t('%d file', count).split(':')[1]).join('')
    }
    const russian =
      'n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2'

    it('maps the forms to categories, and fractions to the form for 2 or to a spare one', () => {
      expect(formsFor('ru', `nplurals=3; plural=${russian};`, [0, 1, 2, 11, 21, 1.5])).to.equal(
        '201201',
      )
      expect(formsFor('ru', `nplurals=4; plural=${russian};`, [5, 1.5])).to.equal('23')
    })

    it("follows the file's rule where it departs from CLDR's for a few counts", () => {
      expect(formsFor('fr', 'nplurals=2; plural=n != 1', [0, 1, 2, 1e6])).to.equal('1011')
      expect(formsFor('en', 'nplurals=2; plural=n>1', [0, 1, 2])).to.equal('001')
      expect(formsFor('ja', 'nplurals=2; plural=!(n == 1)', [0, 1, 2])).to.equal('101')
      const latvian = 'nplurals=3; plural=n%10==1 && n%100!=11 ? 0 : n != 0 ? 1 : 2'
      expect(formsFor('lv', latvian, [0, 1, 10, 11, 21])).to.equal('20110')
    })

    it("follows the file's rule where it departs from CLDR's for ever", () => {
      expect(formsFor('ru', 'nplurals=2; plural=n != 1', [1, 2, 21, 1.5])).to.equal('0111')
      expect(formsFor('fil', 'nplurals=2; plural=n > 1', [0, 1, 2, 25, 1.5])).to.equal('00111')
      const serbian = `nplurals=4; plural=n==1 ? 3 : ${russian}`
      expect(formsFor('sr', serbian, [1, 2, 5, 21, 1_000_001])).to.equal('31200')
      expect(formsFor('en', 'nplurals=2; plural=n == 700', [1, 700, 701])).to.equal('010')
    })

    it('gives a plural a rule of its own only where it needs one', () => {
      const formsIn = (locale) =>
        new FileLoader(folder({ [`${locale}.po`]: po(numberedPlural(2)) })).load(locale)['%d file']
          .value
      expect(formsIn('fr')).not.to.have.property('$rule')
      expect(formsIn('ru')).to.have.all.keys('1', 'other', '$rule')
    })

    it('shows the first form in place of an absent one, as gettext does, with a warning', () => {
      const plurals = `nplurals=3; plural=${russian};`
      const { t, warnings } = read(numberedPlural(2), { locale: 'ru', plurals })
      expect([1, 2, 5].map((n) => t('%d file', n))).to.deep.equal(['1:0', '2:1', '5:0'])
      expect(codes(warnings)).to.deep.equal(['INCOMPLETE_PLURAL'])
    })

    it('does without a last form that only fractions get', () => {
      for (const last of ['', 'msgstr[3] ""']) {
        const plurals = `nplurals=4; plural=${russian};`
        const { t, warnings } = read(numberedPlural(3) + last, { locale: 'ru', plurals })
        expect([t('%d file', 5), t('%d file', 1.5), warnings]).to.deep.equal(['5:2', '1,5:1', []])
      }
    })

    it('assumes two forms without a header, as gettext does, and refuses to guess at three', () => {
      expect(read(numberedPlural(2), { plurals: '' }).t('%d file', { count: 2 })).to.equal('2:1')
      const error = refusal('en.po', po(numberedPlural(3), { plurals: '' }))
      expect(error.message).to.include('no Plural-Forms')
    })

    it('leaves out a half-translated entry, with a warning', () => {
      const { t, warnings } = read('msgid "a"\nmsgid_plural "as"\nmsgstr[0] "A"\nmsgstr[1] ""')
      expect([t.a.$translated, codes(warnings)]).to.deep.equal([false, ['INCOMPLETE_PLURAL']])
    })

    for (const rule of ['process.exit(1)', 'n ? 1', '(n', 'n', 'n / 0', '('.repeat(9999)]) {
      it(`refuses the rule ${rule.slice(0, 20)}`, () => {
        const error = refusal(
          'en.po',
          po(numberedPlural(2), { plurals: `nplurals=2; plural=${rule};` }),
        )
        expect(error).to.include({ code: 'INVALID_PO', line: 1 })
        expect(error.message).to.include('Plural-Forms')
      })
    }
  })

  describe('with empty msgstrs', () => {
    const entries = (pairs) =>
      Object.entries(pairs)
        .map(([id, text]) => `msgid "${id}"\nmsgstr "${text}"\n`)
        .join('\n')
    const shown = (locale, text, key = 'Tea') => open({ [`${locale}.po`]: text }, { locale }).t(key)
    const plural = 'msgid "%d cup"\nmsgid_plural "%d cups"\nmsgstr[0] ""\nmsgstr[1] ""'

    it('shows the msgids of an English file, as Django keeps one', () => {
      const text = po(`${entries({ Tea: '' })}\n${plural}`, { plurals: '' })
      const { t, warnings } = open(
        { 'en/LC_MESSAGES/django.po': text, 'de.po': text },
        { locale: 'de' },
      )
      expect([t('Tea'), t.Tea.$locale, t('%d cup', 2), warnings]).to.eql([
        'Tea',
        'en',
        '2 cups',
        [],
      ])
    })

    it('shows those of a file that repeats its msgids, as Lingui does, or that says it is the source', () => {
      const copies = { 'Guten Tag': 'Guten Tag', 'Bis bald': 'Bis bald', 'Zur Kasse': 'Zur Kasse' }
      expect(shown('de', po(entries({ ...copies, Tee: '' })), 'Tee')).to.equal('Tee')
      const header = 'msgid ""\nmsgstr "X-Source-Language: de\\n"\n\n'
      expect(shown('de', header + entries({ Tee: '' }), 'Tee')).to.equal('Tee')
      expect(shown('en', header + entries({ Tee: '' }), 'Tee')).to.equal('[Tee]')
    })

    it('lets those of any other file fall back', () => {
      expect(shown('de', po(entries({ Tea: '', OK: 'OK' })))).to.equal('[Tea]')
      expect(shown('en-GB', po(entries({ Tea: '' })))).to.equal('[Tea]')
      expect(shown('en', po(entries({ Tee: '', Ja: 'Yes', Nein: 'No' })), 'Tee')).to.equal('[Tee]')
      expect(shown('en', po(entries({ 'shop.tea': '' })), 'shop.tea')).to.match(/\[.*tea\]/)
    })
  })

  describe('with a template for the source language', () => {
    const template = po(
      '#, c-format\nmsgid "Hi, %s"\nmsgstr ""\n\nmsgid "%d file"\nmsgid_plural "%d files"\nmsgstr[0] ""\nmsgstr[1] ""',
      { charset: 'CHARSET', plurals: 'nplurals=INTEGER; plural=EXPRESSION;' },
    )

    it('shows the msgids for what is not translated', () => {
      const files = { 'messages.en.pot': template, 'de.po': po('msgid "Hi, %s"\nmsgstr ""') }
      const { t } = open(files, { locale: 'de' })
      expect([t('Hi, %s', 'Ann'), t('%d file', 1), t('%d file', 2)]).to.deep.equal([
        'Hi, Ann',
        '1 file',
        '2 files',
      ])
    })

    it('ignores a template that lies beside a translation', () => {
      const files = {
        'de/LC_MESSAGES/app.po': po('msgid "Hi, %s"\nmsgstr "Hallo, %s"'),
        'de/LC_MESSAGES/app.pot': template,
      }
      expect(open(files, { locale: 'de' }).t('Hi, %s', 'Ann')).to.equal('Hallo, Ann')
    })
  })

  for (const [entry, line] of [
    ['msgid "a"\nmsgstr "never closed\nmsgid "b"\nmsgstr "B"', 7],
    ['msgid "a"\nmsgstr "Say "hi" now"', 7],
    ['msgid "a"\nmsgtsr "A"', 7],
    ['msgid "a"\n\nmsgid "b"\nmsgstr "B"', 8],
    ['msgid "a"\nmsgid_plural "as"\nmsgstr[1] "A"', 8],
    ['msgid "a"', 6],
    ['<<<<<<< HEAD', 6],
  ]) {
    it(`gives the line for ${JSON.stringify(entry)}`, () => {
      expect(refusal('en.po', po(entry))).to.include({ code: 'INVALID_PO', line })
    })
  }
})
