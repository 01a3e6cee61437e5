import { once } from 'node:events'
import { connect } from 'node:net'
import { setImmediate as turn } from 'node:timers/promises'
import { expect } from 'chai'
import express5 from 'express'
import multer from 'multer'
import { getI18n, t } from 't18n'
import { i18nMiddleware } from 't18n/express'
import {
  accept,
  delayed,
  describeOnExpress,
  GREETINGS,
  greetings,
  report,
  useServers,
} from './site.js'

const CODES = Object.keys(GREETINGS)
const UPLOAD = [
  '--edge\r\nContent-Disposition: form-data; name="file"; filename="a.txt"\r\n\r\nab',
  'c\r\n--edge--\r\n',
]

describeOnExpress('Requests side by side', (express) => {
  const serve = useServers()

  // The code under test is the same for both, so one long run is enough.
  const total = express === express5 ? 10_000 : 1000

  it(`gives ${total} interleaved requests each its own language @load`, async function () {
    this.timeout(120_000)
    const middleware = i18nMiddleware(delayed(greetings()))
    let active = 0
    let mostActive = 0
    const pause = async (req, res, next) => {
      mostActive = Math.max(mostActive, ++active)
      res.set('x-seen', `${req.body?.word ?? req.file?.buffer ?? req.word}`)
      await turn()
      await req.setLocale(req.query.to)
      active--
      next()
    }
    const byEvents = (req, _res, next) => {
      req.word = ''
      req.on('data', (chunk) => (req.word += chunk)).on('end', next)
    }
    const app = express().use(middleware)
    app.post('/json', express.json(), pause, report)
    app.post('/upload', multer().single('file'), pause, report)
    app.post('/events', byEvents, pause, report)
    app.get(['/', '/:locale'], pause, report)
    const { send } = await serve(app, { maxSockets: 50 })

    const typed = (code, type) => ({ ...accept(code), 'content-type': type })
    const kinds = [
      (code) => send('/json', typed(code, 'application/json'), ['{"word":', '"abc"}']),
      (code) => send('/upload', typed(code, 'multipart/form-data; boundary=edge'), UPLOAD),
      (code) => send('/events', accept(code), ['a', 'bc']),
      (code) => send('/', { cookie: `locale=${code}` }),
      (code) => send(`/${code}`, accept('de')),
      (code) => send(`/?to=${code}`, accept('de')),
    ]
    let sent = 0
    let right = 0
    async function client() {
      while (sent < total) {
        const index = sent++
        const code = CODES[index % CODES.length]
        const kind = index % kinds.length
        if (index % 100 === 99) await middleware.catalog.reload()
        const { text, headers } = await kinds[kind](code)
        if (text === code && (kind > 2 || headers['x-seen'] === 'abc')) right++
      }
    }
    await Promise.all(Array.from({ length: 50 }, client))
    expect(right).to.equal(total)
    expect(mostActive).to.be.above(5)
  })

  it('keeps the ambient t in events that come from the socket', async () => {
    const heard = []
    let closed
    const app = express().use(i18nMiddleware(greetings()), (req, res) => {
      const hear = (event) => () => heard.push(`${event} ${getI18n() && t.hello()}`)
      req.on('data', hear('data')).on('data', () => socket.destroy())
      closed(once(res.on('close', hear('close')), 'close'))
      socket.write('a')
    })
    const socket = connect((await serve(app)).port, '127.0.0.1')
    await new Promise((resolve) => {
      closed = resolve
      socket.write('POST /?locale=it HTTP/1.1\r\nHost: a\r\nContent-Length: 9\r\n\r\n')
    })
    expect(heard).to.deep.equal(['data Ciao', 'close Ciao'])
  })

  function halfTranslated() {
    const app = express()
    app.get('/plain', (req, res) => res.send(`[${req.socket.remotePort} ${getI18n()?.locale}]`))
    return serve(
      app.use(i18nMiddleware(greetings()), express.json(), (req, res) =>
        res.send(`[${req.socket.remotePort} ${getI18n().locale}]`),
      ),
    )
  }

  it('leaks no language to the next request of a connection', async () => {
    const { text } = await halfTranslated()
    const first = await text('/?locale=pl', { 'content-type': 'application/json' }, ['{', '}'])
    expect(first).to.match(/^\[\d+ pl]$/)
    expect(await text('/plain')).to.equal(first.replace('pl', 'undefined'))
    expect(await text('/')).to.equal(first.replace('pl', 'en'))
  })

  it('leaks none between pipelined requests', async () => {
    const socket = connect((await halfTranslated()).port, '127.0.0.1')
    const get = (path, more = '') => `GET ${path} HTTP/1.1\r\nHost: a\r\n${more}\r\n`
    socket.write(get('/?locale=pl') + get('/plain') + get('/?locale=it', 'Connection: close\r\n'))
    const answers = (await socket.toArray()).join('')
    expect(answers.match(/\w+(?=])/g)).to.deep.equal(['pl', 'undefined', 'it'])
  })
})
