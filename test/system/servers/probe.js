// One app for every runtime. Its paths answer in the ways that runtimes treat differently.
import { t } from 't18n'
import { i18nHandler } from 't18n/web'
import loader from './compiled/index.js'

const withLocale = i18nHandler(loader, { pathPrefix: true, alternates: true, persist: true })
const pause = () => new Promise((resolve) => setTimeout(resolve, 1))
let active = 0
let mostActive = 0

function stream() {
  let count = 0
  async function pull(controller) {
    await pause()
    controller.enqueue(new TextEncoder().encode(`${t.files(++count)};`))
    if (count === 3) controller.close()
  }
  return new ReadableStream({ pull }, { highWaterMark: 0 })
}

const ROUTES = {
  '/text': () => new Response(t.files(5)),
  '/blob': () => new Response(new Blob([t.files(5)], { type: 'text/csv' })),
  '/moved': () => Response.redirect('https://example.com/', 303),
  '/proxy': ({ request }) => fetch(new URL('/text?locale=en', request.url)),
  async '/packed'() {
    const packed = new Blob([t.files(5)]).stream().pipeThrough(new CompressionStream('gzip'))
    const headers = { 'Content-Encoding': 'gzip' }
    // Without that option, workerd would compress it again.
    return new Response(await new Response(packed).arrayBuffer(), { headers, encodeBody: 'manual' })
  },
  '/stream': () => new Response(stream()),
  '/echo': async ({ request }) => new Response(`${await request.text()} ${t.files(5)}`),
  async '/slow'({ request, setLocale }) {
    mostActive = Math.max(mostActive, ++active)
    await pause()
    await setLocale(request.headers.get('x-switch'))
    await pause()
    active--
    return new Response(stream())
  },
  '/most-active': () => Response.json(mostActive),
}

export default {
  fetch: (request) =>
    withLocale(request, (context) => ROUTES[new URL(context.request.url).pathname](context)),
}
