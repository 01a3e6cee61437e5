// What only a real server or browser shows of a request: its socket, its end, and its purpose.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect } from 'chai'
import express from 'express'
import { i18nMiddleware } from 't18n/express'
import { greetings, useServers } from '../express/site.js'
import { until } from '../postgres/support/waiting.js'
import { launchBrowser } from '../support/browser.js'
import { blocksOf, root } from '../support/examples.js'
import { installedProject } from '../support/package.js'
import { onNode, RUNTIMES } from './servers/runtimes.js'

const blocks = blocksOf(readFileSync(join(root, 'docs/stacks/servers.md'), 'utf8'))
const MANUAL = Object.fromEntries(
  blocks.filter(({ file }) => file).map(({ file, code }) => [file, code]),
)

/** The manual's recipe, with routes that need the server's own request. */
const honoApp = (imports) => `
  ${imports}
  import recipe, { app } from './hono.js'
  app.get('/address', (c) => c.text(getConnInfo(c).remote.address))
  app.post('/żółw', async (c) => c.text(await c.req.text() + c.var.locale.t.files(5)))
  app.get('/socket', upgradeWebSocket((c) => ({
    onMessage: ({ data }, socket) => socket.send(c.var.locale.t.files(Number(data))),
  })))`

const FILES = {
  ...MANUAL,
  'on-bun.js': `${honoApp("import { getConnInfo, upgradeWebSocket, websocket } from 'hono/bun'")}
    export default { ...recipe, websocket }`,
  'on-deno.js': `${honoApp("import { getConnInfo, upgradeWebSocket } from 'hono/deno'")}
    export default recipe`,
}

const HONO = {
  Bun: (project) => RUNTIMES.Bun(project, 'on-bun.js'),
  Deno: (project) => RUNTIMES.Deno(project, 'on-deno.js'),
  Node: (project) =>
    onNode(
      project,
      `${honoApp(`
        import { serve, upgradeWebSocket } from '@hono/node-server'
        import { getConnInfo } from '@hono/node-server/conninfo'
        import { WebSocketServer } from 'ws'`)}
      const websocket = { server: new WebSocketServer({ noServer: true }) }
      serve({ ...recipe, websocket, hostname: '127.0.0.1', port: 0 }, ({ port }) => tell(port))`,
    ),
}

const STREAMING = `
  import { setFlagsFromString } from 'node:v8'
  import { runInNewContext } from 'node:vm'
  import { serve } from '@hono/node-server'
  import { i18nHandler } from 't18n/web'
  setFlagsFromString('--expose-gc')
  const gc = runInNewContext('gc')
  const withLocale = i18nHandler('./i18n', { pathPrefix: true })
  let aborts = 0
  const count = () => aborts++
  const start = (controller) => controller.enqueue(new Uint8Array(1))
  function respond({ request }) {
    if (request.url.endsWith('/aborts')) return gc(), Response.json(aborts)
    request.signal.addEventListener('abort', count)
    return new Response(new ReadableStream({ start }))
  }
  const fetch = (request) => withLocale(request, respond)
  serve({ fetch, hostname: '127.0.0.1', port: 0 }, ({ port }) => tell(port))`

describe('A real request', () => {
  let project
  let browser
  let server
  before(async () => {
    project = installedProject(FILES, { tools: ['servers', 'sockets'] })
    browser = await launchBrowser()
  })
  afterEach(() => server?.stop())
  after(() => browser?.close())

  const text = async (path, init) => (await fetch(server.url + path, init)).text()

  for (const [name, start] of Object.entries(HONO)) {
    it(`keeps its address, its body and its socket in the Hono recipe on ${name}`, async () => {
      server = await start(project)
      expect(await text('/pl/address')).to.equal('127.0.0.1')
      expect(await text('/pl/żółw', { method: 'POST', body: '= ' })).to.equal('= 5 plików')

      const page = await browser.newPage()
      await page.goto(`${server.url}/en/files`)
      const ask = (path) =>
        new Promise((resolve, reject) => {
          const socket = new WebSocket(`ws://${location.host}${path}`)
          socket.onopen = () => socket.send('2')
          socket.onmessage = ({ data }) => resolve(data)
          socket.onerror = () => reject(new Error(`${path} did not open`))
        })
      expect(await page.evaluate(ask, '/pl/socket')).to.equal('2 pliki')
      expect(await page.evaluate(ask, '/socket')).to.equal('2 files')
      await page.close()
    })
  }

  it('is aborted when its client leaves a stream, after a garbage collection', async () => {
    server = await onNode(project, STREAMING)
    const client = new AbortController()
    await fetch(`${server.url}/pl/stream`, { signal: client.signal })
    for (let round = 0; round < 3; round++) expect(await text('/aborts')).to.equal('0')
    client.abort()
    await until(async () => (await text('/aborts')) === '1')
  })

  describe('by Chromium, under `persist`,', () => {
    const serve = useServers()
    const rules = (kind) =>
      `<script type="speculationrules">{ "${kind}": [{ "urls": ["/?locale=de"] }] }</script>`

    for (const [name, head] of Object.entries({
      'a link to prefetch': '<link rel="prefetch" href="/?locale=de">',
      'a rule to prefetch': rules('prefetch'),
      'a rule to prerender': rules('prerender'),
    })) {
      it(`stores nothing for ${name}, and stores the click that follows`, async () => {
        let isPrefetched = false
        const app = express().use(i18nMiddleware(greetings(), { persist: true }))
        app.get('/', (req, res) => {
          res.on('finish', () => (isPrefetched ||= 'locale' in req.query))
          res.set('Cache-Control', 'private, max-age=60')
          res.send(`${head}<a href="/?locale=de">${req.t.hello()}</a>`)
        })
        const { port } = await serve(app)
        const page = await browser.newPage()
        const cookies = async () => (await page.context().cookies()).map(({ value }) => value)

        await page.goto(`http://127.0.0.1:${port}/`)
        await until(() => isPrefetched)
        await sleep(300)
        expect(await cookies()).to.eql([])
        await page.click('a')
        await page.getByText('Hallo').waitFor()
        expect(await cookies()).to.eql(['de'])
        await page.close()
      })
    }
  })
})
