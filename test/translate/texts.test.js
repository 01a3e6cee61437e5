import { expect } from 'chai'
import { parse } from 'yaml'
import { shout, withEngine } from './support.js'

/** Translates the one key `a`, and gives what was sent and written. */
async function translated(value, { syntax, to = 'de', reply, key = 'a' } = {}) {
  const work = withEngine(
    { 'i18n/en.yml': `${key}: ${value}\nbrand: Acme\n` },
    { syntax },
    (text, request) => (text === 'Acme' ? text : (reply ?? shout)(text, request)),
  )
  const { status, stdout, stderr } = await work.translate('--locale', to)
  const written = parse(work.read(`i18n/${to}.yml`), { logLevel: 'silent' })[key]
  const sent = work.sent().filter((text) => text !== 'Acme')
  return { status, output: stdout + stderr, sent, written }
}

const quoted = JSON.stringify

describe('what t18n translate sends', () => {
  for (const [name, value, sent, written, options] of [
    [
      'pipes and references',
      '"%{n|number:2} by %{.brand}, %1"',
      ['<x id="1"/> by <x id="2"/>, <x id="3"/>'],
      '%{n|number:2} BY %{.brand}, %1',
    ],
    [
      'addresses',
      'Ask help@example.com, @ann or https://example.com/a?b=%{id}.',
      ['Ask <x id="1"/>, <x id="2"/> or <x id="3"/>.'],
      'ASK help@example.com, @ann OR https://example.com/a?b=%{id}.',
    ],
    [
      'paragraphs',
      quoted('One.\nTwo\nlines\n\n- Item\n'),
      ['One.', 'Two\nlines', 'Item'],
      'ONE.\nTWO\nLINES\n\n- ITEM\n',
    ],
    [
      'HTML',
      `!!html '<a href="/%{id}" title="Go on">Caf&eacute; &amp; bar</a><br><code>ls</code> <i translate="no">Acme</i>'`,
      ['<g id="1">Café &amp; bar</g><x id="2"/> <x id="3"/>', 'Go on'],
      '<a href="/%{id}" title="GO ON">CAFÉ &amp; BAR</a><br><code>ls</code> <i translate="no">Acme</i>',
    ],
    [
      'Markdown',
      `!!markdown ${quoted('# Title\nRead **the [terms](/t_a_b)** of `a*b`, 2 * snake_case')}`,
      ['Title', 'Read <g id="1">the <g id="2">terms</g></g> of <x id="3"/>, 2 * snake_case'],
      '# TITLE\nREAD **THE [TERMS](/t_a_b)** OF `a*b`, 2 * SNAKE_CASE',
    ],
    [
      'Textile',
      `!!textile 'h1. Read *the* "terms":/terms now'`,
      ['Read <g id="1">the</g> <g id="2">terms</g> now'],
      'h1. read *the* "terms":/terms now',
      { reply: (text) => text.toLowerCase() },
    ],
    ['the words of a pipe', `'%{on|yesno:"off,on"}'`, ['off', 'on'], '%{on|yesno:"OFF,ON"}'],
    ['a text with no words', '"%Y-%m-%d, %{a}"', [], '%Y-%m-%d, %{a}'],
    ['a list', '[Mon, 3, Tue]', ['Mon', 'Tue'], ['MON', 3, 'TUE']],
    ['a branch with the one key "other"', '{ other: Rest }', ['Rest'], { other: 'REST' }],
    [
      'genders',
      '!!gender { f: She left, other: They left }',
      ['She left', 'They left'],
      { f: 'SHE LEFT', other: 'THEY LEFT' },
    ],
    [
      'a form for none',
      '!!pl { 0: No cats, 1: A cat, n: "%1 cats" }',
      ['No cats', 'A cat', '2 cats', '5 cats', '1.5 cats'],
      { 0: 'NO CATS', one: 'A CAT', few: '%1 CATS', many: '%1 CATS', other: '%1 CATS' },
      { to: 'pl' },
    ],
    [
      'a count beside an equal number',
      '!!pl { one: "%1 of 1", other: "%1 of 1" }',
      ['<g id="1">1</g> of 1', '2 of 1'],
      { one: '%1 OF 1', other: '%1 OF 1' },
    ],
    [
      "vue-i18n's forms",
      `"no cats | a cat of {'@'}{name} | {n} cats"`,
      ['no cats', 'a cat of <x id="1"/>', '5 cats'],
      "NO CATS | A CAT OF {'@'}{name} | {n} CATS",
      { syntax: 'vue' },
    ],
    [
      "i18next's nesting",
      '"$t(brand) has {{n, number}}"',
      ['<x id="1"/> has <x id="2"/>'],
      '$t(brand) HAS {{n, number}}',
      { syntax: 'i18next' },
    ],
    [
      'a choice in the middle of a sentence',
      '"Row # has {n, plural, =0 {no cats} one {# cat} other {# cats}} now"',
      [
        'Row <x id="1"/> has no cats now',
        'Row <x id="1"/> has 1 cat now',
        'Row <x id="1"/> has 2 cats now',
      ],
      "{n, plural, =0 {ROW '#' HAS NO CATS NOW} one {ROW '#' HAS # CAT NOW} other {ROW '#' HAS # CATS NOW}}",
      { syntax: 'icu' },
    ],
    [
      'two choices by one count',
      '"{n} {n, plural, one {is} other {are}} {n, plural, one {it} other {them}}"',
      ['1 is it', '2 are them'],
      '{n, plural, one {{n} IS IT} other {{n} ARE THEM}}',
      { syntax: 'icu' },
    ],
    [
      'two counts',
      '"{a, plural, one {# cat} other {# cats}} in {b, plural, one {# box} other {# boxes}}"',
      ['2 cats in 3 boxes'],
      '{a, plural, other {{b, plural, other {{a, number} CATS IN # BOXES}}}}',
      { syntax: 'icu', to: 'ja' },
    ],
    [
      'an offset round a select',
      '"{n, plural, offset:1 other {# more and {g, select, f {her} other {them}}}}"',
      ['2 more and her', '2 more and them'],
      '{g, select, f {{n, plural, offset:1 other {# MORE AND HER}}} other {{n, plural, offset:1 other {# MORE AND THEM}}}}',
      { syntax: 'icu', to: 'ja' },
    ],
    [
      'a count under another name',
      '"{n, plural, one {<0>{0}</0> new reply} other {<0>{0}</0> new replies}} to {who}"',
      ['<g id="1">2</g> new replies to <x id="2"/>'],
      '{n, plural, other {<0>{0}</0> NEW REPLIES TO {who}}}',
      { syntax: 'icu', to: 'ja' },
    ],
    [
      'ordinals',
      '"The {n, selectordinal, one {#st} two {#nd} few {#rd} other {#th}} try"',
      ['The 1st try', 'The 2nd try'],
      '{n, selectordinal, one {THE #ST TRY} other {THE #ND TRY}}',
      { syntax: 'icu', to: 'fr' },
    ],
    [
      'a choice in one item of a list',
      quoted('Now:\n- {n, plural, other {# cats}} - or so\n- A dog'),
      ['Now:', '2 cats - or so', 'A dog'],
      'NOW:\n- {n, plural, other {# CATS - OR SO}}\n- A DOG',
      { syntax: 'icu', to: 'ja' },
    ],
  ]) {
    it(name, async () => {
      const result = await translated(value, options)
      expect(result, result.output).to.deep.include({ status: 0, sent, written })
    })
  }

  it('leaves English grammar in a pipe to a person', async () => {
    const { status, output, sent } = await translated('"%1 day%{1|pluralize}"')
    expect([status, sent]).to.eql([1, []])
    expect(output).to.include(
      'i18n/en.yml:1:1: warning: a was not translated into de, since %{1|pluralize} has the grammar of en',
    )
  })
})

describe('what t18n translate takes back', () => {
  const X = '<x id="1"/>'
  for (const [name, value, reply, written, options] of [
    [
      'tags in another order and spelling',
      '"%{a} and <b>%{c} d</b>"',
      `<g id='2' > D <x id="3"></x> </g>  und ${X}`,
      '<b>D %{c}</b> und %{a}',
    ],
    [
      'a percent sign before a placeholder',
      '"%{n}% off"',
      `%${X} ve %5 indirim`,
      '%%%{n} ve %%5 indirim',
    ],
    [
      'an apostrophe before an ICU argument',
      '"The {app} is {x}"',
      `L'${X} n'est <x id="2"/>`,
      "L''{app} n'est {x}",
      { syntax: 'icu' },
    ],
    [
      "letters after vue-i18n's link",
      '"Open @:brand now"',
      `${X}を開く tod@s`,
      "@:{'brand'}を開く tod{'@'}s",
      { syntax: 'vue' },
    ],
    ['no words for a slight one', '"%{a} of %{b}"', `${X}/<x id="2"/>`, '%{a}/%{b}'],
    ['a line end where the source has none', 'Hi there', 'Hallo\n# du', 'Hallo # du'],
  ]) {
    it(name, async () => {
      const result = await translated(value, { ...options, reply: () => reply })
      expect(result, result.output).to.include({ status: 0, written })
    })
  }

  it("a count in the language's own digits, or none where one count has the form", async () => {
    const arabic = (text) =>
      text.replace(/^2 files/, 'ملفان').replace(/\d/g, (digit) => '٠١٢٣٤٥٦٧٨٩'[digit])
    const { written } = await translated('!!pl { one: "%1 file", other: "%1 files" }', {
      to: 'ar',
      reply: arabic,
    })
    expect(written).to.include({ two: 'ملفان', few: '%1 files', other: '%1 files' })
  })

  const TAGGED = '"Hi %{a}, <b>go</b>"'
  const GOOD = `Hi ${X} <g id="2">geh</g>`
  for (const [problem, value, reply, options] of [
    ['lacks %{a}', TAGGED, 'Hi <g id="2">geh</g>'],
    ['repeats %{a}', TAGGED, GOOD + X],
    ['adds <x id="7"/>', TAGGED, `${GOOD}<x id="7"/>`],
    ['leaves a tag open', TAGGED, `Hi ${X} <g id="2">geh`],
    ['ends a tag', TAGGED, `${GOOD}</g>`],
    ['leaves <b> empty', TAGGED, `Hi ${X} geh <g id="2"> </g>`],
    ['nests its tags', '"<a>x</a> <b>y</b>"', '<g id="1">x <g id="2">y</g></g>'],
    ['adds "<"', TAGGED, `${GOOD} <script>x</script>`],
    ['adds "<"', '!!html Hi', 'Hi &lt;img src=x&gt;'],
    ['adds "{"', TAGGED, `${GOOD} %{.brand}`],
    ['adds "|"', 'Hi', 'Hallo | du', { syntax: 'vue' }],
    ['adds "@:b"', 'Hi', 'Hallo @:brand', { syntax: 'vue' }],
    ['adds "$t("', 'Hi', 'Hallo $t(brand)', { syntax: 'i18next' }],
    ['adds "https://example.net"', 'Hi', 'Hallo https://example.net'],
    ['adds "example.net"', 'Hi', 'Hallo example.net'],
    ['adds https://example.com/x', 'See https://example.com', `Siehe ${X}/x`],
    ['adds "]("', '!!markdown Hi', '[Hallo](/x)'],
    ['adds <em>', '!!markdown Hi', '*Hallo*'],
    ['adds <h1>', '!!markdown Hi', '# Hallo'],
    ['adds the variable 10', '"Hi %1"', `Hallo ${X}0`],
    ['adds "\\""', `!!html '<img alt="Cat">'`, 'Katze" onerror="x'],
    ['adds "\\u001b"', 'Hi', 'Hallo\x1b[2J'],
    ['lacks the number 2', '!!pl { other: "%1 cats" }', 'viele Katzen', { to: 'ja' }],
    ['adds "#"', '"{n, plural, other {# cats}}"', '2 #Katzen', { syntax: 'icu', to: 'ja' }],
    ['has no words', 'Hi', ' '],
    ['is far too long', 'Hi', 'la '.repeat(200)],
    ['gave no text', 'Hi', { b: 'Hallo' }],
  ]) {
    it(`nothing from a reply that ${problem}, after a second try`, async () => {
      const { status, output, sent, written } = await translated(value, {
        ...options,
        reply: () => reply,
      })
      expect([status, written, sent.length], output).to.eql([1, undefined, 2])
      expect(output).to.include(problem).and.include('[NOT_TRANSLATED]')
    })
  }
})
