// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these strings are code
import { expect } from 'chai'
import { extracted } from './support.js'

const component = (body, head = '') => ({
  'src/Cart.jsx': `${head}\nexport function Cart({ user, n, open, year }) {\n  ${body}\n}\n`,
})

describe('t18n extract: sentences', () => {
  it('keeps a sentence whole, with its variable, its plural and its link', async () => {
    const app = await extracted({
      'src/Cart.tsx': `export function Cart({ user, n }: { user: { name: string }; n: number }) {
  return <p title="Your cart">Hi {user.name}, you have {n} item{n === 1 ? '' : 's'}. <a href="/pay">Pay now</a></p>
}
`,
    })
    expect(app.read('src/Cart.tsx')).to.equal(`import { Trans, useI18n } from 't18n/react'

export function Cart({ user, n }: { user: { name: string }; n: number }) {
  const { t } = useI18n()
  return <p title={t.cart.yourCart()}><Trans of={t.cart.hiYouHave} values={{ name: user.name, count: n }} tags={{ link: <a href="/pay" /> }} /></p>
}
`)
    expect(app.read('i18n/en.yml')).to.equal(`hello: Hello
cart:
  yourCart: Your cart
  hiYouHave: !!pl
    one: Hi %{name}, you have %{count} item. <link>Pay now</link>
    other: Hi %{name}, you have %{count} items. <link>Pay now</link>
`)
    expect(app.messages[0]).to.eql({
      key: 'cart.yourCart',
      text: 'Your cart',
      file: 'src/Cart.tsx',
      line: 2,
    })
  })

  it('makes two sentences of a choice, and a plural only of forms', async () => {
    const { texts } = await extracted(
      component(`return <><p>{open ? 'Edit' : 'Create'} a group</p><p>{n === 1 ? 'Next' : 'Finish'}</p>
        <p>{n} file{n > 1 ? 's' : ''}</p><p>Since {year - 1}, {user.name} and {open.name}</p></>`),
    )
    expect(texts).to.eql([
      'Edit a group',
      'Create a group',
      'Next',
      'Finish',
      { zero: '%{count} file', one: '%{count} file', other: '%{count} files' },
      'Since %{year|raw}, %{userName} and %{openName}',
    ])
  })

  it('leaves icons, padding and blocks outside', async () => {
    const { texts } = await extracted(
      component(
        'return <div><Icon />&nbsp;Save {open && <Spinner />}<p>One.<br />Two</p>Three</div>',
      ),
    )
    expect(texts).to.eql(['Save', 'One.', 'Two', 'Three'])
  })

  it('wraps a value unless a type of the app shows that it prints plainly', async () => {
    const { read } = await extracted({
      'src/types.ts':
        'export interface Named { name: string }\nexport interface User extends Named { age: number; nick: string | null; pets: Pet[] }',
      'src/global.d.ts': "type Pet = { kind: 'cat' | 'dog' }",
      'src/Card.tsx': `import type { User } from './types'
export const Card: React.FC<{ user: User }> = ({ user }) => <>
  <p>Name {user.name} at {user.age}</p><p>Nick {user.nick}</p>{user.pets.map((pet) => <p>Has {pet.kind}</p>)}</>`,
    })
    expect(read('src/Card.tsx'))
      .to.include('({ name: user.name, age: user.age })')
      .and.include('{ nick: <>{user.nick}</> }')
      .and.include('({ kind: pet.kind })')
    expect(read('i18n/en.yml')).to.include('Name %{name} at %{age|raw}')
  })

  it('names a key by the words that tell most, and a twin by what differs', async () => {
    const texts = [
      'Are you sure you want to delete this link?',
      'New passwords do not match',
      'Your post was not saved. Try again.',
      'Your post was not saved. Sign in.',
    ]
    const { messages } = await extracted(
      component(`return <>${texts.map((text) => `<p>${text}</p>`).join('')}</>`),
    )
    const keys = ['sureDeleteLink', 'newPasswordsNotMatch', 'postNotSaved', 'postNotSavedSign']
    expect(messages.map(({ key }) => key.replace('cart.', ''))).to.eql(keys)
  })

  it('uses an equal text again, and overwrites no key', async () => {
    const { messages, read } = await extracted({
      ...component(
        'return <p title="Total"><b>Pay now</b><b>Other</b><b>Total</b><b>Left over</b></p>',
      ),
      'i18n/en.yml': 'cart:\n  sum: Total # Of all items\n  payNow: Pay later\n',
      'i18n/de.yml': 'cart:\n  leftOver: Alt\n',
    })
    const keys = ['sum', 'payNow2', 'otherText', 'sum', 'leftOver2'].map((key) => `cart.${key}`)
    expect(messages.map(({ key }) => key)).to.eql(keys)
    expect(read('i18n/en.yml')).to.include('  sum: Total # Of all items\n  payNow: Pay later\n')
  })

  it('names no branch like a message, such as a base word', async () => {
    const { messages } = await extracted({
      'src/Save.jsx': 'export const Save = () => <b>Keep it</b>',
    })
    expect(messages[0].key).to.equal('saveTexts.keepIt')
  })
})

describe('t18n extract: text and code', () => {
  it('finds toasts, validation messages, labels and errors of forms', async () => {
    const { texts } = await extracted(
      component(
        `const [error, setError] = useState('')
  const schema = z.object({ kind: z.enum(['Big box']), name: z.string().min(2, 'Too short') })
  const tabs = [{ id: 'a', label: 'Details' }]
  const word = open ? 'received' : 'paid'
  const menu = { File: 1, Help: 2, Fixed: 3 }
  toast.success('Saved ' + user.name)
  setError(\`No seats on \${year}\`)
  return <Field heading="Extras" rules={{ required: 'Name is required' }}>
    {(n ? 'Not ' : 'All ') + word}{menu.Fixed}{Object.keys(menu).map((item) => <li key={item}>{item}</li>)}</Field>`,
        "import { z } from 'zod'",
      ),
    )
    const rest = [
      'File',
      'Help',
      'Saved %{name}',
      'No seats on %{year}',
      'Extras',
      'Name is required',
      'Not ',
      'All ',
    ]
    expect(texts).to.eql(['Too short', 'Details', 'received', 'paid', ...rest])
  })

  it('takes no code for text', async () => {
    const { texts, leftTexts } = await extracted({
      ...component(`console.log('Starting the cart')
  logger.info({ message: 'Cart was opened' })
  const message = 'SELECT name FROM users'
  const label = 'flex items-center gap-2'
  const title = 'https://example.com/a'
  const text = css\`content: "Hello there"\`
  const chat = [{ role: 'system', content: 'Answer in one line' }]
  if (open === 'Sold out') return null
  switch (n) { case 'Two words': }
  // t18n-ignore
  alert('Not this one')
  return <p className="Big Red" style={{ fontFamily: 'Open Sans', content: 'New one' }} id="Main" data-test="Cart row">
    <code>npm run build</code><span translate="no">Night Owl</span><i className="material-icons">home</i>
    <Button variant="Primary action" /> ann@example.com</p>`),
      'src/Cart.test.jsx': 'export const A = () => <p>Only a test</p>',
      'src/kinds.ts': "export type Kind = 'Day train'\nexport enum Class { First = 'First class' }",
    })
    expect([texts, leftTexts]).to.eql([[], []])
  })

  it('lists what it must leave, with the reason', async () => {
    const { texts, left } = await extracted(
      component(`if (!user) throw new Error('No such user')
  db.notes.create({ title: 'Untitled note' })
  send('Hello to you')
  return <Tab label="Sold out" on={open === 'Sold out'}><option>Aisle</option><p>Say {'{{name}}'} here</p></Tab>`),
    )
    expect(texts).to.eql([])
    const reasons = [/error/, /stored/, /may be code/, /compares/, /value/, /syntax/]
    expect(left).to.have.length(reasons.length)
    for (const [at, reason] of reasons.entries()) expect(left[at].reason).to.match(reason)
  })

  it('lists a word that is both shown and used, and tells two tables apart', async () => {
    const { texts, leftTexts } = await extracted(
      component(`const kind = open ? 'income' : 'expense'
  const icons = { h1: 'big' }
  const names = { h1: 'Large heading' }
  save(kind)
  return <p className={icons.h1} title={names[n]}>Name the {kind}</p>`),
    )
    expect([texts, leftTexts]).to.eql([
      ['Large heading', 'Name the %{kind}'],
      ['income', 'expense'],
    ])
  })

  it('rewrites nothing that an option sends as its value', async () => {
    const { texts } = await extracted(
      component(`const sizes = [{ label: 'Tiny' }]
  return <select>{['Small', 'Large'].map((s) => <option key={s}>{s}</option>)}
    {sizes.map((size) => <option>{size.label}</option>)}<option>{open ? 'Yes' : 'No'}</option></select>`),
    )
    expect(texts).to.eql([])
  })

  it('follows the config', async () => {
    const settings = {
      attributes: ['data-note'],
      ignoreAttributes: ['title'],
      functions: ['say'],
      ignoreFunctions: ['toast'],
      ignoreFiles: ['src/admin/**'],
    }
    const { texts } = await extracted({
      ...component(
        `say.loud('hello'); toast('Saved it'); return <p data-note="Note" title="Tip" />`,
      ),
      'src/admin/Panel.jsx': 'export const Panel = () => <p>Staff only</p>',
      't18n.config.js': `export default ${JSON.stringify({ extract: settings })}`,
    })
    expect(texts).to.eql(['hello', 'Note'])
  })
})
