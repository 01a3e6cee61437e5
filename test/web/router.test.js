import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect } from 'chai'
import { buildSync } from 'esbuild'
import { root } from '../support/examples.js'
import { folder } from '../support/folders.js'
import { alternatesIn } from './layers.js'

describe('Routing with no catalog', () => {
  let createRouter
  let inputs
  before(async () => {
    const outfile = join(folder(), 'router.mjs')
    const entryPoints = [join(root, 'packages/web/src/fetch/router.ts')]
    // For a browser, an import of Node's would fail the build.
    const options = { bundle: true, format: 'esm', platform: 'browser', metafile: true }
    inputs = Object.keys(buildSync({ ...options, entryPoints, outfile }).metafile.inputs)
    ;({ createRouter } = await import(pathToFileURL(outfile)))
  })
  const get = (path) =>
    new Request(`https://site.test${path}`, { headers: { 'accept-language': 'es-MX' } })
  const OPTIONS = { pathPrefix: true, redirect: true, alternates: true, regional: true }

  it('needs neither Node nor the catalog', () => {
    expect(inputs.filter((path) => /packages\/files|catalog\/catalog/.test(path))).to.eql([])
  })

  it('detects and redirects, below a base', async () => {
    const route = await createRouter(['en', 'es'], OPTIONS)(get('/shop/a?b'), '/shop')
    expect(route).to.include({ locale: 'es', choice: 'es-MX', redirect: '/shop/es/a?b' })
  })

  it('takes off the prefix, and writes the headers', async () => {
    const route = await createRouter(['en', 'pt_br'], OPTIONS)(get('/shop/pt-BR/a'), '/shop')
    expect(route).to.include({ locale: 'pt-BR', prefix: 'pt-BR', url: '/a', redirect: undefined })
    const headers = new Headers()
    route.writeTo(headers)
    expect(headers.get('content-language')).to.equal('pt-BR')
    expect(alternatesIn(headers.get('link')).en).to.equal('https://site.test/shop/en/a')
  })

  it('refuses a wrong locale or option', () => {
    expect(() => createRouter(['../x'])).to.throw(/not a locale code/)
    expect(() => createRouter(['en'], { defaultLocale: '?' })).to.throw(/"defaultLocale" must be/)
  })
})
