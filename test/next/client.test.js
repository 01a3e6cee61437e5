// The modules that Next's loader writes for the browser, run as a page would run them.
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect } from 'chai'
import { I18n } from 't18n'
import generate from 't18n/next/loader'
import { root } from '../support/examples.js'
import { folder } from '../support/folders.js'

const component = (body) => `'use client'
  import { useI18n } from 't18n/react'
  export function Part(props) {
    const { t, l } = useI18n()
    return <p>{${body}}</p>
  }`

const FILES = {
  'package.json': '{ "type": "module" }',
  'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }',
  'node_modules/next/package.json': '{ "type": "module", "exports": { "./*": "./*.js" } }',
  'node_modules/next/dynamic.js': 'export default (load) => load',
  'i18n/en.yml': 'hi: Hi %{name}',
  'app/[locale]/page.tsx': "import 'server-only'\nexport { Part as default } from '@/part'",
  'app/[locale]/template.tsx':
    "import { I18nProvider } from 't18n/next'\nimport { Trans } from 't18n/react'",
  'part.tsx': component('t.hi(props)'),
}

async function written(files = {}, options = {}) {
  const rootContext = folder({ ...FILES, ...files })
  symlinkSync(root, join(rootContext, 'node_modules/t18n'), 'junction')
  mkdirSync(join(rootContext, 'client'))
  const watched = []
  const warnings = []
  const watch = (path) => watched.push(path.slice(rootContext.length + 1))

  async function load(name, resourceQuery) {
    const resourcePath = join(rootContext, 'client', name)
    const text = await generate.call({
      rootContext,
      resourcePath,
      resourceQuery,
      getOptions: () => options,
      addDependency: watch,
      addContextDependency: watch,
      emitWarning: ({ message }) => warnings.push(message),
    })
    writeFileSync(resourcePath, text)
    return { text, ...(await import(pathToFileURL(resourcePath))) }
  }

  const main = await load('main.js', '')
  const query = /\?need=[^']+/.exec(main.text)?.[0]
  const lazy = query && (await load('lazy.js', query)).default({ render: (extras) => extras })
  const open = (extras, locale = 'en') =>
    main.fromBundle(new I18n(locale, join(rootContext, 'i18n')).bundle(), extras)
  return { ...main, lazy, open, watched, warnings }
}

describe("the client that Next's loader writes", () => {
  it('has only the parts that the messages and the Client Components need', async () => {
    const { text, open, extras, lazy } = await written()
    expect(open().t.hi({ name: 1234 })).to.equal('Hi 1,234')
    expect(text).not.to.match(/'t18n\/client'|plural|\$or|\$parts|humanDates/i)
    expect([extras, lazy]).to.eql([{}, undefined])
  })

  it('has the helpers and the formats that they call, also through the ambient t', async () => {
    const { open, extras, warnings } = await written({
      'part.tsx': `${component("l(props.day, '%Y')")}\nimport './store'`,
      'store.ts': "import { t } from 't18n/client'\nexport const title = () => t.nope.$or('none')",
    })
    const { t, l } = open(extras)
    expect([t.nope.$or('none'), l(new Date(2025, 5), '%Y'), ...warnings]).to.eql(['none', '2025'])
  })

  it('takes nothing for Server Components and actions', async () => {
    const server = `import { getI18n } from 't18n/next'
      export async function mail() {
        const { t, l } = await getI18n()
        return t.hi.$or('x') + l(new Date(), '%Y')
      }`
    const { text, extras } = await written({
      'app/[locale]/mail/page.tsx': server,
      'actions.ts': `'use server'\n${server}`,
      'part.tsx': `${component('t.hi(props)')}\nimport './actions'`,
    })
    expect([/'t18n\/client'|\$or/.test(text), extras]).to.eql([false, {}])
  })

  it('says where a format that it cannot read has cost the extra', async () => {
    const { extras, warnings } = await written({
      'part.tsx': component('l(props.day, props.format)'),
    })
    expect(extras).to.have.keys('formats')
    expect(warnings.join()).to.match(/part\.tsx:5.*"formats"/)
  })

  it("keeps the extras of any locale's messages in a module apart", async () => {
    const { open, extras, lazy } = await written({ 'i18n/de.yml': 'hi: Hallo %{name|list}' })
    expect(extras).to.eql({})
    expect(lazy.pipes).to.have.keys('list')
    expect(open(lazy, 'de').t.hi({ name: ['A', 'B'] })).to.equal('Hallo A und B')
  })

  it("is ready for any message under the application's own catalog", async () => {
    const { text, lazy } = await written({}, { catalog: 'catalog.js' })
    expect(text).to.include("fromBundle } from 't18n/client'")
    expect(lazy).to.have.keys('formats', 'advanced', 'filters', 'pipes')
    expect(lazy.pipes).to.include.keys('list', 'title')
  })

  it('builds though a message of the server fits no bundle', async () => {
    const files = { 'i18n/de.yml': 'yes: Ja, gern\nhi: "%{name|yesno}"' }
    expect((await written(files)).open().t.hi({ name: 'Al' })).to.equal('Hi Al')
  })

  for (const [what, text, name = 'app/[locale]/layout.tsx'] of [
    ['an import that it cannot resolve', "import 'aliased/by/webpack'"],
    ['a computed import', 'export default ({ name }) => import(`../../posts/$' + '{name}`)'],
    ['an import of MDX', "import '../../post.mdx'"],
    ['a page in MDX', '# Post', 'app/[locale]/post/page.mdx'],
    ['a provider of t18n/react', "import { I18nProvider, Trans } from 't18n/react'", 'pages/a.js'],
  ]) {
    it(`has every part if there is ${what}`, async () => {
      expect((await written({ [name]: text })).text).to.include("fromBundle } from 't18n/client'")
    })
  }

  it('translates paths, and has no code for that without the option', async () => {
    const { paths } = await written({}, { paths: { '/about': { de: '/über' } } })
    expect(paths.toOuter('/about?a', 'de')).to.equal('/%C3%BCber?a')
    expect((await written()).text).not.to.include('t18n/next/paths')
  })

  it('is written again when the code changes', async () => {
    expect((await written()).watched).to.include.members(['app', 'part.tsx', 'i18n'])
  })
})
