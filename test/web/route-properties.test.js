import { expect } from 'chai'
import fc from 'fast-check'
import { Catalog } from 't18n'
import { accept, greetings } from '../express/site.js'
import { describeOnLayers } from './layers.js'
import { anyPaths, domains, HOSTS, innerPaths, LOCALES, tables } from './route-tables.js'

const catalog = new Catalog(greetings(Object.fromEntries(LOCALES.map((code) => [code, code]))))
const RUN = { seed: 22, numRuns: Number(process.env.RUNS ?? 60) }

const modes = fc.oneof(
  fc.constantFrom(
    { pathPrefix: false },
    { pathPrefix: true },
    { pathPrefix: true, redirect: true },
  ),
  fc.record({ domains, redirect: fc.boolean() }),
)

/** Options, and some requests for them. */
const cases = (table, pathsOf) =>
  fc.tuple(table, modes).chain(([paths, mode]) => {
    const request = fc.record({
      host: fc.constantFrom(...HOSTS, 'one.test:81', 'evil.test'),
      path: pathsOf(paths),
      locale: fc.constantFrom(...LOCALES),
    })
    return fc.tuple(fc.constant({ paths, ...mode }), fc.array(request, { minLength: 8 }))
  })

describeOnLayers('Any paths and domains', (layer) => {
  function start(options) {
    try {
      return layer(catalog, options)
    } catch (error) {
      expect(error.message).to.include('collide')
      fc.pre(false)
    }
  }

  /** Follows a link as a browser would, and holds it to this host or a configured one. */
  function follow(send, options, from, link, locale) {
    const { host, pathname, search } = new URL(link, `https://${from}`)
    expect([from, ...Object.keys(options.domains ?? {})]).to.include(host)
    return send(pathname + search, { headers: { host, ...accept(locale) } })
  }

  it('lead from an inner path to an outer one, and back to the same', async () => {
    let translated = 0
    const property = fc.asyncProperty(cases(tables(true), innerPaths), async ([options, all]) => {
      const send = start(options)
      for (const { host, path, locale } of all) {
        const link = ({ localePath }) => localePath(locale, path)
        const { result } = await send('/', { method: 'POST', headers: { host } }, link)
        const { status, url, i18n } = await follow(send, options, host, result, 'en')
        const reached = url?.replace(/[?&]locale=.*/, '')
        expect([status, reached, i18n?.locale.code], result).to.eql([200, path, locale])
        if (!result.includes(path)) translated++
      }
    })
    await fc.assert(property, RUN)
    expect(translated).to.be.above(RUN.numRuns)
  })

  it('settle any URL within one redirect, on a configured host', async () => {
    let moved = 0
    const anyTable = fc.oneof(tables(true), tables(false))
    const property = fc.asyncProperty(cases(anyTable, anyPaths), async ([options, all]) => {
      const send = start(options)
      for (const { host, path, locale } of all) {
        const headers = { host, ...accept(locale) }
        const { location } = (await send(path, { headers })).headers
        if (!location) continue
        moved++
        const next = await follow(send, options, host, location, locale)
        expect(next.status, `${path} → ${location} → ${next.headers.location}`).to.equal(200)
      }
    })
    await fc.assert(property, RUN)
    expect(moved).to.be.above(RUN.numRuns)
  })
})
