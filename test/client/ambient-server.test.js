import { AsyncResource } from 'node:async_hooks'
import { once } from 'node:events'
import { Agent, createServer, get } from 'node:http'
import { PassThrough } from 'node:stream'
import { text } from 'node:stream/consumers'
import { setTimeout as later } from 'node:timers/promises'
import { expect } from 'chai'
import { createElement, Suspense, use } from 'react'
import { renderToPipeableStream } from 'react-dom/server'
import { withI18n } from 't18n'
import { setI18n, t } from 't18n/client'
import * as react from 't18n/react'
import * as vue from 't18n/vue'
import { createSSRApp, h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { catalog } from '../react/support.js'

const GREETINGS = { en: 'Hello', de: 'Hallo', pl: 'Cześć' }
const { hello } = t

function greeting() {
  try {
    return hello({ name: 'A' })
  } catch ({ code, message }) {
    return `${code} ${message}`
  }
}

/** Serves many readers at once, each of whom waits a different time. */
function interleave(serve) {
  const requests = Array.from({ length: 60 }, (_, index) => {
    const code = Object.keys(GREETINGS)[index % 3]
    const pause = () => later((index * 7) % 11)
    return new AsyncResource('request').runInAsyncScope(async () => ({
      body: await serve(catalog.i18n(code), pause),
      expected: `${GREETINGS[code]}, A`,
    }))
  })
  return Promise.all(requests)
}

async function expectOwn(serve) {
  for (const { body, expected } of await interleave(serve)) expect(body).to.include(expected)
}

function Page({ wait }) {
  use(wait)
  return greeting()
}

function renderReact(i18n, pause) {
  const wait = pause()
  const page = createElement(
    'p',
    null,
    createElement(Suspense, null, createElement(Page, { wait })),
  )
  const inner = createElement(react.I18nProvider, { i18n: catalog.i18n('pl') }, page)
  const app = createElement(react.I18nProvider, { bundle: i18n.bundle('hello') }, inner)
  return text(renderToPipeableStream(app).pipe(new PassThrough()))
}

function renderVue(i18n, pause) {
  const Late = { setup: () => pause().then(() => greeting) }
  return renderToString(createSSRApp(() => h(vue.I18nProvider, { i18n }, () => h(Late))))
}

describe('the ambient t of t18n/client, on a server', () => {
  const { error } = console
  // In development, React reports the search for a provider outside a render.
  beforeEach(() => {
    console.error = () => {}
  })
  afterEach(() => {
    console.error = error
  })

  it("is the outermost provider's while React renders, and nobody's afterwards", async () => {
    await expectOwn(renderReact)
    expect(greeting()).to.match(/^NO_I18N .*withI18n/)
  })

  it("is an error, and no provider's, while Vue renders", async () => {
    for (const { body } of await interleave(renderVue)) expect(body).to.match(/NO_I18N .*withI18n/)
  })

  it('lets no setI18n reach the next request of a connection', async () => {
    const server = createServer(async ({ url }, response) => {
      try {
        if (url === '/later') await later(1)
        if (url !== '/') setI18n(catalog.i18n('de'))
        response.end(greeting())
      } catch ({ message }) {
        response.end(message)
      }
    })
    await once(server.listen(0, '127.0.0.1'), 'listening')
    const agent = new Agent({ keepAlive: true, maxSockets: 1 })
    const ask = async (path) => {
      const request = get({ host: '127.0.0.1', port: server.address().port, path, agent })
      return text((await once(request, 'response'))[0])
    }
    try {
      expect(await ask('/at-once')).to.match(/^For a request, use withI18n|^Hallo/)
      expect(await ask('/')).to.match(/^NO_I18N/)
      expect(await ask('/later')).to.equal('Hallo, A')
      expect(await ask('/')).to.match(/^NO_I18N/)
    } finally {
      agent.destroy()
      server.close()
    }
  })

  for (const render of [renderReact, renderVue, (_, pause) => pause().then(greeting)]) {
    const where = render.name || 'a loader'

    it(`is the request's in ${where}`, () =>
      expectOwn((i18n, pause) => withI18n(i18n, () => render(i18n, pause))))

    it(`keeps setI18n to its own flow in ${where}`, async () => {
      await expectOwn((i18n, pause) => {
        setI18n(i18n)
        return render(i18n, pause)
      })
      expect(greeting()).to.match(/^NO_I18N/)
    })
  }
})
