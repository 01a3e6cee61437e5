import { expect } from 'chai'
import { answer, KEY, SERVICES, standIn, status } from './services.js'
import { manyKeys } from './support.js'

const RICH = 'rich: Hi %{name}, <b>1 < 2 & more</b>\n'

for (const [engine, service] of Object.entries(SERVICES)) {
  describe(`the engine ${engine}`, () => {
    const { keyName } = service
    const [realFetch, realKey] = [globalThis.fetch, process.env[keyName]]
    let server
    beforeEach(async () => {
      process.env[keyName] = `${KEY}\n`
      server = await standIn(engine)
    })
    afterEach(() => {
      server.close()
      globalThis.fetch = realFetch
      if (realKey === undefined) delete process.env[keyName]
      else process.env[keyName] = realKey
    })

    async function translate(english, settings, locales = 'de') {
      const work = server.project(english, settings)
      const { status, stdout, stderr } = await work.run('translate', '-l', locales)
      const output = stdout + stderr
      expect(output + Object.values(work.snapshot()).join()).not.to.include(KEY.slice(0, 12))
      return { work, status, output, errors: stderr.split('\n').filter(Boolean) }
    }

    it('translates within the limits of the service', async () => {
      const { work, status, output } = await translate(RICH + manyKeys(60))
      expect(status, output).to.equal(0)
      expect([work.t('de').rich({ name: 'Ann' }), work.t('de').k59()]).to.eql([
        'HI Ann, <b>1 < 2 & MORE</b>',
        'TEXT NUMBER 59',
      ])
      expect(server.requests.length).to.be.within(2, 12)
    })

    it('tries again after 429, 529, 500 and a page that is no JSON', async () => {
      const past = { 'retry-after': new Date(0).toUTCString() }
      server.faults = [status(429), status(529, {}, past), status(500), status(200, '<html>')]
      expect([(await translate('a: One')).status, server.requests.length]).to.eql([0, 5])
    })

    it('gives up on a rate limit that lasts, or that asks for a long wait', async () => {
      server.always = status(429)
      expect((await translate('a: One')).errors)
        .to.match(/status 429/)
        .and.have.length(1)
      server.always = status(429, {}, { 'retry-after': '3600' })
      expect((await translate('a: One')).output).to.include('asks to wait 3600 s')
      expect(server.requests).to.have.length(7 + 1)
    })

    it('gives one error for a server that is no such service', async () => {
      server.always = status(200, { error: { message: 'No credit' } })
      const { status: code, errors } = await translate('a: One\nb: Two\n')
      expect([code, errors]).to.match(
        /^2,t18n: error: .* answers with no "\w+" \(No credit\)[^\n]*$/,
      )
    })

    it('stops at a wrong key with one error', async () => {
      process.env[keyName] = `${KEY}-wrong`
      const { status, errors } = await translate(manyKeys(3), {}, 'de,pl')
      expect([status, errors.length, server.requests.length]).to.eql([2, 1, 1])
      expect(errors[0]).to.include('refuses the key').and.include(keyName)
    })

    it('keeps what was finished when the quota ends', async () => {
      server.faults = [answer]
      server.always = status(...service.quota)
      const { work, status: code, errors } = await translate(manyKeys(60), { concurrency: 1 })
      expect([code, work.t('de').k0()]).to.eql([2, 'TEXT NUMBER 0'])
      expect(errors)
        .to.match(/QUOTA_EXCEEDED/)
        .and.have.length(1)
    })

    it('writes nothing from a reply that has lost a text, a placeholder or its shape', async () => {
      for (const fault of [
        ({ reply, translations }) => reply(translations.slice(1)),
        ({ reply, translations }) => reply(translations.toReversed()),
        ({ reply, texts }) => reply(texts.map(() => `Echo ${KEY}`)),
        status(200, { choices: [null], translations: [3, {}], translatedText: [null, 3] }),
      ]) {
        server.always = fault
        const { work, status } = await translate('a: Hi %{name}\nb: Bye\n')
        expect([status, Object.keys(work.snapshot())]).to.eql([1, ['en.yml']])
      }
    })

    it('follows no redirect, and prints no key that a server quotes', async () => {
      const other = await standIn(engine)
      server.faults = [
        status(307, {}, { location: other.url }),
        status(400, { message: `Bad ${KEY}` }),
      ]
      const outputs = [(await translate('a: One')).output, (await translate('a: One')).output]
      other.close()
      expect(outputs[0]).to.include('A redirect is not followed')
      expect([outputs[1].includes('(Bad …)'), other.requests]).to.eql([true, []])
    })

    it("asks its maker's address when it has a key, and no url", async () => {
      const asked = []
      globalThis.fetch = async (url) => {
        asked.push(url)
        return Response.json(service.reply(['Eins']))
      }
      for (const key of ['', `${KEY}\nx`, KEY, `${KEY}:fx`]) {
        process.env[keyName] = key
        const { output } = await translate('a: One', { url: undefined })
        expect(output).to.include(asked.length ? '1 message added' : keyName)
      }
      expect([...new Set(asked)]).to.eql(
        {
          openai: ['https://api.openai.com/v1/chat/completions'],
          deepl: ['https://api.deepl.com/v2/translate', 'https://api-free.deepl.com/v2/translate'],
          libretranslate: ['https://libretranslate.com/translate'],
        }[engine],
      )
    })

    if (engine === 'openai') {
      it('sends smaller portions after a reply that is cut off or refused', async () => {
        server.always = ({ texts, send, ...rest }) => {
          if (texts.includes('Rude'))
            return send(200, service.chat(null, { message: { refusal: 'No.' } }))
          return texts.length > 1
            ? send(200, service.chat('{"1": "O', { finish_reason: 'length' }))
            : answer(rest)
        }
        const { work, output } = await translate('a: One\nb: Two\nc: Rude\n')
        expect(work.read('i18n/de.yml')).to.equal('a: ONE\nb: TWO\n')
        expect(output).to.include('c was not translated into de, since the model refuses it')
      })

      it('works with a local model that has no JSON mode, and takes no key from it', async () => {
        const content = '<think>{hm}</think>Here:\n```json\n{"1": "Eins", "evil": "x"}\n```'
        server.faults = [
          status(400, { error: "'response_format.type' must be 'text'" }),
          status(200, service.chat(content)),
        ]
        const { work } = await translate('# A number.\na: One', { context: 'Night trains' })
        expect(work.read('i18n/de.yml')).to.equal('a: Eins\n')
        expect(server.requests[1].body).not.to.have.property('response_format')
        expect(JSON.stringify(server.requests[1].body)).to.match(
          /English.*German.*Night trains.*A number/,
        )
      })
      return
    }

    it('names each language as the service does, and goes on after one that it lacks', async () => {
      const glossary = { one: 'uno' }
      const { status, errors } = await translate(
        'a: One',
        { glossary },
        'cy,de-AT,es-MX,no,pt-BR,pt-PT,sr-Latn,zh-CN,zh-TW',
      )
      const codes = server.requests.map(({ body }) => body.target_lang ?? body.target).join(' ')
      expect(codes).to.equal(
        engine === 'deepl'
          ? 'CY DE ES-419 NB PT-BR PT-PT ZH-HANS ZH-HANT'
          : 'cy de es nb pb pt zh zt',
      )
      expect([status, errors.map((line) => /to ([\w-]+)\./.exec(line)[1])]).to.eql([
        2,
        ['cy', 'sr-Latn'],
      ])
      if (engine === 'deepl')
        expect(server.requests[1].body.custom_instructions).to.eql(['Translate "one" as "uno".'])
    })

    it('reports a text that is too long for the service, and sends the others', async () => {
      const { work, output } = await translate(
        `a: One\nb: ${'長い '.repeat(engine === 'deepl' ? 19_000 : 700)}\n`,
      )
      expect(work.read('i18n/de.yml')).to.equal('a: ONE\n')
      expect(output).to.match(/b was not translated into de, since it is (too long|over)/)
    })

    if (engine !== 'libretranslate') return
    it('sends whole sentences as text, and HTML only where a name got lost', async () => {
      server.faults = [({ reply }) => reply(['Hallo'])]
      const { work } = await translate(RICH)
      expect(server.requests.map(({ body }) => [body.format, ...body.q])).to.eql([
        ['text', 'Hi Xq1q, Xq2q 1 < 2 & more Xq3q'],
        ['html', 'Hi <x id="1"></x>, <g id="2">1 &lt; 2 &amp; more</g>'],
      ])
      expect(work.t('de').rich({ name: 'Ann' })).to.equal('HI Ann, <b>1 < 2 & MORE</b>')
    })
  })
}
