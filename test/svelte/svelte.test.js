// What a server renders. Switching language needs a browser, and is in test/system/svelte.system.js.
import { expect } from 'chai'
import { fromBundle } from 't18n/client'
import { catalog, onBothSides, refuseWarnings } from '../react/support.js'
import { binding, component, html } from './support.js'

const english = catalog.i18n('en')
const german = catalog.i18n('de')

const Page = component(`<script>
  import { useI18n } from 't18n/svelte'
  const { t, l, locale } = useI18n()
</script>{t.hello({ name: 'Ann' })} {$t('shop.title')} {l(1.5)} {$l(2.5)} {$locale.code}`)

function render(markup, props = {}, script = '') {
  const source = `<script>
    import { I18nProvider, provideI18n, Trans } from 't18n/svelte'
    import Page from 'page'
    const { ${Object.keys(props)} } = $props()
    ${script}
  </script>${markup}`
  return html(component(source, { page: Page }), { props })
}

describe('t18n/svelte', () => {
  refuseWarnings()

  for (const [side, { t }] of [
    ['server', english],
    ['client', fromBundle(english.bundle())],
  ]) {
    describe(`Trans, with the ${side}'s t`, () => {
      const trans = (of, values, snippets = '') =>
        render(
          `{#snippet ann()}<b>Ann</b>{/snippet}<Trans {of} values={${values}}>${snippets}</Trans>`,
          { of },
        )

      it('takes an object, an array or a count, with snippets among them', () => {
        expect(trans(t.hello, '{ name: ann }')).to.equal('Hello, <b>Ann</b>')
        expect(trans(t.pair, "[ann, '<i>']")).to.equal('<b>Ann</b> and &lt;i>')
        expect(trans(t.first, 'ann')).to.equal('First <b>Ann</b>')
        expect(trans(t.files, '0')).to.equal('<b>0</b> files')
        expect(trans(t.first, "{ name: 'Ann' }")).to.equal('First ')
      })

      it("gives a tag's snippet its children and attributes", () => {
        const link = '{#snippet link(children)}<a href="/">{@render children()}</a>{/snippet}'
        expect(trans(t.accept, "{ name: 'Ann' }", link)).to.equal(
          'Accept the <a href="/">terms</a>, Ann',
        )
        const a = '{#snippet a(children, { href })}[{@render children()}]({href}){/snippet}'
        expect(trans(t.note, "{ url: '/a' }", a)).to.equal('Read <strong>[this](/a)</strong>')
      })

      it('shows few unmapped tags of a plain message, and those of HTML', () => {
        expect(trans(t.plain, '[]')).to.equal('<em>a</em><br>bc<br>d')
        expect(trans(t.note, "{ url: 'javascript:go()' }")).to.equal(
          'Read <strong><a href="#">this</a></strong>',
        )
      })

      it('leaves out scripts and handlers', () => {
        expect(trans(t.orders, "{ n: '<img>' }")).to.equal('<b>a</b><span title="t">b</span>')
      })
    })
  }

  it('takes no prop of its own for a tag', () => {
    for (const of of onBothSides('<of>a</of><values>b</values><toString>c</toString>')) {
      expect(render('<Trans {of} />', { of })).to.equal('abc')
    }
  })

  it("keeps each tree's language, whichever way it is provided", async () => {
    const shown = [
      render('<I18nProvider {i18n}><Page /></I18nProvider>', { i18n: german }),
      html(Page, { context: await binding.createI18n({ load: async () => english }) }),
      render('<Page />', { bundle: german.bundle() }, 'provideI18n(() => ({ bundle }))'),
    ]
    const de = 'Hallo, Ann Laden 1,5 2,5 de'
    expect(shown).to.eql([de, 'Hello, Ann Shop 1.5 2.5 en', de])
    expect(() => html(Page)).to.throw(/context of createI18n/)
  })

  it('adds an inner bundle to the outer one, and lets another language replace it', () => {
    const props = { a: english.bundle(['hello']), b: english.bundle(['shop']), i18n: german }
    const inner =
      '<I18nProvider {i18n}><Page /></I18nProvider>|<I18nProvider bundle={b}><Page /></I18nProvider>'
    expect(render(`<I18nProvider bundle={a}>${inner}</I18nProvider>`, props)).to.equal(
      'Hallo, Ann Laden 1,5 2,5 de|Hello, Ann Shop 1.5 2.5 en',
    )
  })

  it('shows the fallback on a server that has only load', () => {
    const markup = '<I18nProvider {load}><Page />{#snippet fallback()}…{/snippet}</I18nProvider>'
    expect(render(markup, { load: () => expect.fail('A server cannot wait') })).to.equal('…')
  })

  it('still reaches a message that is named subscribe', () => {
    const i18n = fromBundle({ ...english.bundle([]), messages: { subscribe: 'Join' } })
    const markup = '{t.subscribe()} {$t.subscribe()} <Trans of={t.subscribe} />'
    expect(render(markup, { i18n }, 'const { t } = provideI18n(() => ({ i18n }))')).to.equal(
      'Join Join Join',
    )
  })
})
