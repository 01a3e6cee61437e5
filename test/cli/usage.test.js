// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are source code
import { expect } from 'chai'
import { catalog } from './support.js'

const en = `
user: { edit: E, name: '%1', log-in: L }
errors: { gone: G, late: L }
days: [Mon]
title: '%{.brand}'
brand: B`
const KEYS = [
  'user.edit',
  'user.name',
  'user.log-in',
  'errors.gone',
  'errors.late',
  'days',
  'title',
  'brand',
]

/** The keys that some code uses, and with `?` those that it uses and the catalog lacks. */
async function usedBy(name, code) {
  const { findings } = await catalog({ en }, { [`src/${name}`]: code }).report('--src', 'src')
  const unused = findings.filter((each) => each.code === 'UNUSED_KEY').map(({ key }) => key)
  const others = findings.filter((each) => each.code !== 'UNUSED_KEY')
  const wrong = others.map(({ key, code }) => `?${key ?? code}`)
  return [...KEYS.filter((key) => !unused.includes(key)), ...wrong].join(' ')
}

const ERRORS = 'errors.gone errors.late'

const CASES = [
  ['a.js', "t.user.edit(); t.user['log-in']; t.user.nope()", 'user.edit user.log-in ?user.nope'],
  ['a.js', "// t.user.edit()\n't.user.name'; /t.days/", ''],
  [
    'a.js',
    "t('user.name', t.user.edit); t('user.no.pe'); t(['errors', 'gone'])",
    'user.edit user.name errors.gone ?user.no.pe',
  ],
  ['a.js', "const key = c ? 'user.edit' : 'days.0'; t(key)", 'user.edit days'],
  ['a.js', "const key = c ? 'user.edit' : 'user.nope'; t(key)", 'user.edit ?user.nope'],
  ['a.js', "const area = 'user'; t(`${area}.name`)", 'user.name'],
  ['a.js', "const KEYS = ['gone', 'late']; KEYS.map((key) => t.errors[key]())", ERRORS],
  ['a.ts', "const BY = { a: 'user.edit', b: 'none' } as const; t(BY[kind])", 'user.edit'],
  ['a.js', "let key = ''; if (c) key = 'brand'; t(key)", 'brand'],
  ['a.js', "const { t } = useTranslation(); t('user.edit ')", '?user."edit "'],
  ['a.js', "const { t } = useTranslation(); t('Log in')", '?"Log in"'],
  ['a.js', "const { t } = useMine(); t(' user.edit')", '?" user".edit'],
  ['a.js', 't.title()', 'title brand'],
  ['a.js', 't.errors[code]()', ERRORS],
  ['a.js', 't(`errors.${code}`)', ERRORS],
  ['a.js', "t('errors.g' + code)", 'errors.gone'],
  ['a.js', "t(ok ? 'user.edit' : 'errors.late')", 'user.edit errors.late'],
  ['a.js', "t.errors.$get(code).$or('x'); t.$get('user').edit()", `user.edit ${ERRORS}`],
  ['a.js', "t.nope.$or('x'); t.$get('a.b').$or('x'); t.user.nope.$translated", ''],
  ['a.js', 'show(t.errors); render({ t })', ERRORS],
  ['a.js', 't.days.map(String); t.days[0](); t.user.edit.call(null)', 'user.edit days'],
  ['a.js', 't.errors()', `${ERRORS} ?errors`],
  [
    'a.js',
    'const { user, errors: { gone: lost } } = t; user.edit(); user.nope(); lost()',
    'user.edit errors.gone ?user.nope',
  ],
  ['a.js', 'function f() { return u.name(1) }\nconst u = t.user', 'user.name'],
  ['a.js', 'const user = t.user; function f(user) { user.id }', ''],
  ['a.js', 'export const { errors } = t', ERRORS],
  ['a.js', 'const { a: { label = t.user.edit() } } = props', 'user.edit'],
  ['a.js', 'const a = b, b = a; a.x', ''],
  ['a.js', "import { t as say } from 't18n'; say.user.edit(); say.nope()", 'user.edit ?nope'],
  [
    'a.js',
    'const { t: say } = new I18n(); say.nope(); req.t.user.edit(); req.t.nix()',
    'user.edit ?nope ?nix',
  ],
  ['a.js', 'const t = useT(); t.user.edit(); t.nope()', 'user.edit ?nope'],
  ['a.js', 'const f = ({ t }) => t.user.nope()', '?user.nope'],
  ['a.js', 'tags.map((t) => t.id); point.t.toFixed(); for (const t of x) t.run()', ''],
  ['a.js', "import * as t from '@babel/types'; t.isNode(); ({ t: 1 })", ''],
  ['a.js', 'rows.map((t) => t[column]); const x = point.t[0]', ''],
  ['a.js', 't.user.edit(); const = ; t.nope()', 'user.edit ?UNPARSED_SOURCE ?nope'],
  [
    'a.ts',
    '@A class B { c = <string>(req.t!.user as U)?.edit() }\ntype X = typeof t.nope',
    'user.edit',
  ],
  [
    'a.tsx',
    'const a = <p title={t.user.edit()}>t.nope {t.user.name<string>(1)}</p>',
    'user.edit user.name',
  ],
  [
    'a.vue',
    `<script setup lang="ts">const { user } = useI18n().t</script>
    <template><!-- {{ t.days }} --><p :title="user.edit()" class="t.nope">{{ $t('errors.gone') }} {{ user.nope }}</p></template>`,
    'user.edit errors.gone ?user.nope',
  ],
  ['a.vue', '<template><p v-for="t in tabs">{{ t.label }}</p></template>', ''],
  [
    'a.svelte',
    "<script>const u = t.user</script><p title={u.edit()}>It's t.x {#if a}{t.errors.gone}{/if}</p><style>t.a { b: t.c }</style>",
    'user.edit errors.gone',
  ],
  [
    'a.astro',
    "---\nconst u = Astro.locals.t.user\n---\n{list.map(() => <p>It's {u.edit()}</p>)} {t.nope()}",
    'user.edit ?nope',
  ],
  [
    'a.ejs',
    "t.x <%# t.y %><% const u = t.user // c %><% if (a) { %><%= u.edit() %><% } %> <% else { %><%- t('errors.gone') -%><%= t.nope %><% } %>",
    'user.edit errors.gone ?nope',
  ],
  [
    'a.pug',
    "// t.x\n  t.y\np.big(title=t.user.edit()\n  id='t.z') t.text #{t.user.name(1)}\nli: a= t.errors.gone\nif t.nope\n  | #[b= t.days]",
    'user.edit user.name errors.gone days ?nope',
  ],
  [
    'a.hbs',
    '{{! t.x }}{{t.user.log-in}} {{{@root.t.user.name "t.y"}}} {{#if (t "errors.gone" a=b)}}{{../t.nope}}{{/if}} {{t.[days]}}',
    'user.name user.log-in errors.gone days ?nope',
  ],
  ['a.hbs', '{{#with t.errors}}{{gone}}{{/with}} {{helper t=1}}', ERRORS],
  [
    'a.njk',
    "{# t.x #}{{ t.user.edit() | upper }}{% if not a and t.nope %}{{ t('user.name', a if b else c) }}{{ t.errors.gone(x | f:1) }}",
    'user.edit user.name errors.gone ?nope',
  ],
  ['a.html', '<p>{{ t.user.edit() }}</p><script>t.errors.gone()</script>', 'user.edit errors.gone'],
]

describe('t18n check --src', () => {
  for (const [name, code, expected] of CASES) {
    it(`${name}: ${code.replace(/\s+/g, ' ').slice(0, 70)}`, async () => {
      expect(await usedBy(name, code)).to.equal(expected)
    })
  }

  it('gives the line and column in a script and in a template', async () => {
    const files = { 'src/a.ts': '\r\n  t.user.edti()', 'src/b.vue': '<p>\n<b>{{ t.nope }}</b></p>' }
    const { stdout } = await catalog({ en }, files).run('check', '--src', 'src/*.{ts,vue}')
    expect(stdout).to.include(
      'src/a.ts:2:3: error: user.edti is used here, but is not in en. Did you mean edit?',
    )
    expect(stdout).to.include('src/b.vue:2:7: error: nope')
  })

  it('says so when a path may be any key', async () => {
    const { findings, notes } = await catalog({ en }, { 'src/a.js': 't(key)' }).report(
      '--src',
      'src',
    )
    expect([findings, notes]).to.eql([
      [],
      ['No key counts as unused, since src/a.js:1:1 may use any of them.'],
    ])
  })

  it('reports the keys that no literal reaches, with --ignore-dynamic', async () => {
    const work = catalog(
      { en: 'a: A\nb: B\nc: { d: D }' },
      { 'src/a.js': 't(key); t.a(); t.c[key]' },
    )
    const { findings, notes } = await work.report('--src', 'src', '--ignore-dynamic')
    expect(findings.map(({ code, key }) => [code, key])).to.eql([['UNUSED_KEY', 'b']])
    expect(notes).to.eql(['A key that counts as unused may still be used at src/a.js:1:1.'])
  })

  it('follows keys and t into other files', async () => {
    const files = {
      'src/keys.ts': "export const KEYS = ['a'], show = (say) => say.b()",
      'src/a.ts': "import { KEYS, show } from './keys.js'; t(KEYS[n]); show(t)",
    }
    const work = catalog({ en: 'a: A\nb: B\nc: C' }, files)
    expect(await work.findings('--src', 'src')).to.eql(['UNUSED_KEY en c'])
  })

  it('takes the code and other names for t from the config, and skips node_modules', async () => {
    const work = catalog(
      { en: 'a: A' },
      {
        't18n.config.js': "export default { src: 'src', names: '__' }",
        'src/a.js': "__('a')",
        'src/node_modules/b/index.js': 't.nope()',
      },
    )
    expect(await work.findings()).to.eql([])
  })
})
