import { expect } from 'chai'
import { I18n } from 't18n'
import { catalog, project, roundTrip, translatePo } from './support.js'

const config = (options) => ({ 't18n.config.js': `export default ${JSON.stringify(options)}` })

/** A project in some syntax. A locale is YAML, or an object for a JSON file. */
function written(syntax, locales, others = {}) {
  const files = Object.entries(locales).map(([code, content]) =>
    typeof content === 'string'
      ? [`i18n/${code}.yml`, content]
      : [`i18n/${code}.json`, `${JSON.stringify(content, null, 2)}\n`],
  )
  const work = project({ ...Object.fromEntries(files), ...config({ syntax }), ...others })
  return { ...work, t: (locale) => new I18n(locale, `${work.dir}/i18n`, { syntax }).t }
}

const FILES = '{n, plural, one {# file in {dir}} other {# files in {dir}}}'
const plural = (forms) => `{n, plural, ${forms}}`

/** By syntax: what it is about, the texts of the key `a` by locale, and the findings about it. */
const CASES = {
  icu: [
    [
      'a form that is never shown, once',
      { en: FILES, ja: plural('one {#} other {# {dir}}') },
      'UNUSED_PLURAL_FORM ja',
    ],
    [
      'a sound plural',
      { en: FILES, de: plural('=1 {eine in {dir}} other {# in {dir}}'), ja: '{dir} {n}' },
    ],
    [
      'a text that does not parse, once',
      { en: FILES, de: '{n, plural, one {#}}' },
      'INVALID_MESSAGE de',
    ],
    ['a source that does not parse', { en: '{a b}', de: '{x}' }, 'INVALID_MESSAGE en'],
    ['Polish with one and other', { en: FILES, pl: FILES }, 'MISSING_PLURAL_FORM pl'],
    ['ordinals', { en: '{n, selectordinal, one {#st} other {#th}}' }, 'MISSING_PLURAL_FORM en'],
    ['an offset', { en: plural('offset:1 =1 {you} =2 {both} other {you and #}') }],
    [
      'a form that nothing gets',
      { en: plural('zero {no} one {#} other {#}') },
      'UNUSED_PLURAL_FORM en',
    ],
    ['one text for a plural', { en: FILES, de: '{n} Dateien in {dir}' }, 'MISSING_PLURAL_FORM de'],
    [
      'a count that is spelled out',
      { en: plural('one {#} other {#}'), fr: plural('one {un} other {#}') },
      'COUNT_NOT_SHOWN fr',
    ],
    ['a count in another argument', { en: plural('one {# a} other {{short} b}') }],
    [
      'a count with another name',
      { en: plural('other {#}'), de: '{count, plural, other {#}}' },
      'UNKNOWN_PLACEHOLDER de',
    ],
    [
      'a wrong name in a form',
      { en: FILES, de: plural('one {# {dri}} other {# {dir}}') },
      'UNKNOWN_PLACEHOLDER de',
    ],
    [
      'a form that leaves a name out',
      { en: FILES, de: plural('one {#} other {# {dir}}') },
      'MISSING_PLACEHOLDER de',
    ],
    [
      'a name moved out of the choice',
      { en: FILES, de: `${plural('one {#} other {#}')} in {dir}` },
    ],
    [
      'a form of its own for 0',
      { en: FILES, de: plural('=0 {leer} one {# {dir}} other {# {dir}}') },
    ],
    ['what only a needless form has', { en: plural('one {<a>{x}</a>} other {{y}}'), ja: '{y}' }],
    [
      'a choice left out',
      { en: '{k, select, a {A} other {O}}', de: '{k, select, other {O}}' },
      'MISSING_FORM de',
    ],
    ['fewer genders', { en: '{g, select, male {M} other {O}}', fi: '{g, select, other {O}}' }],
    [
      'an apostrophe that quotes',
      { en: 'the {x}', fr: "l'{x}" },
      'MISSING_PLACEHOLDER fr',
      'MISTYPED_PLACEHOLDER fr',
    ],
    ['%1 and {x}% as text', { en: '{x}%', tr: '%1 %{x}' }],
    ['a tag without its end', { en: '<0>a</0>', de: '<0>a<0>' }, 'TAG_MISMATCH de'],
    [
      'a form that leaves a tag out',
      { en: `<b>${plural('one {#} other {#}')}</b>`, de: plural('one {#} other {<b>#</b>}') },
      'TAG_MISMATCH de',
    ],
  ],
  vue: [
    ['either name of the count', { en: 'car | {n} cars', pl: 'a | b | {count} c' }],
    ['a bare @', { en: 'a', de: 'a@b.de' }, 'INVALID_MESSAGE de'],
    ['a fourth form', { en: 'a | b', pl: 'a | b | c | d' }, 'UNUSED_PLURAL_FORM pl'],
    ['one text for a plural', { en: 'car | {n} cars', de: '{n} Autos' }, 'MISSING_PLURAL_FORM de'],
    ['a wrong position', { en: '{0}', de: '{1}' }, 'UNKNOWN_PLACEHOLDER de'],
    ['a broken link', { en: '@:nope' }, 'BROKEN_REFERENCE en'],
    ['a link to itself', { en: '@:a' }, 'REFERENCE_CYCLE en'],
    ['an unknown modifier', { en: '@.shout:ok' }, 'UNKNOWN_PIPE en'],
  ],
  i18next: [
    ['formats', { en: '{{n, number}} {{x, uppercase}} $t(ok)', de: '{{- x}} {{n}} %1' }],
    ['a key from an argument', { en: '$t({{x}})' }, 'INVALID_MESSAGE en'],
    [
      'single braces',
      { en: '{{x}}', de: '{x}' },
      'MISSING_PLACEHOLDER de',
      'MISTYPED_PLACEHOLDER de',
    ],
    ['a broken reference', { en: '$t(nope)' }, 'BROKEN_REFERENCE en'],
  ],
  rails: [
    ['a format', { en: '%<x>.2f', de: '%{x} %1 {{y}}' }],
    ['a wrong name', { en: '%<x>.2f', de: '%<y>.2f' }, 'UNKNOWN_PLACEHOLDER de'],
    ['a slip', { en: '% {x}' }, 'MISTYPED_PLACEHOLDER en'],
  ],
  t18n: [
    ['tags in another order', { en: '<a>x</a><b/>', de: '<b /><a>y</a> <Enter>' }],
    ['another tag', { en: '<link>x</link>', de: '<lnik>x</lnik>' }, 'TAG_MISMATCH de'],
    ['the new pipes', { en: '%{a|raw} %{b|url} %{c|sprintf:"%d"} %{d|capitalize} %{e|currency}' }],
    [
      'a currency that the source does not take',
      { en: '%{e|currency:EUR}', de: '%{e|currency}' },
      'UNKNOWN_PLACEHOLDER de',
    ],
  ],
}

describe('t18n check', () => {
  for (const [syntax, cases] of Object.entries(CASES)) {
    for (const [title, texts, ...expected] of cases) {
      it(`${expected.length ? 'reports' : 'accepts'} ${title}, under ${syntax}`, async () => {
        const locales = Object.entries(texts).map(([code, a]) => [
          `i18n/${code}.json`,
          JSON.stringify({ a }),
        ])
        const findings = await project(Object.fromEntries(locales)).findings('--syntax', syntax)
        expect(findings).to.eql(expected.map((finding) => `${finding} a`))
      })
    }
  }

  it('gives the file, line and cause of a text that does not parse, and counts it as missing', async () => {
    const work = catalog({
      en: `a: A\nb: !!icu '${FILES}'`,
      de: "a: A\nb: !!icu '{n, plural, one {#}}'",
    })
    const { stdout, status } = await work.run('check', '--fail-on', 'error')
    expect(stdout).to.match(/^i18n\/de.yml:2:1: error: b is not valid icu .* "other" is missing/)
    expect([status, (await work.report()).coverage[1].missing]).to.eql([1, 1])
  })

  it('reads !!icu over a branch, with markup in it', async () => {
    const text = (name) => `a: !!icu\n  b: '{x}'\n  c: !!markdown_inline '**{${name}}**'`
    const work = catalog({ en: text('x'), de: text('y') })
    expect(await work.findings()).to.eql(['UNKNOWN_PLACEHOLDER de a.c'])
  })

  it('compares the tags that Markdown and an HTML key make', async () => {
    const markdown = catalog({ en: "a: !!markdown '[x](/a)'", de: "a: !!markdown '[x] (/a)'" })
    expect(await markdown.findings()).to.eql(['TAG_MISMATCH de a'])
    const rails = written('rails', { en: 'a_html: <a href="%{u}">x</a>', de: "a_html: 'x %{u}'" })
    expect(await rails.findings()).to.eql(['TAG_MISMATCH de a_html'])
  })

  it('offers %%1 for what may be a percentage', async () => {
    const work = catalog({ en: 'a: 1% fee', tr: "a: '%1 komisyon'" })
    expect((await work.run('check')).stdout).to.include('For a percentage, write %%1.')
  })

  it('spells a placeholder as its JSON file does', async () => {
    const work = project({
      'i18n/en.json': '{ "a_one": "{{n, number}}", "a_other": "{{n, number}}", "b": "$t(nope)" }',
      'i18n/de.json': '{ "de": { "a_one": "{{m,number}}", "a_other": "x", "b": "B" } }',
    })
    expect((await work.run('check')).stdout)
      .to.include('a uses {{m,number}}, which en does not. Did you mean {{n, number}}?')
      .and.to.include('$t(nope) in b')
  })

  it('takes "" for missing under the option empty', async () => {
    const locales = { en: 'a: A\nb: ""', es: 'a: E\nb: ""', 'es-AR': 'a: ""', fr: 'a: ""\nb: ""' }
    const work = catalog(locales, config({ empty: 'missing' }))
    expect(await work.findings()).to.eql(['MISSING_KEY fr a', 'EMPTY_TRANSLATION en b'])
    await roundTrip(work, 'fr', { a: 'F' })
    expect(work.read('i18n/fr.yml')).to.equal('a: "F"\nb: ""\n')
  })

  it("follows Rails' links, to messages and to branches", async () => {
    const work = written(
      'rails',
      { en: 'a: { b: B }\nc: :a.b\nd: :a\ne: :nope\nf: F', de: 'a: { b: B }\nd: :a\nf: F' },
      { 'app.js': 't.d.b(); t.c(); t.e()' },
    )
    expect(await work.findings('--src', 'app.js')).to.eql([
      'BROKEN_REFERENCE en e',
      'UNUSED_KEY en f',
    ])
  })

  it("knows i18next's contexts that have no bare key, in YAML too", async () => {
    const en = 'status_open: O\nstatus_shut: S\nn_one: a\nn_other: b'
    const app = { 'app.js': 't.status({ context }); t.n(1)' }
    const work = written('i18next', { en, pl: `${en}\nn_few: c\nn_many: d` }, app)
    expect(await work.findings('--src', 'app.js')).to.eql([])
  })

  it('lets a rule silence a skipped file, and refuses an unknown syntax', async () => {
    const work = catalog({ en: 'a: A' }, config({ rules: { SKIPPED_FILE: 'off' } }))
    work.write('i18n/german.yml', 'a: B')
    expect(await work.findings()).to.eql([])
    const { status, stderr } = await work.run('check', '--syntax', 'fluent')
    expect([status, /icu, i18next/.test(stderr)]).to.eql([2, true])
  })
})

describe('export and import, in another syntax', () => {
  it('never store a translation that does not parse', async () => {
    const work = written('icu', { en: { a: FILES, b: 'B' }, de: { a: 'alt' } })
    const { status, stdout } = await roundTrip(
      work,
      'de',
      { a: '{n, plural, one {#}', b: 'Be' },
      '--force',
    )
    expect([status, JSON.parse(work.read('i18n/de.json'))]).to.eql([1, { a: 'alt', b: 'Be' }])
    expect(stdout).to.match(/a was not imported: it is not valid icu syntax: .*INVALID_MESSAGE/)
  })

  it('ask for what is broken or lacks a form, and name the forms', async () => {
    const en = { a: FILES, b: FILES, c: FILES, d: 'D' }
    const work = written('icu', { en, pl: { a: '{n', b: FILES, c: '{n} plików', d: 'D' } })
    const { stdout } = await work.run('export', '--missing', '--out', 'pl.po')
    expect(stdout).to.include('3 texts, 0 to translate, 3 to review')
    expect(work.read('pl.po')).to.include('Forms of plural: one (1), few (2, 3, 4, …), many')
  })

  it('track what is stale', async () => {
    const work = written('vue', { en: { a: 'car | cars' }, de: { a: 'Auto | Autos' } })
    await work.run('lock')
    work.edit('i18n/en.json', 'cars', '{n} cars')
    expect(await work.findings()).to.include('STALE_TRANSLATION de a')
    await roundTrip(work, 'de', { a: 'Auto | {n} Autos' }, '--force')
    expect([await work.findings(), work.t('de').a(2)]).to.eql([[], '2 Autos'])
  })

  it("write i18next's spelling and suffixes back, in JSON and YAML", async () => {
    const en = { a: '$t(b) {{x}}', b: 'B', n_one: 'a', n_other: 'b' }
    const texts = { a: '{{x, uppercase}} $t(b)', 'n!pl[one]': 'x', 'n!pl[few]': 'y' }
    const old = { b: 'B', n_one: 'o', n_other: 'p' }
    const json = written('i18next', { en, pl: old })
    const yaml = written('i18next', { en, pl: 'b: B # note\nn_one: o\nn_other: p\n' })
    for (const work of [json, yaml]) expect((await roundTrip(work, 'pl', texts)).status).to.equal(0)
    expect(JSON.parse(json.read('i18n/pl.json'))).to.eql({
      ...old,
      a: texts.a,
      n_one: 'x',
      n_few: 'y',
    })
    expect(yaml.read('i18n/pl.yml')).to.equal(
      "b: B # note\nn_one: x\nn_other: p\na: '{{x, uppercase}} $t(b)'\nn_few: 'y'\n",
    )
  })

  it('write a form back under its number', async () => {
    const en = { n: 'a', n_plural: 'b' }
    const work = written('i18next', { en, ru: { n_0: 'x', n_1: 'y', n_2: 'z' } })
    await roundTrip(work, 'ru', { 'n!pl[few]': 'new' })
    expect(JSON.parse(work.read('i18n/ru.json'))).to.eql({ n_0: 'x', n_1: 'new', n_2: 'z' })
  })

  const SHARED = 'en:\n  a: A\n  link: :a\nde:\n  a: D # note\n  link: :a\nfr:\n  b: F\n'

  it('combine the edits of a file with several locales, and leave its links alone', async () => {
    const work = written('rails', { all: SHARED })
    await work.run('export', '--locale', 'de,fr,it', '--out', 'out')
    expect(work.read('out/de.po')).not.to.include('link')
    for (const code of ['de', 'fr', 'it']) translatePo(work, `out/${code}.po`, { a: `:${code}` })
    expect((await work.run('import', 'out')).status).to.equal(0)
    expect(work.read('i18n/all.yml')).to.equal(`${SHARED.replace('a: D', "a: ':de'")}  a: ':fr'\n`)
    expect(['de', 'fr', 'it'].map((code) => work.t(code).link())).to.eql([':de', ':fr', ':it'])
  })

  it('refuse an edit that an alias would carry to another locale', async () => {
    const all = 'en:\n  a: A\nde: &de\n  a: D\nde-AT:\n  <<: *de\n'
    const work = written('rails', { all })
    const { status, stderr } = await roundTrip(work, 'de', { a: 'Neu' })
    expect([status, work.read('i18n/all.yml')]).to.eql([2, all])
    expect(stderr).to.include('would also change de-AT')
  })

  it('keep !!icu, also over markup', async () => {
    const work = catalog({ en: "a: !!icu '{x}'\nb: !!icu\n  c: !!html '<b>{x}</b>'\n  d: '{x}'" })
    const texts = { 'a!icu': '{x}!', 'b.c!icu!html': '<b>{x}!</b>', 'b.d!icu': '{x}?' }
    expect((await roundTrip(work, 'de', texts)).status).to.equal(0)
    const t = work.t('de')
    expect([t.a, t.b.c, t.b.d].map((each) => each({ x: '&' }))).to.eql([
      '&!',
      '<b>&amp;!</b>',
      '&?',
    ])
    await roundTrip(work, 'de', { 'b.c!icu!html': '<b>{x}</b>.' })
    expect(work.t('de').b.c({ x: 1 })).to.equal('<b>1</b>.')
  })

  for (const [syntax, text, codes] of [
    [
      'icu',
      "<0>{n, plural, one {# it''s} other {{d, date}}}</0><br/>",
      '<0> # {d, date} </0> <br/>',
    ],
    ['vue', "{0} @:ok {'@'} | <b>{n}</b>", "{0} @:ok {'@'} <b> {n} </b>"],
    ['i18next', '$t(ok) {{n, number}} %1', '$t(ok) {{n, number}}'],
    ['rails', '%<n>.2f <a href="%{u}">x</a>', '%<n>.2f <a href="%{u}"> </a>'],
    ['t18n', '<link>%1</link> <Enter> <%{mail}> <img alt="A cat">', '<link> %1 </link> %{mail}'],
  ]) {
    it(`protect the placeholders and tags of ${syntax} in XLIFF`, async () => {
      const work = written(syntax, { en: { a: text }, de: { a: text } })
      await work.run('export', '--out', 'de.xlf')
      const [source, target] = work.read('de.xlf').match(/<(source|target).*/g)
      const found = Array.from(source.matchAll(/<ph id="\d+">(.*?)<\/ph>/g), ([, code]) => code)
      expect(found.join(' ').replaceAll('&lt;', '<').replaceAll('&gt;', '>')).to.equal(codes)
      work.edit('de.xlf', target, () => target.replace('</target>', '!</target>'))
      await work.run('import', 'de.xlf')
      expect(JSON.parse(work.read('i18n/de.json')).a).to.equal(`${text}!`)
    })
  }
})

describe('t18n pseudo and normalize, in another syntax', () => {
  for (const [syntax, a, args, expected] of [
    ['icu', `<link>${FILES}</link> it''s`, [2, { dir: 'x' }], "⟦<link>2 ƒíļéš íñ x</link> íţ'š⟧"],
    ['vue', 'car | {n} cars', [2], '⟦2 çáŕš⟧'],
    ['vue', 'see @:b', [], '⟦šéé ⟦Ɓ⟧ ⟧'],
    ['i18next', 'hi {{x, uppercase}} $t(b)', [{ x: 'x' }], '⟦ĥí X ⟦Ɓ⟧⟧'],
    ['rails', 'pay %<sum>.1f', [{ sum: 1 }], '⟦þáý 1.0⟧'],
    ['t18n', '<code-link>go</code-link> on', [], '⟦<code-link>ĝó</code-link> óñ⟧'],
  ]) {
    it(`pseudo keeps the code of ${a}`, async () => {
      const work = written(syntax, { en: { a, b: 'B' } })
      await work.run('pseudo', '--expand', '0')
      expect(work.t('en-XA').a(...args)).to.equal(expected)
    })
  }

  it("pseudo writes Rails' links as symbols, and i18next's forms with suffixes", async () => {
    const rails = written('rails', { en: 'en:\n  a: A\n  b: :a' })
    await rails.run('pseudo', '--expand', '0')
    expect(rails.read('i18n/en-XA.yml')).to.equal("en-XA:\n  a: '⟦Á⟧'\n  b: :a\n")
    const i18next = written('i18next', { en: 'n_one: A\nn_other: B' })
    await i18next.run('pseudo', '--expand', '0')
    expect(i18next.read('i18n/en-XA.yml')).to.equal("n_one: '⟦Á⟧'\nn_other: '⟦Ɓ⟧'\n")
  })

  it('normalize sorts a file with several locales once, and a branch under !!icu', async () => {
    const work = written('rails', {
      all: 'en:\n  b: :a\n  a: A\nde:\n  c: !!icu\n    z: Z\n    x: X\n',
    })
    expect((await work.run('normalize')).stdout).to.equal('Sorted i18n/all.yml.\n')
    expect(work.read('i18n/all.yml')).to.equal(
      'de:\n  c: !!icu\n    x: X\n    z: Z\nen:\n  a: A\n  b: :a\n',
    )
  })
})
