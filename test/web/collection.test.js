import { expect } from 'chai'
import { runModule } from '../support/catalogs.js'

const START = `
  import { MemoryLoader } from 't18n'
  import { i18nHandler } from 't18n/web'
  const loader = new MemoryLoader({ de: { hello: 'Hallo' } })
  async function collect() {
    for (let round = 0; round < 3; round++) {
      await new Promise((resolve) => setTimeout(resolve, 5))
      gc()
    }
  }`

describe('After a garbage collection, i18nHandler', () => {
  it("still aborts the request's signal, also in a handler inside another", () => {
    const output = runModule(`${START}
      const withLocale = i18nHandler(loader, { pathPrefix: true })
      const client = new AbortController()
      const aborted = []
      const note = (name) => () => aborted.push(name)
      const listen = (name) => ({ request }) => {
        request.signal.addEventListener('abort', note(name))
        return new Response(new ReadableStream())
      }
      // A server holds its requests.
      globalThis.requests = [1, 2].map(() => new Request('http://a.test/de/', { signal: client.signal }))
      await withLocale(requests[0], listen('alone'))
      await withLocale(requests[1], ({ request }) => withLocale(request, listen('inner')))
      await collect()
      client.abort()
      console.log(aborted.join())`)
    expect(output).to.equal('alone,inner')
  })

  it('holds no request that the server has let go of', () => {
    const output = runModule(`${START}
      const withLocale = i18nHandler(loader, { pathPrefix: true })
      const copies = []
      for (let count = 0; count < 20; count++) {
        const original = new Request('http://a.test/de/')
        original.signal.addEventListener('abort', () => original.url)
        await withLocale(original, ({ request }) => {
          copies.push(new WeakRef(request))
          return new Response()
        })
      }
      await collect()
      console.log(copies.filter((each) => each.deref()).length)`)
    expect(Number(output)).to.be.below(3)
  })

  it('still has the body of a response from fetch', () => {
    const output = runModule(`${START}
      const withLocale = i18nHandler(loader, { ambient: false })
      const response = await withLocale(new Request('http://a.test/'), () => fetch('data:,whole'))
      await collect()
      console.log(await response.text())`)
    expect(output).to.equal('whole')
  })
})
