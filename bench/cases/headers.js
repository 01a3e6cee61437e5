// The time of a request when no two have the same Accept-Language, so that no cache helps, and the
// memory that they leave behind. Express is called directly: there is no socket, and no response.
import { IncomingMessage, ServerResponse } from 'node:http'
import { checkText, heldMegabytes } from '../harness/probes.js'
import { Child } from '../harness/process.js'
import { interleave } from '../harness/rounds.js'
import { expectedText, firstOfKind } from '../work/catalog.js'
import { mapValues } from '../work/files.js'
import { COMMON_HEADERS, differentHeader, localeOf } from '../work/headers.js'
import { appWith } from './express.js'

let request
let heldAtFirst
let sent = 0

/** How many different headers a busy site sees often. */
const VARIETY = 4000

const commonHeader = (index) => COMMON_HEADERS[index % COMMON_HEADERS.length]

async function microsecondsEach(count, headerAt) {
  const began = performance.now()
  for (let index = 0; index < count; index++) await request(headerAt(index))
  return ((performance.now() - began) * 1000) / count
}

export async function prepare(name, folder, message, warmUps) {
  const { app, text } = await appWith(name, folder, message)
  const expected = mapValues(message.texts, (_, code) => expectedText(message, code, { name }))
  app.get('/', (incoming) => incoming.answer(text(incoming, name)))

  request = async (header) => {
    const actual = await new Promise((answer, fail) => {
      const fields = { method: 'GET', url: '/', headers: { 'accept-language': header }, answer }
      const incoming = Object.assign(new IncomingMessage(), fields)
      app(incoming, new ServerResponse(incoming), fail)
    })
    checkText(`${name}, asked for ${header},`, actual, expected[localeOf(header)])
  }
  await microsecondsEach(warmUps, commonHeader)
  heldAtFirst = heldMegabytes()
}

export async function measure(count) {
  return {
    'µs, five headers': await microsecondsEach(count / 5, commonHeader),
    'µs, all different': await microsecondsEach(count, () => differentHeader(sent++)),
  }
}

/** Apart from the rounds above, whose headers would push these out of any cache. */
export async function measureVariety(count) {
  const headerAt = (index) => differentHeader(index % VARIETY)
  await microsecondsEach(count, headerAt)
  return { 'µs, 4,000 headers': await microsecondsEach(count, headerAt) }
}

export const leftBehind = () => heldMegabytes() - heldAtFirst

async function run({ workspace, libraries, quick }) {
  const message = firstOfKind(workspace.messages, 'variable')
  const [rounds, count] = quick ? [1, 200] : [10, 5000]
  const entrants = []
  for (const library of libraries.filter(({ express }) => express)) {
    const child = new Child(import.meta.url)
    await child.ask('prepare', library.name, await workspace.folderOf(library), message, count)
    entrants.push({ name: library.name, child })
  }
  const rows = await interleave(entrants, rounds, ({ child }) => child.ask('measure', count))
  const varied = await interleave(entrants, quick ? 1 : 3, ({ child }) =>
    child.ask('measureVariety', count),
  )
  for (const { name, child } of entrants) {
    Object.assign(rows[name], varied[name])
    rows[name]['MB left behind'] = { value: await child.ask('leftBehind'), spread: 0 }
    await child.stop()
  }
  return rows
}

export default { name: 'headers', title: '50,000 different Accept-Language headers', run }
