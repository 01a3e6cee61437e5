// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are code
import { expect } from 'chai'
import { relativeResolver, scanInDetail, scanModule } from '../../entries/internal.js'
import { tree } from './support.js'

function namingsIn(files) {
  const modules = Object.entries(files).map(([file, code]) => scanModule(code, file))
  return scanInDetail({ modules, resolve: relativeResolver(modules) }, tree).namings
}

/** The code with «» round each key. A key that is not sure has a ?, and one that is missing a !. */
function marked(code, file = 'a.tsx') {
  const byStart = new Map(
    namingsIn({ [file]: code })
      .in(file)
      .map((each) => [each.span?.start, each]),
  )
  let result = code
  for (const { span, node, isSure } of [...byStart.values()].filter(({ span }) => span).reverse()) {
    const key = `«${result.slice(span.start, span.end)}${node ? '' : '!'}${isSure ? '' : '?'}»`
    result = result.slice(0, span.start) + key + result.slice(span.end)
  }
  return result
}

const I18NEXT = "import { useTranslation, Trans } from 'react-i18next'\n"
const NEXT_INTL = "import { useTranslations } from 'next-intl'\n"

describe('where the code writes its keys', () => {
  const samples = [
    ['a.tsx', "t.«user».«edit»(); t?.«user»?.['«name»'](); req.t.«a»(); /* 😀 */ t\n  .«b»()"],
    ['a.tsx', "t('«user».«edit»'); t.$get(`«user»`).$get('«name»'); t(['«user»', '«edit»'])"],
    ['a.tsx', "t('«us\\u0065r».«n\\x61me»'); t`«user».«edit»`"],
    [
      'a.tsx',
      "const { «user»: { «edit», '«name»': n }, «a» = f } = t; const u = t.«user»; u.«name»()",
    ],
    [
      'a.tsx',
      "const key = ok ? '«a»' : '«user».«edit»'; t(key); ['«gone»'].map((k) => t.«errors»[k]())",
    ],
    [
      'a.tsx',
      "t(`«errors».${code}`); t('«errors».' + code); for (const k of ['«late»']) t(`«errors».${k}`)",
    ],
    ['a.tsx', "t.«user».«nope!».«more!»(); t('«user».«!»'); t('«!»'); t.«a».$or('b')"],
    ['a.tsx', 'tasks.map((t) => t.«a?»()); export const f = (t) => t.«user».«edit»()'],
    [
      'a.tsx',
      `${I18NEXT}const { t } = useTranslation('«user»'); t('«edit»'); t('«errors»:«gone»'); t(($) => $.«name»)`,
    ],
    [
      'a.tsx',
      `${I18NEXT}const { t } = useTranslation('x', { keyPrefix: '«user»' }); t('«edit»'); <Trans ns="«errors»" i18nKey="«gone»" />`,
    ],
    [
      'a.tsx',
      `${NEXT_INTL}const t = useTranslations('«user»'); t.rich('«edit»'); useTranslations('«errors»')`,
    ],
    [
      'a.vue',
      `<template><p :title="x &amp;&amp; $t(&quot;«user».«edit»&quot;) &lt; t.«a»()">{{ t.«b»() }}</p><i18n-t keypath="«user».«name»" /><i v-t="'«c»'" v-for="x in t.«days»()" /></template>`,
    ],
    [
      'a.js',
      "import 'vue'\nexport default { setup() {}, template: '<p>{{ t.«user».«edit»() }}</p>' }",
    ],
    [
      'a.svelte',
      '<script>const { «user» } = t</script>{#if a}{user.«edit»()}{/if}<p title={$t.«a»()}>',
    ],
    ['a.astro', '---\nconst u = t.«user»\n---\n<p>{u.«name»()}</p>'],
    ['a.mdx', '# Hi {t.«user».«name»()}'],
    ['a.ejs', "<p><%= t.«user».«edit»() %> <%- t('«a»') %></p>"],
    ['a.pug', "p(title=t.«a»())= t.«user».«edit»()\np Hi #{t('«b»')}"],
    [
      'a.hbs',
      '{{t.«user».«edit»}} {{@root.t.«user».[«name»]}} {{t "«errors».«gone»" n=1}} {{> x y=(t \'«a»\')}}',
    ],
    ['a.njk', '{{ t.«user».«edit»() | upper }} {% set x = t("«a»", n=1) %}'],
    ['a.html', '<p>{{ t.«a»() }}</p><script>t.«user».«name»()</script>'],
  ]
  for (const [file, expected] of samples) {
    it(`${file}: ${expected.split('\n').at(-1).slice(0, 60)}`, () => {
      expect(marked(expected.replace(/«|[!?]*»/g, ''), file)).to.equal(expected)
    })
  }

  it('follows a key to the file that writes it', () => {
    const namings = namingsIn({
      'a.js': "import { menu } from './b.js'\nfor (const { label } of menu) t(label)",
      'b.js': "export const menu = [{ label: 'user.edit', icon: 'user.name' }]",
    })
    const [{ span, literal }, ...others] = namings.of(['user', 'edit'])
    expect([span.module.file, span.start, literal.isIndirect, others]).to.eql([
      'b.js',
      36,
      true,
      [],
    ])
    expect(namings.of(['user', 'name'])).to.eql([])
  })

  it('knows which alias a key goes through, and what a variable holds', () => {
    const code = 'const u = t.user; t.user.name(); u.edit()'
    const namings = namingsIn({ 'a.js': code })
    const [edit] = namings.at('a.js', code.indexOf('edit'))
    expect([...edit.above].map(({ span }) => span.start)).to.eql([code.indexOf('user')])
    const [{ node }] = namings.variablesAt('a.js', code.indexOf('u.edit'))
    expect(node.keys).to.eql(['user'])
  })

  it('tells a string that is data too from one that is only a key', () => {
    const code = "const x = 'a', y = 'b', z = 'c'; t(x); t(y); t(z); send(x); rows[y]"
    const all = namingsIn({ 'a.js': code }).all()
    expect(all.map(({ literal }) => literal.isData)).to.eql([true, true, false])
  })
})
