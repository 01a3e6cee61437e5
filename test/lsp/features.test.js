import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { runIn } from '../cli/support.js'
import { linkedProject } from '../types/project.js'
import { Client } from './client.js'

const FILES = {
  't18n.config.js':
    "export default { src: 'src', rules: { UNUSED_KEY: 'off', LOCK_OUTDATED: 'off' } }",
  'i18n/en.yml': `cart:
  title: Your cart
  total: "Total: %{sum}"
  items: !!pl
    one: One item
    other: "%{count} items"
  heading: "😀 %{.cart.title}"
  it's: Mine
days: [Monday, Tuesday]
`,
  'i18n/de.json':
    '{ "cart": { "title": "Dein Korb", "total": "Summe: %{sum}", "heading": "```", "it\'s": "Mein" },\n  "days": ["Montag", "Dienstag"] }',
  'i18n/de-AT.yml': 'cart:\n  title: Dein Sackerl\n',
  'src/cart.ts': `import { t } from 't18n'
const { cart } = t
export const all = (sum: string) => [
  '😀', cart.title(), t.cart.total({ sum: f(')') }), t('cart.items', 2),
  t.days[1](), t.cart["it's"](), t.ok(), [{ cart: 1 }].map((t) => t.cart),
]
`,
  'src/page.ejs': '<h1><%= t.cart.heading() %></h1>\n',
}

describe('the language server', () => {
  let client
  before(async () => {
    const dir = linkedProject(FILES)
    await runIn(dir, 'types')
    await runIn(dir, 'lock')
    client = await Client.start(dir)
  })
  afterEach(() => {
    for (const name of [...client.documents.keys()]) client.close(name)
    expect(client.log).to.eql([])
  })
  after(async () => expect(await client.stop()).to.equal(0))

  const edit = (name, from, to) => client.type(name, client.text(name).replace(from, to))
  const hover = async (name, place) => (await client.ask('hover', name, place))?.contents.value
  const locations = async (...request) =>
    (await client.ask(...request, { context: { includeDeclaration: true } }))?.map((each) =>
      client.describe(each),
    )

  it("gives check's findings for unsaved texts, also in other files, and takes them back", async () => {
    const missing = 'i18n/en.yml:4 items MISSING_KEY'
    await client.expectFindings([missing, missing])
    edit('i18n/en.yml', '  total:', '  sum:')
    edit('i18n/de-AT.yml', 'Sackerl', '%{bag}')
    await client.expectFindings([
      ...[missing, missing, 'i18n/en.yml:3 sum MISSING_KEY', 'i18n/en.yml:3 sum MISSING_KEY'],
      'i18n/de-AT.yml:2 title UNKNOWN_PLACEHOLDER',
      'i18n/de.json:1 total EXTRA_KEY',
      'src/cart.ts:4 t.cart.total UNDEFINED_KEY',
    ])
    for (const name of ['i18n/en.yml', 'i18n/de-AT.yml']) client.close(name)
    await client.expectFindings([missing, missing])
  })

  it('corrects its first findings with what takes several files to tell', async () => {
    const other = await Client.start(
      linkedProject({
        't18n.config.js': "export default { src: 'src' }",
        'i18n/en.yml': 'a: A\nb: B\n',
        'src/label.ts': "import { t } from 't18n'\nexport const label = (key) => t(key)\n",
        'src/page.ts': "import { t } from 't18n'\nimport { label } from './label'\nlabel('a')\n",
      }),
    )
    try {
      other.type('src/page.ts')
      await other.expectFindings(['i18n/en.yml:2 b UNUSED_KEY'])
      other.type('src/page.ts', `${other.text('src/page.ts')}label('b', t.typo())\n`)
      const typo = 'src/page.ts:4 t.typo UNDEFINED_KEY'
      await other.expectFindings([typo, 'i18n/en.yml:2 b UNUSED_KEY'])
      await other.expectFindings([typo])
    } finally {
      await other.stop()
    }
  })

  it("shows each locale's text on hover, in code and in a translation file", async () => {
    const title = 'cart.title\nen     Your cart\nde     Dein Korb\nde-AT  Dein Sackerl'
    expect(await hover('src/cart.ts', 'cart.t|itle')).to.equal(title)
    expect(await hover('i18n/de.json', 'Dein| Korb')).to.equal(title)
    expect(await hover('i18n/en.yml', '%{.ca|rt')).to.equal(title)
    expect(await hover('src/cart.ts', 'cart.it|ems')).to.equal(
      'cart.items\nen     one: One item\n       other: %{count} items\nde     (missing)\nde-AT  (missing)',
    )
    expect(await hover('src/cart.ts', ', c|art.title')).to.include(
      'cart (5 messages)\ntitle    Your cart',
    )
    expect(await hover('src/cart.ts', 't.o|k')).to.equal('ok\nen  OK')
    expect(await hover('src/cart.ts', '=> t.c|art')).to.equal(undefined)
    edit('i18n/en.yml', 'Total', 'Sum')
    expect(await hover('src/cart.ts', 't|otal')).to.include(
      '(stale) Summe: %{sum}\nde-AT  (as in de)',
    )
  })

  it('knows a key that is handed to the t of another file', async () => {
    client.type('src/say.js', "import { t } from 't18n'\nexport const say = (key) => t(key)")
    client.type(
      'src/use.js',
      "import { t } from 't18n'\nimport { say } from './say.js'\nsay('cart.title', t.ok())",
    )
    expect(await hover('src/use.js', 't|itle')).to.include('Your cart')
  })

  it('puts the text after each call as a hint', async () => {
    expect(await client.withHints('src/cart.ts')).to.equal(`import { t } from 't18n'
const { cart } = t
export const all = (sum: string) => [
  '😀', cart.title()«Your cart», t.cart.total({ sum: f(')') })«Total: %{sum}», t('cart.items', 2)«%{count} items»,
  t.days[1]()«Tuesday», t.cart["it's"]()«Mine», t.ok()«OK», [{ cart: 1 }].map((t) => t.cart),
]
`)
    expect(await client.withHints('src/page.ejs')).to.include('heading()«😀 %{.cart.title}» %>')
  })

  it('leads from code and from a translation to the source, and from there to the translations', async () => {
    const source = ['i18n/en.yml:2 title']
    expect(await locations('definition', 'src/cart.ts', 'cart.t|itle')).to.eql(source)
    expect(await locations('definition', 'i18n/de.json', 't|itle')).to.eql(source)
    expect(await locations('definition', 'i18n/en.yml', '%{.cart.t|itle')).to.eql(source)
    expect(await locations('definition', 'i18n/en.yml', 't|itle')).to.eql([
      'i18n/de.json:1 title',
      'i18n/de-AT.yml:2 title',
    ])
    expect(await locations('definition', 'src/cart.ts', 't.o|k')).to.equal(undefined)
  })

  it('finds the references in code, in texts and in each locale', async () => {
    expect(await locations('references', 'i18n/de-AT.yml', 't|itle')).to.eql([
      'i18n/en.yml:2 title',
      'i18n/de.json:1 title',
      'i18n/de-AT.yml:2 title',
      'i18n/en.yml:7 %{.cart.title}',
      'src/cart.ts:4 title',
    ])
  })

  describe('completion', () => {
    const IMPORT = "import { t } from 't18n'\n"
    /** The line as it is after the item with a label has been chosen. */
    async function completed(name, code, label) {
      client.type(name, code.replace('|', ''))
      const item = (await client.ask('completion', name, code))?.find(
        (each) => each.label === label,
      )
      if (item) client.apply({ changes: { [client.uriOf(name)]: [item.textEdit] } })
      return item && client.text(name).split('\n').at(-1)
    }
    const CASES = [
      ['a.ts', `${IMPORT}t('|')`, 'cart', "t('cart')"],
      ['a.ts', `${IMPORT}t('cart.t|x', 1)`, 'total', "t('cart.total', 1)"],
      ['a.ts', `${IMPORT}t('cart.|`, "it's", "t('cart.it\\'s"],
      ['a.ts', `${IMPORT}t.cart.$get("|")`, 'title', 't.cart.$get("title")'],
      ['a.ts', `${IMPORT}console.log('|')`, 'cart', undefined],
      ['a.ts', `${IMPORT}t.cart.|`, 'title', undefined],
      [
        'a.tsx',
        "import { useTranslations } from 'next-intl'\nuseTranslations('cart')('|')",
        'title',
        "useTranslations('cart')('title')",
      ],
      ['a.ejs', '<a href="/"><%= t.| %>', 'cart', '<a href="/"><%= t.cart %>'],
      ['a.pug', 'p= t.cart.ti|', 'title', 'p= t.cart.title'],
      ['a.njk', "{{ t('cart.|') }}", 'title', "{{ t('cart.title') }}"],
      ['a.hbs', '{{t "cart.|"}}', 'title', '{{t "cart.title"}}'],
      [
        'a.vue',
        '<template><p :title="$t.cart.|" /></template>',
        'title',
        '<template><p :title="$t.cart.title" /></template>',
      ],
      ['a.vue', '<template><p v-for="t in tasks">{{ t.| }}</p></template>', 'cart', undefined],
    ]
    for (const [name, code, label, expected] of CASES) {
      it(`${expected ? 'is' : 'is not'} offered at ${code.split('\n').at(-1)}`, async () => {
        expect(await completed(`src/${name}`, code, label)).to.equal(expected)
      })
    }
  })

  describe('rename', () => {
    const rename = (name, place, newName) => client.ask('rename', name, place, { newName })

    it('is offered on a key, and not on a variable or a text', async () => {
      const { range, placeholder } = await client.ask('prepareRename', 'src/cart.ts', 'cart.it|ems')
      expect([client.textAt('src/cart.ts', range), placeholder]).to.eql(['items', 'items'])
      expect(await client.ask('prepareRename', 'src/cart.ts', ', c|art.title')).to.equal(null)
      expect(await client.ask('prepareRename', 'i18n/en.yml', 'Your| cart')).to.equal(null)
    })

    it('changes each locale, the references, the lock file and the code', async () => {
      client.apply(await rename('i18n/de.json', 't|itle', 'name'))
      expect(client.text('i18n/en.yml')).to.include('  name: Your').and.to.include('%{.cart.name}')
      expect(client.text('i18n/de-AT.yml')).to.equal('cart:\n  name: Dein Sackerl\n')
      expect(client.text('i18n/t18n.lock')).to.include('cart.name').and.not.to.include('cart.title')
      expect(client.text('src/cart.ts')).to.include("'😀', cart.name(),")
    })

    it('takes a name with a dot as a whole path', async () => {
      client.apply(await rename('src/cart.ts', 'cart.t|otal', 'checkout.sum'))
      client.apply(await rename('src/cart.ts', 'cart.i|tems', '.count'))
      expect(client.text('src/cart.ts')).to.include(
        "t.checkout.sum({ sum: f(')') }), t('count', 2)",
      )
    })

    it('refuses a name that is taken, and a broken file, with the reason', async () => {
      const reason = (name) => rename('src/cart.ts', 't|otal', name).catch(({ message }) => message)
      expect(await reason('title')).to.include('cart.title')
      edit('i18n/de-AT.yml', 'Dein', '"Dein')
      expect(await reason('sum')).to.include('i18n/de-AT.yml:2:10')
    })

    it('lists the uses that it is not sure of', async () => {
      edit('src/cart.ts', /$/, "export const any = (key: string) => t('cart.t' + key)\n")
      await rename('src/cart.ts', 't|otal', 'sum')
      await client.until(() => client.messages.some((text) => text.startsWith('src/cart.ts:7:')))
    })
  })

  const actionsAt = (name, place) => {
    const start = client.position(name, place)
    return client.ask('codeAction', name, place, {
      range: { start, end: start },
      context: { diagnostics: [] },
    })
  }

  it('creates a key that the code lacks, in the unsaved text of the source', async () => {
    edit('i18n/en.yml', 'Your cart', 'Your bag # New')
    edit('src/cart.ts', 'cart.title', 'cart.orderTotal')
    const [action] = await actionsAt('src/cart.ts', 'order|Total')
    expect(action.title).to.equal('Create the key cart.orderTotal in en')
    client.apply((await client.send('codeAction/resolve', action)).edit)
    expect(client.text('i18n/en.yml'))
      .to.include('Your bag # New')
      .and.to.include('  orderTotal: Order total\n')
    expect(await actionsAt('src/cart.ts', 'order|Total')).to.eql([])
  })

  it('extracts the text at the cursor, unless the file has changed since it was offered', async () => {
    const name = 'src/Note.tsx'
    client.type(
      name,
      'export function Note() {\r\n  return <p title="Read this">😀 Pay now</p>\r\n}\r\n',
    )
    const [stale] = await actionsAt(name, 'Pay| now')
    client.type(name)
    const refusal = await client.send('codeAction/resolve', stale).catch(({ message }) => message)
    expect(refusal).to.include('The file has changed')

    const [action] = await actionsAt(name, 'Pay| now')
    expect(action.title).to.equal('Extract the text to note.payNow')
    client.apply((await client.send('codeAction/resolve', action)).edit)
    expect(client.text(name))
      .to.include('<p title="Read this">{t.note.payNow()}</p>\r\n')
      .and.not.to.match(/[^\r]\n/)
    expect(client.text('i18n/en.yml')).to.match(/note:\n {2}payNow: .?😀 Pay now/u)
  })

  it('renews the types when a translation file is saved, without what is unsaved', async () => {
    const types = () => readFileSync(join(client.dir, 't18n.d.ts'), 'utf8')
    edit('i18n/en.yml', /$/, 'saved: A\n')
    client.save('i18n/en.yml')
    edit('i18n/en.yml', /$/, 'unsaved: B\n')
    client.save('i18n/de-AT.yml')
    await hover('src/cart.ts', 'title')
    expect(types()).to.include(' saved:').and.not.to.include('unsaved')
  })
})
