import { expect } from 'chai'
import { catalog, project } from './support.js'

const FILES = "files: !!pl\n  1: One file\n  n: '%1 files'"

/** What it is about, the locales, and the findings. */
const CASES = [
  ['a sound catalog', { en: FILES, ru: "files: !!pl { 1: '%1 a', 2: '%1 b', n: '%{count} c' }" }],
  ['a duplicate', { en: 'a: A\na: B' }, 'DUPLICATE_KEY en'],
  ['text cut by a comment', { en: 'a: Order #5 sent' }, 'TEXT_CUT_BY_COMMENT en'],
  ['an unquoted %', { en: 'a: %1 cats' }, 'UNQUOTED_TEXT en'],
  ['a missing and an extra key', { en: 'a: A', de: 'b: B' }, 'EXTRA_KEY de b', 'MISSING_KEY de a'],
  [
    'null as missing, and "" as empty',
    { en: 'a: A\nb: B', de: 'a: ""\nb:' },
    'EMPTY_TRANSLATION de a',
    'MISSING_KEY de b',
  ],
  ['keys left to a parent', { en: 'a: A', 'en-GB': '{}', es: 'a: E', 'es-AR': '{}' }],
  ['a parent in another script', { en: 'a: A', zh: 'a: Z', zh_tw: '{}' }, 'MISSING_KEY zh-TW a'],
  ['a base word and a text to refer to', { en: 'a: A', de: "ok: Gut\na: '%{.b}'\nb: B" }],
  ['a branch for a message', { en: 'a: A', de: 'a: { b: B }' }, 'SHAPE_CONFLICT de a'],
  ['a message for a branch', { en: 'a: { b: B, c: C }', de: 'a: A' }, 'SHAPE_CONFLICT de a'],
  [
    'a branch with only "other"',
    { en: 'a: { b: B, other: O }', de: 'a: { other: O }' },
    'MISSING_KEY de a.b',
  ],
  ['a short list', { en: 'a: [A, B]', de: 'a: [A]' }, 'LIST_LENGTH de a'],
  [
    'Polish with one and other',
    { en: FILES, pl: "files: { one: a, other: '%1 b' }" },
    'MISSING_PLURAL_FORM pl files',
  ],
  ['French without the form for millions', { en: FILES, fr: "files: !!pl { 1: Un, n: '%1 b' }" }],
  [
    'German with a plain text',
    { en: FILES, de: "files: '%1 Dateien'" },
    'MISSING_PLURAL_FORM de files',
  ],
  ['a text that suits any count', { en: FILES, ru: "files: 'Файлов: %1'" }],
  ['a source with a single form', { en: "a: !!pl { n: '%1 a' }", de: "a: !!pl { n: '%1 b' }" }],
  ['Japanese with a plain text', { en: FILES, ja: "files: '%1 a'" }],
  ['a plural with no last form', { en: 'a: !!pl { 1: One }' }, 'MISSING_OTHER_FORM en a'],
  [
    'a form that nothing gets',
    { en: 'a: !!pl { one: A, few: F, other: O }' },
    'UNUSED_PLURAL_FORM en a',
  ],
  ['ordinals', { en: "a: !!ordinal { one: '%1st', other: '%1th' }" }, 'MISSING_PLURAL_FORM en a'],
  [
    'Russian 1 without the number',
    { en: FILES, ru: "files: !!pl { 1: Один файл, 2: '%1 b', n: '%1 c' }" },
    'COUNT_NOT_SHOWN ru files',
  ],
  [
    'plural words without any number',
    { en: 'a: { one: A, other: B }', ru: 'a: { one: A, few: B, many: C }' },
  ],
  [
    'a choice left out',
    { en: 'a: !!select { x: X, other: O }', de: 'a: !!select { other: O }' },
    'MISSING_FORM de a',
  ],
  [
    'a gender left out',
    { en: 'a: !!gender { m: M, f: F }', de: 'a: !!gender { male: M }' },
    'MISSING_OTHER_FORM de a',
  ],
  ['fewer genders', { en: 'a: !!gender { m: M, f: F }', fi: 'a: !!gender { other: O }' }],
  [
    'a placeholder that the source lacks',
    { en: 'a: A', de: "a: '%{x}'" },
    'UNKNOWN_PLACEHOLDER de a',
  ],
  ['a placeholder left out', { en: "a: '%1 %2'", de: "a: '%2'" }, 'MISSING_PLACEHOLDER de a'],
  [
    'one left out of a form',
    { en: "a: '%{x}'", de: "a: !!gender { m: M, other: '%{x}' }" },
    'MISSING_PLACEHOLDER de a',
  ],
  ['other spellings', { en: "a: '%{x} %1'", de: "a: '%{1} {{ x|upper }} 5%% /a%20b'" }],
  ['a placeholder behind a reference', { en: "a: '%{x}'\nb: '%{x}'", de: "a: '%{.b}'\nb: '%{x}'" }],
  ...['% {x}', '{x}%', '%{x', '%{x y}', '％{x}', '{{x}', '%{}'].map((slip) => [
    slip,
    { en: `a: 'Hi ${slip}'` },
    'MISTYPED_PLACEHOLDER en a',
  ]),
  ...['{x}', '%(x)s', '#{x}'].map((slip) => [
    `${slip} for the source's %{x}`,
    { en: "a: '%{x}'", de: `a: '${slip}'` },
    'MISSING_PLACEHOLDER de a',
    'MISTYPED_PLACEHOLDER de a',
  ]),
  ['braces that are text', { en: "a: 'Write {x} or #{y}, 100% { sure thing } %%{z}'" }],
  ['an unknown tag, once', { en: 'a: !!markdwon A\nb: !!markdwon B' }, 'UNKNOWN_TAG en a'],
  ['lost markup', { en: 'a: !!markdown { b: B }', de: 'a: { b: B }' }, 'MARKUP_MISMATCH de a.b'],
  [
    'an unknown pipe and function',
    { en: "a: '%{x|uper} %{f(a|b)}'" },
    'UNKNOWN_PIPE en a',
    'UNKNOWN_FUNCTION en a',
  ],
  ['references', { en: "a: { b: '%{.c} %{.d} %{.ok} %{.a.c}', c: C }\nd: D" }],
  [
    'broken references',
    { en: "a: '%{.nope}'\nb: { c: '%{.b}' }" },
    'BROKEN_REFERENCE en a',
    'BROKEN_REFERENCE en b.c',
  ],
  ['a circle', { en: "a: '%{.b}'\nb: '%{.a}'" }, 'REFERENCE_CYCLE en a'],
  [
    'a circle through the fallback',
    { en: "a: A\nb: '%{.a}'", 'en-GB': "a: '%{.b}'" },
    'REFERENCE_CYCLE en-GB a',
  ],
  [
    'keys of Object',
    { en: '__proto__: { constructor: A }', de: 'toString: B' },
    'EXTRA_KEY de toString',
    'MISSING_KEY de __proto__.constructor',
  ],
]

describe('t18n check', () => {
  for (const [title, locales, ...expected] of CASES) {
    it(`${expected.length ? 'reports' : 'accepts'} ${title}`, async () => {
      expect(await catalog(locales).findings()).to.eql(expected)
    })
  }

  it('prints the place and remedy of each finding, and the coverage, and writes nothing', async () => {
    const work = catalog({
      en: `hi: Hi %{name}\nbye: Bye\n${FILES}`,
      ru: "hi: Привет %{nmae}\nfiles: !!pl\n  1: Один файл\n  n: '%1 файлов'",
    })
    const before = work.snapshot()
    expect((await work.run('check')).stdout.split('\n')).to.eql([
      'i18n/en.yml:2:1: warning: bye has no ru translation. [MISSING_KEY]',
      'i18n/ru.yml:1:1: error: hi uses %{nmae}, which en does not. Did you mean %{name}? [UNKNOWN_PLACEHOLDER]',
      'i18n/ru.yml:2:1: warning: files lacks few (2, 3, 4, …), so those counts get the form "n". [MISSING_PLURAL_FORM]',
      'i18n/ru.yml:3:3: warning: The form "1" of files does not show the count, but it serves several (1, 21, 31, …). Put %1 in it. [COUNT_NOT_SHOWN]',
      '',
      'locale  translated  missing  stale  coverage',
      'en               3        0      0      100%',
      'ru               2        1      0       66%',
      '',
      '1 error, 3 warnings.',
      '',
    ])
    expect(work.snapshot()).to.eql(before)
  })

  it('gives 1 for any finding, or for errors alone with --fail-on', async () => {
    const work = catalog({ en: 'a: A', de: '{}', fr: "a: '%{x}'", it: 'a: I' })
    const status = async (...args) => (await work.run('check', ...args)).status
    expect(await status('--locale', 'it')).to.equal(0)
    expect(await status('--locale', 'de')).to.equal(1)
    expect(await status('--locale', 'de', '--fail-on', 'error')).to.equal(0)
    expect(await status('--fail-on', 'error')).to.equal(1)
  })

  it('names each unreadable file, checks the other locales, and gives 2', async () => {
    const work = catalog({ en: 'a: A', de: 'a: "', fr: 'a: [', it: '{}' })
    expect(await work.findings()).to.eql(['INVALID_YAML', 'MISSING_KEY it a', 'INVALID_YAML'])
    expect((await work.run('check')).status).to.equal(2)
    expect(await catalog({ en: 'a: "', de: 'b: B' }).findings()).to.eql(['INVALID_YAML'])
  })

  it('shortens a long run of one finding', async () => {
    const en = Array.from({ length: 25 }, (_, index) => `k${index}: K`).join('\n')
    const work = catalog({ en, de: '{}' })
    expect((await work.run('check')).stdout).to.include('… and 5 more MISSING_KEY for de')
    expect((await work.run('check', '--all')).stdout.match(/MISSING_KEY/g)).to.have.length(25)
  })

  it('keeps control characters in a key off the terminal', async () => {
    const { stdout } = await catalog({ en: '"a\\e[2J\\nb": "%{x"' }).run('check')
    expect(stdout).to.include('MISTYPED').and.not.to.include('\x1b')
  })

  it("counts i18next's suffixed keys once, whatever forms a language has", async () => {
    const json = JSON.stringify
    const work = project({
      'i18n/en/app.json': json({
        n_one: '{{count}} a',
        n_other: '{{count}} b',
        pal: 'P',
        pal_male: '{{x}}',
      }),
      'i18n/ru/app.json': json({
        n_one: '{{count}} a',
        n_few: '{{count}} b',
        n_many: '{{count}} c',
        pal: 'P',
        pal_male: '{{y}}',
      }),
    })
    expect(await work.findings()).to.eql(['UNKNOWN_PLACEHOLDER ru app.pal_male'])
    expect((await work.report()).coverage[1]).to.include({ total: 3, percent: 100 })
  })

  it('follows references that double at each of 40 levels', async () => {
    const levels = Array.from({ length: 40 }, (_, at) => `k${at}: '%{.k${at + 1}} %{.k${at + 1}}'`)
    const text = `${levels.join('\n')}\nk40: '%{x}'`
    expect(await catalog({ en: text, de: text }).findings()).to.eql([])
  })
})
