import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect } from 'chai'
import { Catalog } from 't18n'
import { withT18n } from 't18n/next/config'
import generate from 't18n/next/loader'
import { failure } from '../support/catalogs.js'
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
  ]) {
    it(`refuses a wrong ${Object.keys(options).at(-1)}: ${message}`, () => {
      expect(failure('INVALID_OPTION', () => withT18n({}, options)).message).to.include(message)
    })
  }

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

  it('refuses locales that do not fit the catalog', async () => {
    expect(await refusal({ locales: ['en', 'ja'] })).to.include('ja, which has no translations')
    expect(await refusal({ locales: ['de'] })).to.include('Set "defaultLocale" to one of de')
  })
})
