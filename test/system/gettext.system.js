import { execFileSync } from 'node:child_process'
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { Catalog } from 't18n'
import { numberedPlural, po } from '../files/support.js'
import { folder } from '../support/folders.js'

const SLAVIC = 'n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2'

/** Rules that projects use, among them old and mistaken ones that CLDR does not have. */
const RULES = [
  ['ja', 1, '0'],
  ['ja', 2, 'n != 1'],
  ['de', 2, '(n != 1)'],
  ['fr', 2, '(n > 1)'],
  ['fr', 3, '(n == 0 || n == 1) ? 0 : n != 0 && n % 1000000 == 0 ? 1 : 2'],
  ['es', 3, 'n == 1 ? 0 : n != 0 && n % 1000000 == 0 ? 1 : 2'],
  ['pt', 2, '(n != 1)'],
  ['tr', 2, '(n > 1)'],
  ['fil', 2, '(n > 1)'],
  ['fil', 2, 'n != 1 && n != 2 && n != 3 && (n % 10 == 4 || n % 10 == 6 || n % 10 == 9)'],
  ['is', 2, '(n != 1)'],
  ['is', 2, '(n%10!=1 || n%100==11)'],
  ['mk', 2, 'n==1 || n%10==1 ? 0 : 1'],
  ['mk', 3, 'n%10==1 ? 0 : n%10==2 ? 1 : 2'],
  ['ru', 3, SLAVIC],
  ['ru', 2, '(n != 1)'],
  ['sr', 4, `n==1 ? 3 : ${SLAVIC}`],
  ['hr', 3, SLAVIC],
  ['pl', 3, 'n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2'],
  ['cs', 3, '(n==1) ? 0 : (n>=2 && n<=4) ? 1 : 2'],
  ['cs', 3, SLAVIC],
  ['sk', 3, '(n==1) ? 1 : (n>=2 && n<=4) ? 2 : 0'],
  ['lt', 3, 'n%10==1 && n%100!=11 ? 0 : n%10>=2 && (n%100<10 || n%100>=20) ? 1 : 2'],
  ['lv', 3, '(n%10==1 && n%100!=11 ? 0 : n != 0 ? 1 : 2)'],
  ['ro', 3, 'n==1 ? 0 : (n==0 || (n%100 > 0 && n%100 < 20)) ? 1 : 2'],
  ['sl', 4, '(n%100==1 ? 0 : n%100==2 ? 1 : n%100==3 || n%100==4 ? 2 : 3)'],
  ['sl', 4, '(n%100==1 ? 1 : n%100==2 ? 2 : n%100==3 || n%100==4 ? 3 : 0)'],
  ['he', 2, '(n != 1)'],
  ['he', 4, 'n==1 ? 0 : n==2 ? 1 : n>10 && n%10==0 ? 2 : 3'],
  ['ga', 3, 'n==1 ? 0 : n==2 ? 1 : 2'],
  ['ga', 5, 'n==1 ? 0 : n==2 ? 1 : n<7 ? 2 : n<11 ? 3 : 4'],
  ['gd', 4, '(n==1 || n==11) ? 0 : (n==2 || n==12) ? 1 : (n > 2 && n < 20) ? 2 : 3'],
  ['cy', 4, '(n==1) ? 0 : (n==2) ? 1 : (n != 8 && n != 11) ? 2 : 3'],
  ['br', 2, '(n > 1)'],
  ['kw', 4, '(n==1) ? 0 : (n==2) ? 1 : (n == 3) ? 2 : 3'],
  ['mt', 4, 'n==1 ? 0 : n==0 || (n%100>1 && n%100<11) ? 1 : (n%100>10 && n%100<20) ? 2 : 3'],
  ['ar', 2, '(n != 1)'],
  ['ar', 6, '(n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5)'],
]
const MILLIONS = [1_000_000, 1_000_001, 2_000_000, 2_000_002, 3_000_011, 7_000_121, 21_000_000]
const COUNTS = [...Array(1001).keys(), 1011, 12345, 100_000, ...MILLIONS]

/** Asks the C library that the `ngettext` program uses, for all counts in one process. */
const NGETTEXT = `
import ctypes, locale, os, sys
locale.setlocale(locale.LC_ALL, '')
libc = ctypes.CDLL(None)
libc.bindtextdomain(b'app', os.environb[b'TEXTDOMAINDIR'])
libc.dngettext.restype = ctypes.c_char_p
for count in sys.argv[1:]:
    print(libc.dngettext(b'app', b'%d file', b'%d files', ctypes.c_ulong(int(count))).decode())
`

const ENTRIES = String.raw`
msgid "Open"
msgstr "Grüße"

msgctxt "menu"
msgid "Open"
msgstr "in the "
"menu"

#, c-format
msgid "%s has %d%%"
msgstr "%2$d%% for %1$s"

msgid "Escapes. And dots."
msgstr "\t\"a\"\\\n\a\101\x42"

#, fuzzy
msgid "Fuzzy"
msgstr "never shown"

msgid "Untranslated"
msgstr ""

#~ msgid "Obsolete"
#~ msgstr "never shown"
`

/** Compiles a PO file with msgfmt, and gives both t18n's `t` and a way to run gettext's programs on it. */
function prepare([locale, total, rule], { edit = () => {}, written = total } = {}) {
  const plurals = `nplurals=${total}; plural=${rule};`
  const name = `${locale}/LC_MESSAGES/app.po`
  const dir = folder({
    [name]: po(ENTRIES + numberedPlural(written), { plurals }),
  })
  const file = join(dir, name)
  // gettext heeds LANGUAGE in any installed locale but C and its kin, so a name is lent to C.UTF-8.
  const locales = folder()
  symlinkSync('/usr/lib/locale/C.utf8', join(locales, 'en_US.UTF-8'))
  const env = {
    PATH: process.env.PATH,
    LOCPATH: locales,
    LC_ALL: 'en_US.UTF-8',
    LANGUAGE: locale,
    TEXTDOMAIN: 'app',
    TEXTDOMAINDIR: dir,
  }
  const run = (program, ...args) =>
    execFileSync(program, args, { env, encoding: 'utf8', stdio: 'pipe' })
  edit(run, file)
  run('msgfmt', '--check-format', '-o', file.replace(/po$/, 'mo'), file)
  const onWarning = (warning) => expect(written, warning.message).to.be.below(total)
  const { t } = new Catalog(dir, { onWarning, onMissing: ({ path }) => path }).i18n(locale)
  return { t, run }
}

describe('GNU gettext and t18n', () => {
  function expectSameForms(rule, written) {
    const { t, run } = prepare(rule, { written })
    const form = (text) => text.split(':')[1]
    const theirs = run('/usr/bin/python3', '-c', NGETTEXT, ...COUNTS)
      .trim()
      .split('\n')
      .map(form)
    expect(new Set(theirs).size).to.equal(written)
    expect(theirs).not.to.include(undefined)
    expect(COUNTS.map((count) => form(t('%d file', count)))).to.deep.equal(theirs)
  }

  for (const rule of RULES) {
    it(`pick the same plural form in ${rule[0]} by ${rule[2]}`, () =>
      expectSameForms(rule, rule[1]))
  }

  it('pick the same form of a plural that lacks its last', () =>
    expectSameForms(['ru', 3, SLAVIC], 2))

  const rewrites = {
    'as written': () => {},
    'rewrapped by msgcat': (run, file) => run('msgcat', '--width=20', '--indent', '-o', file, file),
    'converted to ISO-8859-1 by msgconv': (run, file) =>
      run('msgconv', '-t', 'ISO-8859-1', '-o', file, file),
    'with CRLF': (_, file) =>
      writeFileSync(file, readFileSync(file, 'utf8').replaceAll('\n', '\r\n')),
  }
  for (const [how, rewrite] of Object.entries(rewrites)) {
    it(`give the same texts for a file ${how}`, () => {
      const { t, run } = prepare(['de', 2, 'n != 1'], { edit: rewrite })
      expect(run('gettext', 'Open')).to.equal('Grüße')
      for (const msgid of ['Open', 'Escapes. And dots.', 'Fuzzy', 'Untranslated', 'Obsolete']) {
        expect(t(msgid)).to.equal(run('gettext', msgid))
      }
      expect(t('Open', { context: 'menu' })).to.equal(run('gettext', '--context=menu', 'Open'))
      const format = run('gettext', '%s has %d%%')
      const printed = run('perl', '-e', 'printf(shift, @ARGV)', format, 'Ann', '5')
      expect(t('%s has %d%%', 'Ann', 5)).to.equal(printed)
    })
  }
})
