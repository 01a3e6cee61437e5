import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect } from 'chai'
import { Catalog } from 't18n'
import { withT18n } from 't18n/next/config'
import generate from 't18n/next/loader'
import { failure } from '../support/catalogs.js'
import { root } from '../support/examples.js'
import { folder } from '../support/folders.js'

const FILES = {
  'package.json': '{ "type": "module" }',
  'i18n/en.yml': 'a: "It\'s </script>\\nexport default tree"\nb: !!markdown_inline "*%1*"',
  'i18n/de.yml': 'b: !!pl { 1: eins, n: "%1 mehr" }',
}

/** Runs the loader as a bundler would. Gives the module, and what was to be watched. */
async function generated(options = {}, files = {}, watched = []) {
  const rootContext = folder({ ...FILES, ...files })
  const resourcePath = join(rootContext, 'generated.js')
  const watch = (path) => watched.push(path.slice(rootContext.length + 1))
  const context = { rootContext, resourcePath, addDependency: watch, addContextDependency: watch }
  const [rule] = Object.values(withT18n({}, options).turbopack.rules)
  const getOptions = () => rule.loaders[0].options
  writeFileSync(resourcePath, await generate.call({ ...context, getOptions }))
  return import(pathToFileURL(resourcePath))
}

const refusal = (...args) => generated(...args).then(expect.fail, ({ message }) => message)

describe('withT18n', () => {
  it("keeps the application's own rules and webpack function", async () => {
    const own = { turbopack: { root: '/a', rules: { '*.svg': {} } }, webpack: (config) => [config] }
    for (const config of [withT18n(own), await withT18n(async () => own)()]) {
      expect(config.turbopack.root).to.equal('/a')
      expect(Object.keys(config.turbopack.rules)).to.eql(['*.svg', 't18n-generated.js'])
      expect(config.webpack({ module: { rules: [] } }, {})[0].module.rules).to.have.length(1)
    }
  })

  for (const [options, message] of [
    [{ locale: 'en' }, 'no option "locale"'],
    [{ locales: [] }, 'a list of locale codes'],
    [{ prefix: true }, "'as-needed'"],
    [{ param: false, prefix: 'always' }, 'Remove the option "prefix"'],
    [{ timeZone: 'Mars' }, 'IANA'],
    [{ onMissing() {} }, 'use the option "catalog"'],
    [{ persist: { path: 'a' } }, 'persist.path'],
    [{ paths: { '/a': '/c', '/b': '/c' } }, '/a and /b collide'],
    [{ domains: { 'a.test/de': 'de' } }, 'must be a host'],
  ]) {
    it(`refuses a wrong ${Object.keys(options).at(-1)}: ${message}`, () => {
      expect(failure('INVALID_OPTION', () => withT18n({}, options)).message).to.include(message)
    })
  }

  it("puts its rewrite before the application's, in either form", async () => {
    const own = [{ source: '/a', destination: '/b' }]
    const { beforeFiles, afterFiles } = await withT18n({ rewrites: () => own }).rewrites()
    expect([beforeFiles.length, afterFiles]).to.eql([1, own])
    const staged = withT18n({ rewrites: async () => ({ beforeFiles: own, fallback: own }) })
    expect(await staged.rewrites()).to.eql({ beforeFiles: [...beforeFiles, ...own], fallback: own })
  })

  it('refuses a static export whose URLs would need the proxy', () => {
    for (const options of [
      { prefix: 'as-needed' },
      { prefix: 'never' },
      { param: false },
      { paths: {} },
      { domains: {} },
    ]) {
      const { message } = failure('INVALID_OPTION', () => withT18n({ output: 'export' }, options))
      expect(message).to.include('no proxy runs').and.include(Object.keys(options)[0])
    }
    expect(withT18n({ output: 'export' })).not.to.have.property('rewrites')
  })

  it('refuses a Next.js that has no root params', () => {
    const errorUnder = (version) => {
      const cwd = folder({ 'node_modules/next/package.json': JSON.stringify({ version }) })
      const code = `require(${JSON.stringify(join(root, 'entries/next/config.cjs'))}).withT18n()`
      return spawnSync(process.execPath, ['-e', code], { cwd, encoding: 'utf8' }).stderr
    }
    for (const version of ['15.5.9', '16.2.12']) {
      expect(errorUnder(version)).to.include(`Next.js 16.3. This is Next.js ${version}.`)
    }
    for (const version of ['16.3.0', '16.10.0-canary.1']) {
      expect(errorUnder(version)).not.to.include('Error')
    }
  })

  it('is named by the error of an application that lacks it', async () => {
    const error = await import('../../entries/next/t18n-generated.js').catch(String)
    expect(error).to.include('withT18n')
  })
})

describe("Next's loader", () => {
  it('writes a catalog that reads as the folder does', async () => {
    const { loader, settings } = await generated()
    const { t } = await new Catalog(loader, settings.catalog).load('de')
    expect([t.a(), t.b(1000)]).to.eql(["It's </script>\nexport default tree", '1.000 mehr'])
    expect(settings.routing).to.deep.include({ locales: ['de', 'en'], prefix: 'always' })
  })

  it('takes the config file, below the options', async () => {
    const files = { 't18n.config.js': "export default { regional: true, defaultLocale: 'en' }" }
    const { settings } = await generated({ defaultLocale: 'de', locales: ['de', 'en_gb'] }, files)
    expect(settings.catalog.regional).to.equal(true)
    expect(settings.routing).to.deep.include({ locales: ['de', 'en-GB'], defaultLocale: 'de' })
  })

  it('watches the folder and its files, also when one is broken', async () => {
    const watched = []
    expect(await refusal({}, { 'i18n/de.yml': 'a: [' }, watched)).to.include('de.yml')
    expect(watched).to.have.members(['i18n', join('i18n', 'de.yml'), join('i18n', 'en.yml')])
  })

  it('finds the routes that lie outside the locale', async () => {
    const names = [
      'app/(site)/[locale]/about/page.tsx',
      'app/(root)/page.tsx',
      'app/[...lost]/page.tsx',
      'app/_parts/a/page.tsx',
      'app/parts/button.tsx',
      'app/(admin)/admin/[[...rest]]/page.tsx',
      'app/blog/[id]/feed/route.js',
      'app/c++/żółw/route.ts',
      'app/icon2.tsx',
      'app/(site)/opengraph-image.js',
      'pages/_app.js',
      'pages/old/index.js',
      'pages/old/[...rest].tsx',
    ]
    const outside = ['/admin', '/admin/a/b', '/blog/1/feed', '/c++/żółw', '/icon2', '/icon2/big']
    outside.push('/opengraph-image-yj9kvg', '/old', '/old/a/b')
    const inside = ['/', '/about', '/a', '/parts', '/administer', '/blog/1', '/icon', '/icon2-link']
    for (const base of ['', 'src/']) {
      const rootContext = folder(Object.fromEntries(names.map((name) => [base + name, ''])))
      const watched = []
      const addContextDependency = (path) => watched.push(path)
      const code = await generate.call({
        rootContext,
        resourcePath: join(rootContext, 'generated.js'),
        resourceQuery: '?routes',
        addContextDependency,
      })
      const { outsideRoutes } = await import(`data:text/javascript,${encodeURIComponent(code)}`)
      const isOutside = (path) =>
        outsideRoutes.some((source) => new RegExp(`^${source}$`).test(encodeURI(path)))
      expect([...outside, ...inside].filter(isOutside)).to.eql(outside)
      expect(watched).to.eql(['app', 'pages'].map((name) => join(rootContext, base, name)))
    }
  })

  it('refuses paths and domains of a locale that the site lacks', async () => {
    expect(await refusal({ paths: { '/a': { fr: '/b' } } })).to.include('"paths" names fr')
    expect(await refusal({ domains: { 'a.test': 'de-CH' } })).to.include('"domains" names de-CH')
    const { settings } = await generated({
      locales: ['en', 'de-CH'],
      paths: { '/a': { de: '/b' } },
    })
    expect(settings.paths).to.have.length(1)
  })

  it('refuses a translation that is the path of another page', async () => {
    const files = { 'app/[locale]/(shop)/gift/[id]/page.tsx': '' }
    expect(await refusal({ paths: { '/poison/[a]': { de: '/gift/[a]' } } }, files)).to.include(
      'a translation of /poison/[a] collides with the page /gift/[id]',
    )
    const swapped = { '/a': { de: '/b' }, '/b': { de: '/a' } }
    expect(await refusal({ paths: swapped })).to.include('/a collides with the page /b')
  })

  it('refuses locales that do not fit the catalog', async () => {
    expect(await refusal({ locales: ['en', 'ja'] })).to.include('ja, which has no translations')
    expect(await refusal({ locales: ['de'] })).to.include('Set "defaultLocale" to one of de')
  })
})
