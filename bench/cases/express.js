// The server's CPU time for a request over loopback: a process for each server, and one more for the
// load. The response is a single message, so that nothing hides the middleware's cost.
import { once } from 'node:events'
import { checkText } from '../harness/probes.js'
import { Child } from '../harness/process.js'
import { interleave, median } from '../harness/rounds.js'
import { libraryNamed } from '../libraries/index.js'
import { expectedText, firstOfKind } from '../work/catalog.js'
import { COMMON_HEADERS, localeOf } from '../work/headers.js'

const CONNECTIONS = 10
const NAME = 'Ann'
const BASELINE = 'hand-written'

function loosen(object, key) {
  const property = Object.getOwnPropertyDescriptor(object, key)
  if (property && Reflect.deleteProperty(object, key)) Object.defineProperty(object, key, property)
}

/**
 * An app with a library's middleware. Before V8 13, t18n stores `req` and `res` as dictionaries
 * (packages/express/src/shape.ts), which speeds up Express itself. So here every library gets that.
 */
export async function appWith(name, folder, message) {
  const { default: express } = await import('express')
  const { middleware = (_request, _response, next) => next(), text } = await libraryNamed(
    name,
  ).express(folder, message)
  const loosens = name !== 't18n' && Number.parseInt(process.versions.v8, 10) < 13
  const app = express().use((request, response, next) => {
    if (loosens) {
      loosen(request, 'url')
      loosen(response, 'sendDate')
    }
    middleware(request, response, next)
  })
  return { app, text }
}

export async function serve(name, folder, message) {
  const { app, text } = await appWith(name, folder, message)
  app.get('/:name', (request, response) => response.send(text(request, request.params.name)))
  const server = app.listen(0, '127.0.0.1')
  await once(server, 'listening')
  return server.address().port
}

export function cpuMicroseconds() {
  const { user, system } = process.cpuUsage()
  return user + system
}

/** Sends `amount` requests, checks every response, and gives the seconds that it took. */
export async function load(name, port, amount, message) {
  const { default: autocannon } = await import('autocannon')
  let answered = 0
  let finished
  const requests = COMMON_HEADERS.map((header) => {
    const expected = expectedText(message, localeOf(header), { name: NAME })
    function onResponse(_status, body) {
      checkText(name, body, expected)
      if (++answered === amount) finished = performance.now()
    }
    return { path: `/${NAME}`, headers: { 'accept-language': header }, onResponse }
  })
  const url = `http://127.0.0.1:${port}`
  const began = performance.now()
  await autocannon({ url, amount, requests, connections: CONNECTIONS, bailout: 1, sampleInt: 50 })
  if (!finished) throw new Error(`${name} answered ${answered} of ${amount} requests.`)
  return (finished - began) / 1000
}

async function run({ workspace, libraries, quick }) {
  const message = firstOfKind(workspace.messages, 'variable')
  const amount = quick ? 100 : 1500
  const client = new Child(import.meta.url)
  const entrants = []
  for (const library of libraries.filter(({ express }) => express)) {
    const { name } = library
    const server = new Child(import.meta.url)
    const port = await server.ask('serve', name, await workspace.folderOf(library), message)
    await client.ask('load', name, port, amount * 10, message)
    entrants.push({ name, server, port, times: [] })
  }
  const rows = await interleave(entrants, quick ? 1 : 31, async ({ name, server, port, times }) => {
    const before = await server.ask('cpuMicroseconds')
    const seconds = await client.ask('load', name, port, amount, message)
    const used = (await server.ask('cpuMicroseconds')) - before
    times.push(used / amount)
    return { 'requests a second': amount / seconds, "µs of the server's CPU each": used / amount }
  })
  // Round by round, since the machine's speed drifts by more than a middleware costs.
  const baseline = entrants.find(({ name }) => name === BASELINE)
  for (const { name, times } of entrants) {
    if (!baseline || name === BASELINE) continue
    const value = median(times.map((time, round) => time - baseline.times[round]))
    rows[name]['µs that the middleware adds'] = { value, spread: 0 }
  }
  for (const child of [client, ...entrants.map(({ server }) => server)]) await child.stop()
  return rows
}

export default {
  name: 'express',
  title: 'A request to Express (hand-written is bare Express)',
  run,
}
