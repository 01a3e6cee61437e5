// Each built-in filter, catalog option and helper, with what it must give in every syntax.
// `gives` has the dialect's own spelling for each `«name»` in it. `when` names the dialects that
// can write the row's messages at all.
import { Typed } from 't18n'
import { Plural } from './dialects.js'

const tagged = (tag, value) => new Typed(tag, value)
const element = (tag, children, attributes = {}) => ({ tag, attributes, children })
const hasTags = ({ isPo }) => !isPo
const hasReferences = ({ reference }) => reference
const isOurs = ({ syntax }) => !syntax

const ANN = { name: 'Ann' }
const HOSTILE = { name: '<A&>' }
const HI = 'Hi, «name»'
const CATS = new Plural({ one: '«#» cat', other: '«#» cats' })
const RUSSIAN = { one: '«#» кот', few: '«#» кота', many: '«#» котов' }

const markup = (tag, text, html, plain) => [
  {
    filter: tag.filter ?? tag,
    when: hasTags,
    en: { m: tagged(tag.name ?? tag, text) },
    run: (t) => [t.m(HOSTILE), t.m.$html(HOSTILE)],
    gives: [html, html],
  },
  {
    filter: tag.filter ?? tag,
    title: 'off',
    when: hasTags,
    options: { filters: { off: tag.filter ?? tag } },
    en: { m: tagged(tag.name ?? tag, text) },
    run: (t) => t.m(HOSTILE),
    gives: plain,
  },
]

const selector = (tag, forms, args) => [
  {
    filter: tag,
    when: hasTags,
    en: { m: tagged(tag, forms) },
    run: (t) => [t.m(...args), t.m('x', ANN)],
    gives: ['Her Ann', 'Their Ann'],
  },
  {
    filter: tag,
    title: 'off',
    when: hasTags,
    options: { filters: { off: tag } },
    en: { m: tagged(tag, forms) },
    run: (t) => t.m.other(ANN),
    gives: 'Their Ann',
  },
]
const BY_WHO = { female: 'Her «name»', other: 'Their «name»' }

/** A spelling of t18n's is text in any other syntax. */
const spelling = (filter, text, filled, switches) => [
  {
    filter,
    when: isOurs,
    options: { filters: switches },
    en: { m: text },
    run: (t) => t.m('Bob', ANN),
    gives: filled,
  },
  {
    filter,
    title: 'changes nothing',
    when: ({ syntax }) => syntax,
    options: { filters: switches },
    en: { m: '%1 %name «name»' },
    run: (t) => t.m('Bob', ANN),
    gives: '%1 %name Ann',
  },
]

const FILTERS = [
  ...spelling('variables', '%1 «name»', '%1 Ann', { off: 'variables' }),
  ...spelling('brace_variables', '{NAME}', 'Ann', { on: 'brace_variables' }),
  ...spelling('bare_variables', '%name.', 'Ann.', { on: 'bare_variables' }),
  {
    filter: 'named_variables',
    title: 'off',
    options: { filters: { off: 'named_variables' } },
    en: { m: HI },
    run: (t) => t.m(ANN),
    gives: HI,
  },
  {
    filter: 'isolate_variables',
    options: { filters: { on: 'isolate_variables' } },
    en: { m: HI, cats: CATS },
    run: (t) => [t.m(ANN), t.m.$html(HOSTILE), t.m.$parts(ANN), t.cats(2)],
    gives: [
      'Hi, \u2068Ann\u2069',
      'Hi, \u2068&lt;A&amp;&gt;\u2069',
      ['Hi, \u2068Ann\u2069'],
      '\u20682\u2069 cats',
    ],
  },
  {
    filter: 'isolate_variables',
    title: 'leaves a link alone',
    when: hasTags,
    options: { filters: { on: 'isolate_variables' } },
    en: { m: tagged('html', '<a href="/«name»">«name»</a>') },
    run: (t) => t.m(ANN),
    gives: '<a href="/Ann">\u2068Ann\u2069</a>',
  },
  {
    filter: 'isolate_variables',
    title: 'serves $or',
    options: { filters: { on: 'isolate_variables' } },
    en: { m: HI },
    run: (t) => t.nope.$or('Or %{name}', ANN),
    gives: 'Or \u2068Ann\u2069',
  },
  {
    filter: 'pluralization',
    en: { cats: CATS },
    run: (t) => [t.cats(1), t.cats({ count: 2 }), t.cats('3')],
    gives: ['1 cat', '2 cats', '3 cats'],
  },
  {
    filter: 'pluralization',
    title: 'under a tag, and untagged',
    when: hasTags,
    en: {
      a: tagged('pl', { 0: 'None', 1: 'One', n: '«count» more' }),
      b: tagged('ordinal', { two: '«count»nd', other: '«count»th' }),
      c: { one: 'One', other: '«count» more' },
    },
    run: (t) => [t.a(0), t.a(5), t.b(22), t.c(5), t.c.one()],
    gives: ['None', '5 more', '22nd', '5 more', 'One'],
  },
  {
    filter: 'pluralization',
    title: 'off',
    when: hasTags,
    options: { filters: { off: 'pluralization' } },
    en: { c: { one: 'One', other: HI } },
    run: (t) => [typeof t.c, t.c.other(ANN)],
    gives: ['object', 'Hi, Ann'],
  },
  ...selector('gender', BY_WHO, [{ gender: 'f', ...ANN }]),
  ...selector('select', BY_WHO, ['female', ANN]),
  ...selector('context', BY_WHO, [{ context: 'female', ...ANN }]),
  {
    filter: 'select',
    title: 'has forms for undefined and null',
    when: hasTags,
    en: { m: tagged('select', { undefined: 'U', null: 'N', other: 'O' }) },
    run: (t) => [t.m(undefined), t.m(null), t.m('x')],
    gives: ['U', 'N', 'O'],
  },
  {
    filter: 'icu',
    when: hasTags,
    en: { m: tagged('icu', '{n, plural, other {# %1 {name}}}') },
    run: (t) => t.m(2, ANN),
    gives: '2 %1 Ann',
  },
  {
    filter: 'icu',
    title: 'off',
    when: hasTags,
    options: { filters: { off: 'icu' } },
    en: { m: tagged('icu', HI) },
    run: (t) => t.m(ANN),
    gives: 'Hi, Ann',
  },
  ...markup('markdown', '**«name»**', '<p><strong>&lt;A&amp;&gt;</strong></p>', '**<A&>**'),
  ...markup('markdown_inline', '**«name»**', '<strong>&lt;A&amp;&gt;</strong>', '**<A&>**'),
  ...markup('textile', '_«name»_', '<p><em>&lt;A&amp;&gt;</em></p>', '_<A&>_'),
  ...markup(
    { name: 'escape', filter: 'escape_html' },
    "1 < 2, it's «name»",
    '1 &lt; 2, it&#x27;s &lt;A&amp;&gt;',
    "1 < 2, it's <A&>",
  ),
  ...markup(
    { name: 'html', filter: 'dont_escape_html' },
    '<b>«name»</b>',
    '<b>&lt;A&amp;&gt;</b>',
    '<b><A&></b>',
  ),
  {
    filter: 'global_escape_html',
    options: { filters: { on: 'global_escape_html' } },
    en: { m: "<b>It's «name»</b>", cats: new Plural({ one: '«#» <', other: '«#» &' }) },
    run: (t) => [t.m(HOSTILE), t.m.$html(HOSTILE), t.cats(1), t.cats(2), t('<'), t.x.$or('<')],
    gives: [
      '&lt;b&gt;It&#x27;s &lt;A&amp;&gt;&lt;/b&gt;',
      '&lt;b&gt;It&#x27;s &lt;A&amp;&gt;&lt;/b&gt;',
      '1 &lt;',
      '2 &amp;',
      '[&lt;]',
      '&lt;',
    ],
  },
  { filter: 'untranslated', en: { m: HI }, run: (t) => t.not.here(), gives: '[not.here]' },
  {
    filter: 'untranslated',
    title: 'serves a reference',
    when: hasReferences,
    en: { m: '(«@nope»)' },
    run: (t) => t.m(),
    gives: '([nope])',
  },
  {
    filter: 'untranslated',
    title: 'off',
    options: { filters: { off: 'untranslated' } },
    en: { m: HI },
    run: (t) => t.no.pe(),
    gives: 'no.pe',
  },
  {
    filter: 'untranslated_html',
    options: { filters: { on: 'untranslated_html' } },
    en: { m: HI },
    run: (t) => t('<'),
    gives: '<span style="color: red">[&lt;]</span>',
  },
  {
    filter: 'untranslated_bash',
    options: { filters: { on: 'untranslated_bash' } },
    en: { m: HI },
    run: (t) => t.nope(),
    gives: '\x1b[0;31m[nope]\x1b[0m',
  },
]

/** `add` is given the `t18n` of each place that runs the filter, as a shared module would be. */
const OWN_FILTERS = [
  {
    filter: 'a passive one for String',
    add: ({ Filters }) =>
      Filters.add(String, (text) => text.replace('...', '…'), { passive: true }),
    en: { m: '«name»...', cats: new Plural({ one: 'A', other: '«#»...' }) },
    run: (t) => [t.m({ name: '...' }), t.cats(2)],
    gives: ['...…', '2…'],
  },
  {
    filter: 'an active one for String',
    add: ({ Filters }) => Filters.add(String, (text) => `[${text.toUpperCase()}]`),
    en: { m: HI, cats: CATS },
    run: (t) => [t.m(ANN), t.cats(2), t.m.$html(HOSTILE)],
    gives: ['[HI, ANN]', '[2 CATS]', '[HI, &lt;A&amp;&gt;]'],
  },
  {
    filter: 'an active one for String',
    title: 'that comes before the values',
    add: ({ Filters }) =>
      Filters.add(String, (text) => text.replace(/Hi|cats|it\b/g, '$&!'), { position: 0 }),
    en: { m: 'Hi <b>«name»</b>', cats: new Plural({ one: '«#» cat', other: '«#» cats' }) },
    run: (t) => [t.m({ name: 'it' }), t.m.$parts({ name: 'it' }), t.cats(2)],
    gives: ['Hi! <b>it</b>', ['Hi! ', element('b', ['it'])], '2 cats!'],
  },
  {
    filter: 'an active one for String',
    title: 'that makes HTML',
    add: ({ Filters, safe }) =>
      Filters.add(String, (text) => safe(text.replace(/\*(.*?)\*/g, '<b>$1</b>'))),
    en: { m: '*«name»*', cats: new Plural({ one: 'A', other: '*«#»* «name»' }) },
    run: (t) => [t.m(HOSTILE), t.cats(2, HOSTILE)],
    gives: ['<b>&lt;A&amp;&gt;</b>', '<b>2</b> &lt;A&amp;&gt;'],
  },
  {
    filter: 'a passive one for a tag',
    when: hasTags,
    add: ({ Filters }) => Filters.add('shout', (text) => `${text}!`, { passive: true }),
    en: { m: tagged('shout', HI) },
    run: (t) => t.m(ANN),
    gives: 'Hi, Ann!',
  },
  {
    filter: 'an active one for a tag',
    // What it gives is a template again, and a page has no parser for another library's.
    isRefused: ({ syntax }) => syntax,
    when: hasTags,
    add: ({ Filters }) => Filters.add('shout', (text) => `${text}!`),
    en: { m: tagged('shout', HI) },
    run: (t) => t.m(ANN),
    gives: 'Hi, Ann!',
  },
]

const MISSING = { empty: 'missing' }
const hasCategories = ({ syntax }) => syntax !== 'vue'
/** gettext's own plurals number their forms, and have none for fractions. */
const hasNamedForms = ({ syntax, isPo }) => syntax !== 'vue' && (syntax || !isPo)

const OPTIONS = [
  {
    option: 'defaultLocale',
    options: { defaultLocale: 'de' },
    reader: 'ja',
    en: { m: HI },
    de: { m: 'Hallo, «name»' },
    run: (t) => t.m(ANN),
    gives: 'Hallo, Ann',
  },
  {
    option: 'secondLanguages',
    options: { secondLanguages: { fr: 'de' } },
    reader: 'fr',
    en: { m: HI },
    de: { m: 'Hallo, «name»' },
    run: (t) => t.m(ANN),
    gives: 'Hallo, Ann',
  },
  {
    option: 'extensions',
    en: { m: HI },
    extensions: { en: { m: 'Not this', more: 'Bye, «name»', cats: CATS } },
    run: (t) => [t.m(ANN), t.more(ANN), t.cats(2), t.yes()],
    gives: ['Hi, Ann', 'Bye, Ann', '2 cats', 'Yes'],
  },
  {
    option: 'regional',
    when: ({ number }) => number,
    options: { regional: true },
    reader: 'es-MX',
    en: { m: HI },
    es: { m: '«number n»' },
    run: (t) => t.m({ n: 12345.5 }),
    gives: '12,345.5',
  },
  {
    option: 'timeZone',
    when: ({ date }) => date,
    options: { timeZone: 'America/Los_Angeles' },
    en: { m: '«date d»' },
    run: (t) =>
      [new Date('2025-03-09T01:00Z'), '2025-03-09T01:00Z'].map((d) => t.m({ d }).slice(0, 11)),
    gives: ['Mar 8, 2025', 'Mar 8, 2025'],
  },
  {
    option: 'timeZone',
    title: 'does not move a day, or a time with no offset',
    when: ({ date }) => date,
    options: { timeZone: 'America/Los_Angeles' },
    en: { m: '«date d»' },
    run: (t) =>
      ['2025-03-09', '2025-03-09T00:30', '2025-03-09 23:30'].map((d) => t.m({ d }).slice(0, 11)),
    gives: ['Mar 9, 2025', 'Mar 9, 2025', 'Mar 9, 2025'],
  },
  {
    option: 'empty',
    options: MISSING,
    reader: 'de',
    en: { m: HI },
    de: { m: '', other: 'Da' },
    run: (t) => [t.m(ANN), t.m.$locale],
    gives: ['Hi, Ann', 'en'],
  },
  {
    option: 'empty',
    title: 'serves a plural whose forms are all blank',
    when: hasCategories,
    options: MISSING,
    reader: 'de',
    en: { cats: CATS },
    de: { cats: new Plural({ one: '', other: '' }), there: 'Da' },
    run: (t) => [t.cats(1), t.cats(2), t.cats.$locale],
    gives: ['1 cat', '2 cats', 'en'],
  },
  {
    option: 'empty',
    title: 'keeps a plural whose blank form serves only fractions',
    when: hasCategories,
    options: MISSING,
    reader: 'ru',
    en: { cats: CATS },
    ru: { cats: new Plural({ ...RUSSIAN, other: '' }) },
    run: (t) => [t.cats(21), t.cats(2), t.cats(5)],
    gives: ['21 кот', '2 кота', '5 котов'],
  },
  {
    option: 'empty',
    title: 'gives a fraction the form many',
    when: hasNamedForms,
    options: MISSING,
    reader: 'ru',
    en: { cats: CATS },
    ru: { cats: new Plural({ ...RUSSIAN, other: '' }) },
    run: (t) => t.cats(1.5).slice(3),
    gives: ' котов',
  },
  {
    option: 'empty',
    title: 'lets a blank form fall to other, and a blank other fall back',
    when: hasNamedForms,
    options: MISSING,
    reader: 'de',
    en: { a: CATS, b: CATS },
    de: {
      a: new Plural({ one: '', other: '«#» Schaf' }),
      b: new Plural({ one: 'Eins', other: '' }),
    },
    run: (t) => [t.a(1), t.b(1), t.b(2)],
    gives: ['1 Schaf', '1 cat', '2 cats'],
  },
  {
    option: 'empty',
    title: 'keeps a blank form inside a text if the source has one too',
    when: ({ syntax }) => syntax === 'icu',
    options: MISSING,
    reader: 'de',
    en: { a: new Plural({ one: '', other: 's' }), b: '{n, plural, one {man} other {men}}' },
    de: { a: new Plural({ one: '', other: 'n' }), b: 'Mensch{n, plural, one {} other {en}}' },
    run: (t) => [t.a(1), t.a(2), t.b(1)],
    gives: ['', 'n', 'Mensch'],
  },
  {
    option: 'empty',
    title: 'is off by default',
    when: ({ isPo }) => !isPo,
    reader: 'de',
    en: { m: HI },
    de: { m: '' },
    run: (t) => t.m(ANN),
    gives: '',
  },
  {
    option: 'onMissing',
    options: { onMissing: ({ kind, path, locale }) => `${kind} ${path} ${locale}` },
    en: { m: HI },
    run: (t) => [t.nope(), t.nope.$or('Or')],
    gives: ['translation nope en', 'Or'],
  },
  {
    option: 'onMissing',
    title: 'is asked for a placeholder',
    when: ({ syntax }) => syntax !== 'vue',
    options: { onMissing: ({ kind, name }) => `${kind} ${name}` },
    en: { m: HI },
    run: (t) => t.m(),
    gives: 'Hi, placeholder name',
  },
  {
    option: 'onMissing',
    title: 'is not asked for what vue-i18n leaves blank',
    when: ({ syntax }) => syntax === 'vue',
    options: { onMissing: ({ kind }) => kind },
    en: { m: HI },
    run: (t) => t.m(),
    gives: 'Hi, ',
  },
]

const HELPERS = [
  {
    helper: '$translated',
    en: { m: HI, cats: CATS },
    run: (t) => [t.m.$translated, t.cats.$translated, t.nope.$translated],
    gives: [true, true, false],
  },
  {
    helper: '$or',
    en: { m: HI, cats: CATS },
    run: (t) => [t.m.$or('No', ANN), t.cats.$or('No', 2), t.nope.$or('Or %{name}', ANN)],
    gives: ['Hi, Ann', '2 cats', 'Or Ann'],
  },
  {
    helper: '$locale',
    reader: 'de',
    en: { m: HI, cats: CATS },
    de: { m: HI },
    run: (t) => [t.m.$locale, t.cats.$locale, t.nope.$locale],
    gives: ['de', 'en', undefined],
  },
  {
    helper: '$path',
    en: { cats: CATS },
    run: (t) => [t.cats.$path, t.no.pe.$path],
    gives: ['cats', 'no.pe'],
  },
  {
    helper: '$keys',
    when: hasTags,
    en: { a: { m: HI, list: [HI, HI] } },
    run: (t) => [t.a.$keys, t.a.list.$keys, t.a.m.$keys],
    gives: [['m', 'list'], ['0', '1'], []],
  },
  {
    helper: '$get',
    en: { 'a.b': HI, cats: CATS },
    run: (t) => [t.$get('a.b')(ANN), t.$get(['cats'])(2)],
    gives: ['Hi, Ann', '2 cats'],
  },
  {
    helper: '$html',
    en: { m: '1 < «name»', cats: new Plural({ one: '«#» <', other: '«#» &' }) },
    run: (t) => [t.m.$html(HOSTILE), t.cats.$html(2)],
    gives: ['1 &lt; &lt;A&amp;&gt;', '2 &amp;'],
  },
  {
    helper: '$html',
    title: 'escapes a reference once',
    when: hasReferences,
    en: { m: '«@a» «@b»', a: '& «name»', b: tagged('html', '<b>«name»</b>') },
    run: (t) => t.m.$html(HOSTILE),
    gives: '&amp; &lt;A&amp;&gt; <b>&lt;A&amp;&gt;</b>',
  },
  {
    helper: '$parts',
    en: { m: 'A <link>«name»</link>', cats: new Plural({ one: 'A', other: '<b>«#»</b>' }) },
    run: (t) => [t.m.$parts(HOSTILE), t.m.$parts({ name: { type: 'i' } }), t.cats.$parts(2)],
    gives: [
      ['A ', element('link', ['<A&>'])],
      ['A ', element('link', [{ value: { type: 'i' } }])],
      [element('b', ['2'])],
    ],
  },
  {
    helper: '$parts',
    title: 'of Markdown',
    when: hasTags,
    en: { m: tagged('markdown_inline', '[«name»](/«name»)') },
    run: (t) => t.m.$parts(ANN),
    gives: [element('a', ['Ann'], { href: '/Ann' })],
  },
  {
    helper: '$data',
    en: { m: HI, cats: CATS },
    run: (t) => [t.m.$data(ANN), t.cats.$data(2), t.nope.$data()],
    gives: ['Hi, Ann', '2 cats', undefined],
  },
  {
    helper: '$data',
    title: 'of a branch and a list',
    when: hasTags,
    en: { a: { m: HI, list: ['A', HI] } },
    run: (t) => t.a.$data(ANN),
    gives: { m: 'Hi, Ann', list: ['A', 'Hi, Ann'] },
  },
  {
    helper: '$data',
    title: 'with no arguments leaves a placeholder as it is written',
    when: ({ syntax }) => syntax !== 'vue',
    en: { m: HI },
    run: (t) => [t.m.$data(), `${t.m}`, JSON.stringify(t.m)],
    gives: [HI, HI, `"${HI}"`],
  },
  {
    helper: '$data',
    title: 'with no arguments gives the forms of a plural',
    when: ({ hasInlineForms }) => !hasInlineForms,
    en: { cats: new Plural({ one: 'A cat', other: 'Cats' }) },
    run: (t) => t.cats.$data(),
    gives: { one: 'A cat', other: 'Cats' },
  },
  {
    helper: '$data',
    title: 'of a text with forms inside it is a text',
    when: ({ hasInlineForms }) => hasInlineForms,
    en: { cats: new Plural({ one: 'Sheep', other: 'Sheep' }) },
    run: (t) => t.cats.$data(),
    gives: 'Sheep',
  },
]

export const FEATURES = [...FILTERS, ...OWN_FILTERS, ...OPTIONS, ...HELPERS]
