// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are source code
import { expect } from 'chai'
import { changes, filesOf, outcome, project } from './support.js'

const EN =
  'cart:\n  total: Total\n  title: Cart\ncheckout:\n  pay: Pay\nsave: Save\nsteps:\n  step_1: One\n'
const NEXT_INTL = "import { useTranslations } from 'next-intl'\n"
const I18NEXT = "import { useTranslation } from 'react-i18next'\n"

/** The code after a rename, with the status and the places that are listed. */
async function rewritten(
  code,
  from,
  to,
  { file = 'a.tsx', flags = [], catalog = { 'i18n/en.yml': EN } } = {},
) {
  const { files, status, stdout, stderr } = await outcome(
    { ...catalog, [`src/${file}`]: code },
    'rename',
    from,
    to,
    '--src',
    'src',
    ...flags,
  )
  expect(stderr).to.equal('')
  return {
    code: files[`src/${file}`],
    status,
    listed: stdout.match(/(?<=^ {2}src\/[\w.]+:).*/gm) ?? [],
  }
}

describe('t18n rename in code', () => {
  const cases = [
    ['const { total = x } = t.cart', 'cart.total', 'cart.sum', 'const { sum: total = x } = t.cart'],
    [
      'const { total } = t.cart',
      'cart.total',
      'cart.sums.all',
      'const { sums: { all: total } } = t.cart',
    ],
    ['const { cart: { total }, save } = t', 'cart.total', 'total', 'const { total, save } = t'],
    ['const { total } = t.cart', 'cart.total', 'checkout.sum', 'const { sum: total } = t.checkout'],
    [
      'const { title, total } = t.cart;',
      'cart.total',
      'checkout.sum',
      'const { title } = t.cart, { sum: total } = t.checkout;',
    ],
    [
      'const { cart: { total, title } } = t',
      'cart.total',
      'checkout.total',
      'const { cart: { title } } = t, { total } = t.checkout',
    ],
    [
      'const c = req.t.cart; c.total(); c.title()',
      'cart.total',
      'checkout.sum',
      'const c = req.t.cart; req.t.checkout.sum(); c.title()',
    ],
    [
      'const { cart } = t\ncart.total(); cart.title()',
      'cart.total',
      'sum',
      'const { cart } = t\nt.sum(); cart.title()',
    ],
    [
      'const { cart } = t; cart.total()',
      'cart',
      'basket',
      'const { basket: cart } = t; cart.total()',
    ],
    [
      't.cart[name](); t(`cart.${x}`); show(t.cart)',
      'cart',
      'my-cart',
      "t['my-cart'][name](); t(`my-cart.${x}`); show(t['my-cart'])",
    ],
    [
      "for (const k of ['total', 'title']) t(`cart.${k}`)",
      'cart.total',
      'cart.sum',
      "for (const k of ['sum', 'title']) t(`cart.${k}`)",
    ],
    ['<Trans of={t.cart.total} />', 'cart.total', 'sum', '<Trans of={t.sum} />'],
    [
      'const other = { cart: { total: 1 } }; other.cart.total; t.cart.total()',
      'cart.total',
      'cart.sum',
      'const other = { cart: { total: 1 } }; other.cart.total; t.cart.sum()',
    ],
    [
      `${NEXT_INTL}const t = useTranslations('cart'); t('total')`,
      'cart.total',
      'checkout.sum',
      `${NEXT_INTL}const t = useTranslations('checkout'); t('sum')`,
    ],
    [
      `${NEXT_INTL}function A() {\n  const t = useTranslations('cart')\n  return [t('title'), t.rich('total'), t('total')]\n}`,
      'cart.total',
      'checkout.sum',
      `${NEXT_INTL}function A() {\n  const t = useTranslations('cart')\n  const tCheckout = useTranslations('checkout')\n  return [t('title'), tCheckout.rich('sum'), tCheckout('sum')]\n}`,
    ],
  ]
  for (const [code, from, to, expected] of cases) {
    it(`${from} to ${to} in ${code.replace(NEXT_INTL, '').replace(/\s+/g, ' ')}`, async () => {
      expect(await rewritten(code, from, to)).to.eql({ code: expected, status: 0, listed: [] })
    })
  }

  it('names the namespace of i18next where the key has left that of its t', async () => {
    const catalog = { 'i18n/en/cart.json': '{ "total": "Total", "title": "Cart" }' }
    const code = `${I18NEXT}const { t } = useTranslation('cart'); t('title'); t('total')`
    expect((await rewritten(code, 'cart.total', 'checkout.sum', { catalog })).code).to.equal(
      code.replace('total', 'checkout:sum'),
    )
  })

  it('writes a namespace of i18next in any letters, but none with a space', async () => {
    const code = (name) => `${I18NEXT}useTranslation().t('${name}:total')`
    expect((await rewritten(code('cart'), 'cart', 'körbe')).code).to.equal(code('körbe'))
    const spaced = await rewritten(code('cart'), 'cart', '"my cart"')
    expect([spaced.code, spaced.status]).to.eql([code('cart'), 1])
  })

  it('writes the quotes that fit a template', async () => {
    const code = `<template><p :a="t.save()" :b='t.save()' /></template>`
    expect((await rewritten(code, 'save', 'save it', { file: 'a.vue' })).code).to.equal(
      `<template><p :a="t['save it']()" :b='t["save it"]()' /></template>`,
    )
  })

  const unsure = [
    ['t.cart[name]()', 'cart.total', 0, '1:1: A key of t.cart is worked out at run time.'],
    ['show(t.cart)', 'cart.total', 0, '1:1: t.cart goes where it cannot be followed.'],
    [
      't(`steps.step_${n}`)',
      'steps.step_1',
      0,
      '1:1: A key that starts with "step_" is worked out at run time.',
    ],
    ['tasks.map((t) => t.save())', 'save', 0, '1:20: This may or may not be a use of save.'],
    [
      "register({ label: 'cart.total' })",
      'cart.total',
      0,
      '1:19: This text is the name of cart.total',
    ],
    [
      "const k = 'total'; t.cart[k](); send(k)",
      'cart.total',
      1,
      '1:12: This text is the key, and seems to be other data too.',
    ],
    [
      "const k = 'total'; t.cart[k](); k === 'total'",
      'cart.total',
      1,
      '1:12: This text is the key, and seems',
    ],
    [
      "const k = 'total'; t.cart[k](); k",
      'cart.total',
      1,
      '1:12: The new name cannot be written in this place.',
      'cart.a.b',
    ],
    [
      'for (const k of Object.keys({ total: 1 })) t.cart[k]()',
      'cart.total',
      1,
      '1:44: The key is put together',
    ],
    [
      'const b = x ? t.cart : t.other; b.title()',
      'cart.title',
      1,
      '1:35: What is written here also names another key.',
    ],
    [
      'const c = t.cart; c.title(); rows.map((t) => c.total())',
      'cart.total',
      1,
      '1:48: The key is reached through its old branch',
      'sum',
    ],
  ]
  for (const [code, from, status, reason, to = from.replace(/\w+$/, 'next')] of unsure) {
    it(`leaves and lists ${code}`, async () => {
      const catalog = { 'i18n/en.yml': `${EN}other:\n  title: Other\n` }
      const result = await rewritten(code, from, to, { catalog })
      expect(result).to.include({ code, status })
      expect(result.listed).to.have.length(1)
      expect(result.listed[0]).to.include(reason)
    })
  }

  it('lists the word in quotes that a branch may be asked for', async () => {
    const { listed } = await rewritten(
      "t.cart[error.code](); fail('total')",
      'cart.total',
      'cart.sum',
    )
    expect(listed[1]).to.equal(
      '1:28: This text is the name of cart.total, but is not seen to reach t.',
    )
  })

  it('rewrites a full name in quotes when it is asked to', async () => {
    const { code, listed } = await rewritten("register('cart.total')", 'cart', 'basket', {
      flags: ['--include-quoted'],
    })
    expect([code, listed]).to.eql(["register('basket.total')", []])
  })
})

describe('t18n rename in a project', () => {
  const files = {
    'i18n/en.yml': 'cart:\n  total: Total\n  hint: See %{.cart.total}\n  title: Cart\n',
    'i18n/de.yml': 'cart:\n  total: Summe\n  hint: Siehe %{.cart.total}\n  title: Korb\n',
    'src/a.ts': 't.cart.total(); t.cart.hint(); t.cart.title()\n',
    't18n.config.js': "export default { src: 'src' }\n",
  }

  it('prints a diff with --dry-run, and writes nothing', async () => {
    const { stdout, files: after } = await outcome(
      files,
      'rename',
      'cart.title',
      'cart.name',
      '--dry-run',
    )
    expect(stdout).to.include('--- a/i18n/de.yml').and.include('-  title: Korb\n+  name: Korb\n')
    expect(stdout).to.include('Would rename cart.title to cart.name in 3 files.')
    expect(after).to.eql(files)
  })

  it('renews the types, and leaves just those translations stale that were', async () => {
    const work = project(files)
    await work.run('lock')
    work.edit('i18n/en.yml', 'title: Cart', 'title: Your cart')
    await work.run('types')
    await work.run('rename', 'cart', 'basket')
    expect(await work.findings()).to.eql(['STALE_TRANSLATION de basket.title'])
    expect(work.read('t18n.d.ts')).to.include('basket')
    expect((await work.run('types', '--check')).status).to.equal(0)
  })

  it("changes the config's lists, or says that it cannot", async () => {
    const config = (name) =>
      `export default {\n  keep: ['${name}.*'], // cart\n  ignore: { MISSING_KEY: "${name}.title", UNUSED_KEY: ['ca*', 'carts'] },\n}\n`
    const { files: after, stdout } = await outcome(
      { ...files, 't18n.config.js': config('cart') },
      'rename',
      'cart',
      'basket',
    )
    expect(after['t18n.config.js']).to.equal(config('basket'))
    expect(stdout).to.include(
      '"ignore.UNUSED_KEY" covered cart.total, and does not cover basket.total.',
    )
    expect(stdout).to.include('No code was read.')
  })

  it('finishes what check finds renamed in the source language alone', async () => {
    const [work, whole] = [project(files), project(files)]
    for (const each of [work, whole]) await each.run('lock')
    work.edit('i18n/en.yml', 'total:', 'sum:')
    const { findings } = await work.report()
    const told = findings.filter(({ message }) =>
      message.endsWith(
        'cart.total was renamed to cart.sum in en alone. Run t18n rename cart.total cart.sum to finish that.',
      ),
    )
    expect(told.map(({ code }) => code)).to.have.members(['MISSING_KEY', 'UNDEFINED_KEY'])
    for (const each of [work, whole]) await each.run('rename', 'cart.total', 'cart.sum')
    expect(filesOf(work)).to.eql(filesOf(whole))
    expect(await work.findings()).to.eql([])
  })

  it('guesses such a rename without a lock file, and names the branch', async () => {
    const half = { ...files, 'i18n/en.yml': files['i18n/en.yml'].replaceAll('cart', 'basket') }
    const { stdout } = await outcome(half, 'check')
    expect(stdout).to.include(
      'If cart.title was renamed to basket.title in en alone, run t18n rename cart basket.',
    )
    expect(await changes(half, 'rename', 'cart', 'basket')).to.have.keys('i18n/de.yml', 'src/a.ts')
  })

  it('catches up with the code when every locale has the new name', async () => {
    const behind = { ...files, 'src/a.ts': 't.cart.sum()\n' }
    expect(await changes(behind, 'rename', 'cart.sum', 'cart.total')).to.eql({
      'src/a.ts': 't.cart.total()\n',
    })
  })
})
