// Loopback stand-ins for the services, which refuse what their documentation or source refuses.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { text as readAll } from 'node:stream/consumers'
import { SaxesParser } from 'saxes'
import { project } from '../cli/support.js'
import { shout } from './support.js'

export const KEY = 'test-key-0123456789'

function isXml(text) {
  try {
    new SaxesParser().write(`<root>${text}</root>`).close()
    return true
  } catch {
    return false
  }
}

const chat = (content, more) => ({
  choices: [{ finish_reason: 'stop', message: { content }, ...more }],
})

/** By engine: where it is asked, what it refuses, where the texts are, and how it answers. */
export const SERVICES = {
  openai: {
    keyName: 'OPENAI_API_KEY',
    base: '/v1',
    path: '/v1/chat/completions',
    refusal({ headers, body }) {
      const error = (status, message, code) => [status, { error: { message, code } }]
      if (headers.authorization !== `Bearer ${KEY}`) {
        return error(
          401,
          `Incorrect API key provided: ${headers.authorization?.slice(7, -3)}`,
          'invalid_api_key',
        )
      }
      const prompt = body.messages.map(({ content }) => content).join('')
      if (body.model !== 'small') return error(404, 'The model does not exist', 'model_not_found')
      if (body.response_format && !/json/i.test(prompt))
        return error(400, "'messages' must contain the word 'json'")
      if (prompt.length > 6000)
        return error(400, 'The messages are too long', 'context_length_exceeded')
    },
    textsIn: ({ messages }) =>
      Object.values(JSON.parse(messages.at(-1).content)).map(({ text }) => text),
    // A model need not keep the order of the keys.
    reply: (texts) =>
      chat(`{${texts.map((text, at) => `"${at + 1}":${JSON.stringify(text)}`).reverse()}}`),
    quota: [
      429,
      {
        error: {
          message: 'You exceeded your current quota',
          type: 'insufficient_quota',
          code: null,
        },
      },
    ],
    chat,
  },
  deepl: {
    keyName: 'DEEPL_API_KEY',
    base: '',
    path: '/v2/translate',
    refusal({ headers, body, size }) {
      const { text, source_lang, target_lang, custom_instructions = [] } = body
      if (headers.authorization !== `DeepL-Auth-Key ${KEY}`)
        return [403, { message: 'Authorization failed' }]
      if (size > 128 * 1024) return [413, { message: 'Request too large' }]
      if (text.length > 50) return [400, { message: 'Too many texts' }]
      if (!/^[A-Z]{2,3}$/.test(source_lang))
        return [400, { message: "Value for 'source_lang' not supported." }]
      if (!/^(DE|PL|NB|EN-(US|GB)|ES-419|PT-(BR|PT)|ZH-HAN[ST])$/.test(target_lang)) {
        return [400, { message: "Value for 'target_lang' not supported." }]
      }
      if (custom_instructions.length > (/^(PL|NB|PT)/.test(target_lang) ? 0 : 10))
        return [400, { message: 'Invalid instructions' }]
      if (body.tag_handling !== 'xml' || !text.every(isXml))
        return [400, { message: 'Tag handling parsing failed' }]
    },
    textsIn: ({ text }) => text,
    reply: (texts) => ({
      translations: texts.map((text) => ({ detected_source_language: 'EN', text })),
    }),
    quota: [456, { message: 'Quota exceeded' }],
  },
  libretranslate: {
    keyName: 'LIBRETRANSLATE_API_KEY',
    base: '',
    path: '/translate',
    refusal({ body: { q, api_key, source, target } }) {
      const over = (size, limit) =>
        size > limit && [
          400,
          { error: `Invalid request: request (${size}) exceeds text limit (${limit})` },
        ]
      if (api_key !== KEY) return [403, { error: 'Invalid API key' }]
      const unknown = [source, target].find((code) => !/^(en|de|pl|nb|es|pt|pb|zh|zt)$/.test(code))
      if (unknown) return [400, { error: `${unknown} is not supported` }]
      return over(q.length, 10) || over(Math.max(...q.map(({ length }) => length)), 2000)
    },
    textsIn: ({ q }) => q,
    reply: (translatedText) => ({ translatedText }),
    quota: [429, { error: 'Slowdown: 500 per 1 day' }],
  },
}

/**
 * Each of `faults` takes one request that is in order, and answers it in the service's place. It is
 * given `{ texts, translations, reply, send, response }`.
 */
export async function standIn(engine) {
  const service = SERVICES[engine]
  const server = createServer(async (request, response) => {
    const raw = await readAll(request)
    const send = (status, data, headers) =>
      void response
        .writeHead(status, headers)
        .end(typeof data === 'string' ? data : JSON.stringify(data))
    const received = {
      headers: request.headers,
      body: JSON.parse(raw),
      size: Buffer.byteLength(raw),
    }
    stand.requests.push(received)
    const isKnown =
      request.method === 'POST' &&
      request.url === service.path &&
      request.headers['content-type'] === 'application/json'
    const refusal = isKnown ? service.refusal(received) : [404, 'Not found']
    if (refusal) return send(...refusal)
    const texts = service.textsIn(received.body)
    const reply = (translations) => send(200, service.reply(translations))
    const fault = stand.faults.shift() ?? stand.always
    const translations = texts.map(shout)
    return fault ? fault({ texts, translations, reply, send, response }) : reply(translations)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const stand = {
    url: `http://127.0.0.1:${server.address().port}${service.base}`,
    requests: [],
    faults: [],
    always: undefined,
    close() {
      server.close()
      server.closeAllConnections()
    },
    /** A project that uses it. */
    project(english, settings) {
      const translate = { engine, url: stand.url, model: 'small', ...settings }
      return project({
        'i18n/en.yml': english,
        't18n.config.js': `export default ${JSON.stringify({ translate })}`,
      })
    },
  }
  return stand
}

export const answer = ({ reply, translations }) => reply(translations)
export const stall = () => {}
export const drop = ({ response }) => response.destroy()
export const cutOff = ({ response }) =>
  response.writeHead(200, { 'content-length': 999 }).write('{"', () => response.destroy())
export const status =
  (code, data = {}, headers = { 'retry-after': '0' }) =>
  ({ send }) =>
    send(code, data, headers)
