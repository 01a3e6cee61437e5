import { expect } from 'chai'
import { EXPRESS, extracted, NEXT } from './support.js'

/** One file as it is afterwards, on one line. */
async function rewritten(code, name = 'src/a.jsx', files = {}) {
  const app = await extracted({ [name]: code, ...files })
  return { ...app, code: app.read(name).replace(/\s+/g, ' ') }
}

describe('t18n extract: getting t in React', () => {
  it('calls the hook once, above an early return, and beside another t', async () => {
    const { code } = await rewritten(`export function List({ rows }) {
  if (!rows) return <p>No rows</p>
  return rows.map((t) => <p key={t}>One row</p>)
}`)
    expect(code).to.include('{ const { t, t: translate } = useI18n() if (!rows)')
    expect(code).to.include('{translate.list.oneRow()}')
  })

  it('uses a t that is in scope, unless it is foreign', async () => {
    const { code } = await rewritten(`import { useI18n } from 't18n/react'
export function A() { const { t } = useI18n(); return <p>First</p> }
export function B() { const { t } = useTranslation(); return <p title={t('Some key')}>Second</p> }`)
    expect(code).to.include('const { t } = useI18n(); return <p>{t.a.first()}')
    expect(code).to.include("<p title={t('Some key')}>{translate.b.second()}")
  })

  it('makes a memo depend on t, and no effect', async () => {
    const { code } = await rewritten(`export function A({ id }) {
  useEffect(() => { toast('Loaded') }, [id])
  return useMemo(() => <p>Ready</p>, [id])
}`)
    expect(code).to.include('toast(ambientT.a.loaded()) }, [id])').and.include('</p>, [id, t])')
  })

  it('calls no hook in a class, a helper, or a component that is called as a function', async () => {
    const { code, texts } = await rewritten(`const Row = () => <p>Row text</p>
const renderCell = () => <p>Cell text</p>
export class A extends Component { render() { return <p title="Tip">{this.on && Row()}</p> } }
createRoot(node).render(<A />)`)
    expect(texts).to.have.length(3)
    expect(code).to.include("import { t } from 't18n/client'").and.not.include('useI18n')
  })

  it("calls no hook of React's in a composable of Vue", async () => {
    const vue = { 'package.json': '{ "dependencies": { "vue": "*" } }' }
    const { code } = await rewritten(
      "export function useSave() { useRoute(); return () => alert('Saved') }",
      'src/a.js',
      vue,
    )
    expect(code).to.include('t18n/client').and.not.include('t18n/react')
  })

  it('leaves what renders outside the provider', async () => {
    const { texts, leftTexts } = await extracted({
      'src/Root.jsx': `import { Wait } from './Wait'
export const Root = () => { return <Suspense fallback={<Wait />}><I18nProvider><p>Own text</p></I18nProvider></Suspense> }`,
      'src/Wait.jsx': "import { Dots } from './Dots'\nexport const Wait = () => <Dots />",
      'src/Dots.jsx': 'export const Dots = () => <p>Loading</p>',
    })
    expect([texts, leftTexts]).to.eql([[], ['Loading', 'Own text']])
  })
})

describe('t18n extract: never on import', () => {
  it("turns a table's label into a getter", async () => {
    const { code } = await rewritten(
      "export const nav = [{ to: '/', label: 'Home' }]",
      'src/nav.js',
    )
    expect(code).to.include("{ to: '/', get label() { return t.nav.home() } }")
  })

  it('leaves what any module reads or calls while it loads', async () => {
    const { texts, leftTexts } = await extracted({
      'src/a.js': `export const nav = [{ label: 'Home' }]
export const edited = [{ title: 'Draft' }]
export function getTitle() { return 'Night train' }
export default () => ({ label: 'Default one' })
export const store = create(() => ({ message: 'Welcome', clear: () => alert('Cleared') }))`,
      'src/b.js': `import make, { nav, edited, getTitle } from './a'
const labels = nav.map((item) => item.label)
const wrap = () => getTitle()
export const all = [wrap(), make()]
export function rename() { edited[0].title = '' }`,
    })
    expect(texts).to.eql(['Cleared'])
    expect(leftTexts).to.eql(['Home', 'Draft', 'Night train', 'Default one', 'Welcome'])
  })

  it('leaves the first state of a store', async () => {
    const { texts, leftTexts } = await extracted({
      'src/store.js': `export function reducer(state = { title: 'No title' }, action) {
  return action.failed ? { ...state, error: 'It failed' } : state
}
const initializer = () => ({ message: 'Welcome back' })
export const useStore = create(initializer)`,
    })
    expect([texts, leftTexts]).to.eql([['It failed'], ['No title', 'Welcome back']])
  })

  it("puts off a schema's message where its library can", async () => {
    const schema = (library) =>
      `import * as s from '${library}'\nexport const name = s.string().min(2, 'Too short')`
    const withZod = (zod) => ({
      'package.json': JSON.stringify({ dependencies: { react: '*', zod } }),
    })
    expect((await rewritten(schema('yup'))).code).to.include('min(2, () => t.a.tooShort())')
    const { code } = await rewritten(schema('zod'), 'src/a.js', withZod('^4.1.0'))
    expect(code).to.include('min(2, { error: () => t.a.tooShort() })')
    const old = (use) => rewritten(`${schema('zod')}\n${use}`, 'src/a.ts', withZod('^3.22.0'))
    const lazy = await old('type Name = s.infer<typeof name>\nconst check = (x) => name.parse(x)')
    expect(lazy.code).to.include('name = s.lazy(() => s.string().min(2, t.a.tooShort()))')
    expect((await old('const long = name.max(5)')).leftTexts).to.eql(['Too short'])
  })
})

describe('t18n extract: on servers', () => {
  it('requires the ambient t in CommonJS, and names the missing steps', async () => {
    const { code, stderr } = await rewritten(
      `'use strict';\nconst app = require('express')();\napp.get('/', (req, res) => res.json({ error: 'Not found' }));\n`,
      'src/api.js',
      EXPRESS,
    )
    expect(code)
      .to.include("'use strict'; const { t } = require('t18n');")
      .and.include('error: t.api.notFound()')
    expect(stderr).to.include('i18nMiddleware').and.include('setI18n')
  })

  it('leaves what the Pages Router runs before any provider', async () => {
    const { texts, leftTexts } = await extracted({
      ...NEXT,
      'src/pages/index.jsx': `import { loadTitle } from '../lib'
export default function Home() { return <p>Welcome</p> }
export async function getServerSideProps() {
  return { props: { title: loadTitle(), label: 'From the server' } }
}`,
      'src/lib.js': "export const loadTitle = () => 'Night train'",
    })
    expect([texts, leftTexts]).to.eql([['Welcome'], ['Night train', 'From the server']])
  })

  it("gives each side of Next its own t, and the provider the client's branches", async () => {
    const { read, leftTexts } = await extracted({
      ...NEXT,
      'src/app/layout.jsx': `import { I18nProvider } from 't18n/next'
export default ({ children }) => <html><I18nProvider messages={['nav']}>{children}</I18nProvider></html>`,
      'src/app/shop/page.jsx': `import { Both } from '../../both'
import { Basket } from '../../basket'
export const metadata = { title: 'Shop' }
export default function Page() { return <Basket><Both />Welcome</Basket> }`,
      'src/basket.jsx': `'use client'
import { Both } from './both'
export const Basket = () => <p><Both />Your basket</p>`,
      'src/both.jsx': 'export const Both = () => <p>On both sides</p>',
    })
    expect(read('src/app/shop/page.jsx').replace(/\s+/g, ' '))
      .to.include(
        'async function generateMetadata() { const { t } = await getI18n() return { title: t.shop.shop() } }',
      )
      .and.include('export default async function Page() { const { t } = await getI18n()')
    expect(read('src/basket.jsx'))
      .to.match(/^'use client'\n/)
      .and.include('useI18n()')
    expect(read('src/app/layout.jsx')).to.include("messages={['nav', 'basket']}")
    expect(leftTexts).to.eql(['On both sides'])
  })
})

describe('t18n extract: a schema that both sides of Next share', () => {
  const APP = {
    ...NEXT,
    'src/schema.ts': `import { z } from 'zod'
export const signUp = z.object({ name: z.string().min(2, 'Enter a longer name') })
export type SignUp = z.infer<typeof signUp>
`,
    'src/app/layout.tsx': `import { I18nProvider } from 't18n/next'
export default ({ children }) => <html><I18nProvider>{children}</I18nProvider></html>`,
    'src/app/page.tsx': `import { Form } from '../form'
import { signUp } from '../schema'
export default function Page() {
  async function save(values: unknown) {
    'use server'
    signUp.parse(values)
  }
  return <Form save={save} />
}`,
    'src/form.tsx': `'use client'
import { signUp } from './schema'
export function Form() {
  useForm<z.input<typeof signUp>>({ resolver: zodResolver(signUp) })
  return <form />
}`,
  }

  it('makes it a function of t, which each side passes in', async () => {
    const { read, texts } = await extracted(APP)
    const code = (name) => read(`src/${name}`).replace(/\s+/g, ' ')
    expect(texts).to.eql(['Enter a longer name'])
    expect(code('schema.ts'))
      .to.include("import { type Translations } from 't18n/client'")
      .and.include('signUp = (t: Translations) => z.object({ name: z.string().min(2, t.schema.')
      .and.include('z.infer<ReturnType<typeof signUp>>')
    expect(code('app/page.tsx')).to.include(
      "'use server' const { t } = await getI18n() signUp(t).parse(values)",
    )
    expect(code('form.tsx')).to.include(
      'const { t } = useI18n() useForm<z.input<ReturnType<typeof signUp>>>({ resolver: zodResolver(signUp(t)) })',
    )
    expect(code('app/layout.tsx')).to.include("messages={['schema']}")
  })

  const user = (code) => `import { signUp } from '../src/schema'\n${code}`
  for (const [why, name, code] of [
    ['a test uses it', 'test/a.ts', user('signUp.parse({})')],
    ['it is extended', 'src/b.ts', user('export const more = () => signUp.extend({})')],
    ['it is used on import', 'src/b.ts', user('export const first = signUp.parse({})')],
    ['a helper has no t', 'src/b.ts', user('export const check = (x) => signUp.parse(x)')],
    ['a type reads its shape', 'src/b.ts', user('type Shape = typeof signUp.shape')],
    ['it is exported again', 'src/b.ts', "export { signUp } from './schema'"],
    ['it is renamed', 'src/b.ts', "import { signUp as s } from './schema'\nexport default s"],
    ['a user does not parse', 'src/b.ts', user('signUp.parse(')],
  ]) {
    it(`changes no file where ${why}`, async () => {
      const files = { ...APP, [name]: code }
      const { read, leftTexts } = await extracted(files)
      expect(leftTexts).to.eql(['Enter a longer name'])
      for (const [path, text] of Object.entries(files)) expect(read(path), path).to.equal(text)
    })
  }
})
