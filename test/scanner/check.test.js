// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are source code
import { mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { readApplication, scanUsage } from '../../entries/internal.js'
import { catalog } from '../cli/support.js'
import { tree } from './support.js'

const en = `
title: T
link: L
cart: { title: C, pay: P, line: { sum: S } }
auth: { title: A, login: I }`
const KEYS = 'title link cart.title cart.pay cart.line.sum auth.title auth.login'.split(' ')

/** The keys that count as used, and with `?` the undefined ones. `*` if none counts as unused. */
async function verdictOn(work) {
  const { findings, notes } = await work.report('--src', 'src')
  const keysOf = (code) => findings.flatMap((each) => (each.code === code ? each.key : []))
  const used = notes.length ? ['*'] : KEYS.filter((key) => !keysOf('UNUSED_KEY').includes(key))
  return [...used, ...keysOf('UNDEFINED_KEY').map((key) => `?${key}`)].join(' ')
}

const json = JSON.stringify
const manifest = (fields) => json({ type: 'module', main: 'index.js', ...fields })
const DECLARED = {
  'package.json': json({
    dependencies: { i18next: '1', 'react-i18next': '1', 'next-intl': '1', 'a-package': '1' },
  }),
}

function each(cases, before = '', common = DECLARED) {
  for (const [code, expected, files] of cases) {
    const title = [code, ...Object.values(files ?? {})].join(' | ').replace(/\s+/g, ' ')
    it(title.slice(0, 110), async () => {
      const work = catalog({ en }, { ...common, 'src/a.tsx': before + code, ...files })
      expect(await verdictOn(work)).to.equal(expected)
    })
  }
}

describe('t18n check --src', () => {
  const WRAPPER =
    "import { useI18n as use } from 't18n/react'; export const useI18n = () => use().t"
  const USE = "const tr = useI18n(); tr('title'); tr.nope()"
  const PATHS = { compilerOptions: { paths: { '@/*': ['./lib/*'] } } }

  describe('follows imports out of the folder', () => {
    each(
      [
        ['../lib/i18n.js', {}],
        ['@/i18n', { 'tsconfig.json': `// A comment\n${json(PATHS)}` }],
        ['@/i18n', { 'jsconfig.json': json(PATHS) }],
        ['i18n', { 'tsconfig.json': json({ compilerOptions: { baseUrl: 'lib' } }) }],
        [
          '~/i18n',
          {
            'tsconfig.json': json({ extends: './config/base.json' }),
            'config/base.json': json({ compilerOptions: { paths: { '~/*': ['../lib/*'] } } }),
          },
        ],
        [
          '@/i18n',
          {
            'tsconfig.json': json({
              references: [{ path: './node.json' }, { path: './app.json' }],
            }),
            'node.json': json({
              include: ['other'],
              compilerOptions: { paths: { '@/*': ['./other/*'] } },
            }),
            'app.json': json({ include: ['src'], ...PATHS }),
            'other/i18n.ts': 'export const useI18n = () => () => 1',
          },
        ],
        ['#lib/i18n', { 'package.json': json({ imports: { '#lib/*': './lib/*.js' } }) }],
        [
          'kit/hooks',
          {
            'src/node_modules/kit/package.json': manifest({
              peerDependencies: { t18n: '*' },
              exports: { './*': { types: './none.d.ts', import: './dist/*.js' } },
            }),
            'src/node_modules/kit/dist/hooks.js': WRAPPER,
          },
        ],
      ].map(([source, files]) => [
        `import { useI18n } from '${source}'; ${USE}`,
        'title ?nope',
        files,
      ]),
      '',
      { 'lib/i18n.ts': WRAPPER },
    )

    it('into a workspace, whose keys count and whose mistakes do not', async () => {
      const work = catalog(
        { en },
        {
          'src/a.ts': "import '@shop/ui'",
          'ui/package.json': json({ main: 'dist/index.js' }),
          'ui/src/index.ts': "import { t } from 't18n/client'; t.link(); t.nope()",
        },
      )
      mkdirSync(join(work.dir, 'node_modules/@shop'))
      symlinkSync(join(work.dir, 'ui'), join(work.dir, 'node_modules/@shop/ui'), 'junction')
      expect(await verdictOn(work)).to.equal('link')
    })
  })

  describe('allows for a wrapper that it cannot find', () =>
    each([
      ["import { useI18n } from '@/i18n'; const t = useI18n(); t('title')", 'title'],
      ["import { useI18n } from '@/i18n'; const t = useI18n(); t('title'); t(key)", '*'],
      ["import { useI18n } from '@/i18n'; const tr = useI18n(); tr.link()", 'link'],
      ["import { say, useSay } from '@/i18n'; say('link'); useSay().cart.pay()", 'link cart.pay'],
      [
        "import { t } from '@/i18n'; t.link()",
        'link',
        { 'tsconfig.json': json({ extends: './.generated/tsconfig.json' }) },
      ],
      [
        'useWords().link()',
        'link',
        { 'src/words.ts': 'export const useWords = () => useI18n().t' },
      ],
    ]))

  describe("knows the application's own t", () => {
    const own = (code) => ({ 'src/i18n.ts': code })
    const LOOK_UP = 'export const t = (key) => key.split(".").reduce((at, k) => at[k], data)'
    each(
      [
        ["t('title'); t('cart.pay'); t('nope')", 'title cart.pay ?nope', own(LOOK_UP)],
        ['t(item.label)', '*', own(LOOK_UP)],
        ['t(`auth.${step}`)', 'auth.title auth.login', own(LOOK_UP)],
        ["t('link')", 'link', own('export function t(key) { return texts[key] }')],
        ["t('link', 1)", 'link', own('export const t = (...all) => i18n.t(...all)')],
        ["t('title')", 'cart.title', own('export const t = (key) => i18n.t(`cart.${key}`)')],
        ["t('pay')", 'cart.pay', own('export const t = (key) => texts.cart[key]')],
      ],
      "import { t } from './i18n'; ",
    )
    each([
      [
        "import { useI18n } from './i18n'; const { t } = useI18n(); t('link')",
        'link',
        own(`${LOOK_UP}; export const useI18n = () => ({ t })`),
      ],
      [
        "import '../vendor/chart.js'; req.t.link()",
        'link',
        { 'vendor/chart.js': 'on(function(t,e){t(e)});'.repeat(300) },
      ],
      ["const t = (x) => x * 2; t(n); t('a.b'); req.t.link()", 'link'],
    ])
  })

  describe("follows i18next's namespaces", () =>
    each(
      [
        [
          "const { t } = useTranslation('cart'); t('title'); t('auth:login')",
          'cart.title auth.login',
        ],
        [
          "const { t } = useTranslation('cart'); t('cart:pay'); t('nope'); t('auth:nix')",
          'cart.pay ?cart.nope ?auth.nix',
        ],
        [
          "const [t] = useTranslation(['cart', 'auth']); t('pay'); t('login', { ns: 'auth' })",
          'cart.pay auth.login',
        ],
        ["const { t } = useTranslation('cart', { keyPrefix: 'line' }); t('sum')", 'cart.line.sum'],
        [
          "const { t } = useTranslation(undefined, { keyPrefix: 'auth' }); t('title')",
          'auth.title',
        ],
        [
          "const { t } = useTranslation('translation'); t('title'); t('translation:link')",
          'title link',
        ],
        ["const { t } = useTranslation(); t('login')", 'auth.login'],
        [
          "const { t } = useTranslation('auth'); t(key); const next = 'cart:pay'",
          'cart.pay auth.title auth.login',
        ],
        ["const { t } = useTranslation(name); t('title')", 'title cart.title auth.title'],
        [
          "const { t } = useTranslation('cart'); t(['nope', 'pay']); t('line', { returnObjects: true })",
          'cart.pay cart.line.sum',
        ],
        ["const { t } = useTranslation('cart'); t(($) => $.line.sum)", 'cart.line.sum'],
        [
          "const { t: a } = useTranslation('cart'), { t: b } = useTranslation('auth'); const f = (t) => t('pay'); f(a); f(b)",
          'cart.pay',
        ],
        [
          "const { t } = useTranslation('cart'); <Trans t={t} i18nKey='pay' />; <Trans ns='auth' i18nKey='title' />",
          'cart.pay auth.title',
        ],
        [
          "export default withTranslation('cart')(({ t }) => t('title'))",
          'title cart.title auth.title',
        ],
        ["i18next.t('cart:pay'); i18next.getFixedT(null, 'auth')('title')", 'cart.pay auth.title'],
        ["i18next.init({ fallbackNS: 'auth' }); useTranslation('cart').t('login')", 'auth.login'],
        ["useTranslation('cart').t('login')", '?cart.login'],
        [
          "import { useWords } from './words'; useWords('cart').t('pay')",
          'cart.pay',
          { 'src/words.ts': "export { useTranslation as useWords } from 'react-i18next'" },
        ],
      ],
      "import i18next from 'i18next'; import { Trans, useTranslation, withTranslation } from 'react-i18next'; ",
    ))

  describe("follows next-intl's", () =>
    each(
      [
        ["const t = useTranslations('cart'); t('title'); t('nope')", 'cart.title ?cart.nope'],
        ["const t = useTranslations('cart.line'); t.rich('sum'); t.has('nope')", 'cart.line.sum'],
        ["const t = useTranslations(); t('auth.login')", 'auth.login'],
        ["const t = await getTranslations('auth'); t(key)", 'auth.title auth.login'],
        [
          "const t = await getTranslations({ locale, namespace: 'auth' }); t('title')",
          'auth.title',
        ],
        ["const t = await getTranslations({ locale }); t('link')", 'link'],
        ["const [t] = await Promise.all([getTranslations('cart')]); t.raw('pay')", 'cart.pay'],
        ["const t = useTranslations('shop'); t('title')", '?shop.title'],
        ['useMessages().auth[code]', 'auth.title auth.login'],
      ],
      "import { useMessages, useTranslations } from 'next-intl'; import { getTranslations } from 'next-intl/server'; ",
    ))

  describe("takes another package's t for what it is", () =>
    each([
      ["import { tags as t } from 'a-package'; t.link; t.keyword; t.link.name", 'link'],
      ["import { tags as t } from 'not-declared'; t.link; t.keyword", 'link'],
      ["import { t } from 'a-package'; t.link(); t.Object({ a: t.String() })", 'link'],
      ["import t from 'a-package'; t('their.key')", ''],
      ["import { t } from 'i18next'; t('link'); t('nope')", 'link ?nope'],
      [
        "import { useScoped } from 'a-package'; const t = useScoped('cart'); t('title')",
        'title cart.title auth.title',
      ],
    ]))

  describe('calls no key unused that unseen code may read', () =>
    each(
      [
        ['window.t = t', '*'],
        ["import { show } from 'a-package'; show({ t })", '*'],
        ["import { msg } from '@lingui/core/macro'", '*'],
        [
          "export const A = { setup: () => ({ t }), template: '<b>{{ t.link() }}{{ t.nope() }}</b>' }",
          'link ?nope',
        ],
        [
          '',
          'link cart.pay',
          { 'src/a.vue': '<template><i18n-t keypath="cart.pay" /><p v-t="\'link\'" /></template>' },
        ],
        [
          '',
          'link',
          { 'src/a.mdx': "import { t as say } from 't18n'\n\n# {say.link()}\n\n`{say.title()}`" },
        ],
        [
          "import plugin from 'widget'; app.provide('words', { t })",
          'cart.pay',
          {
            'src/node_modules/widget/package.json': manifest(),
            'src/node_modules/widget/index.js': "export { default } from './inner.js'",
            'src/node_modules/widget/inner.js':
              "import { inject } from 'vue'; export default () => inject('words').t.cart.pay()",
          },
        ],
      ],
      "import { t } from 't18n/client'; ",
    ))

  it('says to remove a key only if nothing may use it', async () => {
    const messagesFor = async (code, ...flags) => {
      const work = catalog({ en: 'a: A\nb: B' }, { 'src/a.js': code })
      const { findings } = await work.report('--src', 'src', ...flags)
      return findings.flatMap(({ code, message }) => (code === 'UNUSED_KEY' ? message : []))
    }
    expect(await messagesFor('t.a()')).to.eql([
      'b is not used in the code. Remove it, or list it under "ignore".',
    ])
    expect(await messagesFor("t(key); list.push('a')", '--ignore-dynamic')).to.eql([
      'b is not named in the code, but src/a.js:1:1 may use it.',
    ])
    expect(await messagesFor('const = x.a(); t.c')).to.eql([
      'b is not named in the code, but src/a.js:1:7 may use it.',
    ])
  })

  it('gives each doubt with its cause and its place', async () => {
    const code =
      "import { say } from '@/say'\nt.errors[code]()\nsay('a')\nt('stat' + x)\nwindow.t = t"
    const { dir } = catalog({ en }, { 'src/a.js': code })
    const { doubts, open } = scanUsage(await readApplication([join(dir, 'src')]), tree)
    const spell = ({ line, cause, keys, isPartial }) => [line, cause, keys.join('.'), !!isPartial]
    expect(doubts.map(spell)).to.eql([
      [2, 'dynamic', 'errors', false],
      [3, 'guessed', 'a', false],
      [4, 'dynamic', '', true],
      [5, 'global', '', false],
    ])
    expect(open).to.eql([doubts[3]])
  })
})
