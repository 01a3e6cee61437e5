import { expect } from 'chai'
import { app, extracted } from './support.js'

const svelte = (text) => extracted('Cart.svelte', text)

describe('extract, in a Svelte file', () => {
  it('keeps a sentence whole, with its values, its tags and its plural', async () => {
    const { code, texts } = await svelte(`<script>
\tconst { user = { name: 'ann' }, n = 2 } = $props();
</script>

<p title="Cart of {user.name}">
\tHi {user.name}, you have {n} item{#if n !== 1}s{/if}. <a href="/pay">Pay now</a>
</p>
`)
    expect(texts[1]).to.include({
      other: 'Hi %{name}, you have %{count} items. <link>Pay now</link>',
    })
    expect(code).to.equal(`<script>
\timport { useI18n, Trans } from 't18n/svelte';

\tconst { t } = useI18n();

\tconst { user = { name: 'ann' }, n = 2 } = $props();
</script>

<p title={t.cart.cartOf({ name: String(user.name ?? '') })}>
\t<Trans of={t.cart.hiYouHave} values={{ name: String(user.name ?? ''), count: n }}>
\t\t{#snippet link(children)}<a href="/pay">{@render children()}</a>{/snippet}
\t</Trans>
</p>
`)
  })

  it('writes $t without runes, and no {@render} beside a slot', async () => {
    const { code } = await svelte(`<script>
  export let title = 'Your cart'
</script>
<slot />{title}<p>Please <a href="/pay">pay</a>.</p>`)
    expect(code).to.include('title = $t.cart.yourCart()').and.include('<Render of={children} />')
  })

  it('names no snippet after a variable of its sentence', async () => {
    const { texts } = await svelte(`<script>
  const { link = '/', children } = $props()
</script>
Go <a href={link} title={children}>there</a>`)
    expect(texts).to.eql(['Go <linkTag>there</linkTag>'])
  })

  it('makes a space of a line break, unless a style shows it', async () => {
    const { texts } = await svelte('<p>One\n  line</p>')
    const kept = await svelte('<p class="whitespace-pre-line">Two\n  lines</p>')
    expect([...texts, ...kept.texts]).to.eql(['One line', 'Two\n  lines'])
  })

  it('takes the t of provideI18n, and the ambient one in the module', async () => {
    const own = app({
      'A.svelte': `<script module>
  export const title = () => 'The shop'
</script>
<script>
  import { provideI18n } from 't18n/svelte'
  const { data } = $props()
  provideI18n(() => data)
</script>
Your cart`,
    })
    await own.extract()
    expect(own.code('A.svelte'))
      .to.include('provideI18n(() => data)\n  const { t } = useI18n()\n')
      .and.include('() => ambientT.a.theShop()')
  })

  it('reads a file whose style and script need a preprocessor', async () => {
    const own = app({
      'A.svelte':
        '<script lang="ts" generics="T extends Array<1>">\nenum A { b }\n</script>\nYour cart\n<style lang="scss">\n// a\n$a: 1;\n</style>',
    })
    expect((await own.extract()).messages).to.have.length(1)
  })

  it('leaves and lists what it cannot rewrite safely', async () => {
    const cases = [
      ['<svelte:options customElement="a-b" />Your cart', /custom element/],
      ['<script module>export { a }</script>{#snippet a()}Your cart{/snippet}', /exports/],
      ['<p>Your <a href="/">new <b>cart</b></a></p>\n<style>a b { top: 0 }</style>', /style/],
    ]
    const own = app(Object.fromEntries(cases.map(([text], at) => [`C${at}.svelte`, text])))
    const { left } = await own.extract()
    for (const [at, [text, reason]] of cases.entries()) {
      expect(own.code(`C${at}.svelte`)).to.equal(text)
      expect(left[at].reason).to.match(reason)
    }
  })

  it('keeps the form of a file as Windows saves it, and names one that does not parse', async () => {
    const saved = (text) => `\uFEFF${text.replaceAll('  ', '\t').replaceAll('\n', '\r\n')}`
    const text = '<p>\n  Your <a href="/">cart</a>\n</p>\n'
    const own = app({
      'a/Cart.svelte': text,
      'b/Cart.svelte': saved(text),
      'C.svelte': 'Your cart\n{#if a}',
    })
    expect((await own.extract()).stderr).to.match(/C\.svelte:2:1.*left open/)
    expect(own.code('b/Cart.svelte')).to.equal(saved(own.code('a/Cart.svelte')))
  })
})
