// The real Apertium on the real catalogs of $T18N_CATALOGS, and the failures that take time or a process.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { text as readAll } from 'node:stream/consumers'
import { expect } from 'chai'
import { I18n } from 't18n'
import { bin, project } from '../cli/support.js'
import { checkFormat, FORMATS, SYNTAXES } from '../translate/matrix.js'
import {
  answer,
  cutOff,
  drop,
  KEY,
  SERVICES,
  stall,
  standIn,
  status,
} from '../translate/services.js'
import { checkStories } from '../translate/stories.js'
import { manyKeys } from '../translate/support.js'
import { icuFacts, readTexts, vueFacts } from './catalogs/reference.js'

if (!process.env.T18N_CATALOGS) throw new Error('Set T18N_CATALOGS to the folder of real catalogs.')

/** Runs the command as a process of its own, while this one serves it. */
function start(work, args, env) {
  const keys = Object.fromEntries(Object.values(SERVICES).map(({ keyName }) => [keyName, KEY]))
  const child = spawn(process.execPath, [bin, 'translate', ...args], {
    cwd: work.dir,
    env: { ...process.env, ...keys, ...env },
  })
  const ended = Promise.all([readAll(child.stdout), readAll(child.stderr), once(child, 'close')])
  const result = ended.then(([stdout, stderr, [code, signal]]) => ({
    stdout,
    stderr,
    code,
    signal,
  }))
  return Object.assign(result, { child })
}

/** In a process of its own, since cases that run at once cannot share a working directory. */
const checked = (work) => JSON.parse(work.spawn('check', '--json').stdout).findings

const edgesOf = (text) => [/^\s*/.exec(text)[0], text.slice(text.trimEnd().length)]

function withApertium(files, settings) {
  const config = JSON.stringify({ ...settings, translate: { engine: 'apertium' } })
  return project({ 't18n.config.js': `export default ${config}`, ...files })
}

describe('t18n translate with Apertium', () => {
  for (const { name, syntax, source, extension, factsOf } of [
    { name: 'spliit', syntax: 'icu', source: 'en-US', extension: 'json', factsOf: icuFacts },
    { name: 'phanpy', syntax: 'icu', source: 'en', extension: 'po', factsOf: icuFacts },
    { name: 'elk', syntax: 'vue', source: 'en', extension: 'json', factsOf: vueFacts },
  ]) {
    it(`gives ${name} Spanish that renders, and then has nothing to send`, async () => {
      const file = `i18n/${source}.${extension}`
      const english = readFileSync(join(process.env.T18N_CATALOGS, name, file))
      const work = withApertium({ [file]: english }, { syntax, defaultLocale: source })
      const { stdout, stderr } = await start(work, ['--locale', 'es'])
      const { errors, findings, coverage } = await work.report()
      const { total, machine } = coverage[1]
      console.log(`${name}: ${machine} of ${total} messages written`)
      expect(machine / total, stdout + stderr).to.be.at.least(0.98)
      expect([errors, findings.filter(({ code }) => code !== 'MISSING_KEY')]).to.eql([0, []])

      const originals = readTexts(join(work.dir, file), true)
      const spanish = readTexts(join(work.dir, `i18n/es.${extension}`), false)
      const fail = (problem) => expect.fail(String(problem.message ?? problem))
      const { t } = new I18n('es', join(work.dir, 'i18n'), {
        syntax,
        defaultLocale: 'es',
        onWarning: fail,
      })
      let changed = 0
      for (const [path, text] of spanish) {
        const original = originals.get(path)
        // The library that the catalog was written for reads the same arguments and tags in both.
        const [own, model] = [factsOf(text), factsOf(original)]
        for (const kind of ['names', 'shown', 'tags']) expect(own[kind], path).to.eql(model[kind])
        expect(edgesOf(text), path).to.eql(edgesOf(original))
        if (!original.includes('  ')) expect(text, path).not.to.include('  ')
        if (/^\p{Lu}/u.test(original) && !text.startsWith('{'))
          expect(text, path).not.to.match(/^\p{Ll}/u)
        for (const count of [0, 1, 5]) {
          const shown = String(
            t(path, Object.fromEntries([...own.names].map((each) => [each, count]))),
          )
          expect(shown, path)
            .not.to.match(/Xq\d|<[xg] id|&amp;|\{\w+[,}]/)
            .and.not.equal(`[${path}]`)
        }
        if (text !== original) changed++
      }
      expect([spanish.size, changed / spanish.size > 0.8]).to.eql([machine, true])

      // With no program to be found, any attempt to send would fail.
      const before = work.snapshot()
      const again = await start(work, [], { PATH: '' })
      expect([again.stderr, work.snapshot()]).to.eql(['', before])
    })
  }

  it('keeps capitals, white space, tags and counts', async () => {
    const english = [
      'hello: " Hello, %{name}! I agree. "',
      'named: "%{name} has a <b>dog</b> & a cat"',
      'small: new message',
      'unknown: Zorgle on the table',
      'dogs: !!pl { one: "%1 black dog", other: "%1 black dogs" }',
    ]
    const work = withApertium({ 'i18n/en.yml': english.join('\n') })
    const { code, stderr } = await start(work, ['--locale', 'cy,es'])
    expect([code, stderr]).to.match(/^2,.*Apertium cannot translate from en to cy.*eng-spa/)
    const t = work.t('es')
    expect([
      t.hello({ name: 'Ann' }),
      t.named({ name: 'Ann' }),
      t.small(),
      t.unknown(),
      t.dogs(1),
      t.dogs(7),
    ]).to.eql([
      ' Hola, Ann! Acuerdo. ',
      'Ann tiene un <b>perro</b> & un gato',
      'mensaje nuevo',
      'Zorgle en la mesa',
      '1 perro negro',
      '7 perros negros',
    ])
  })

  it('says what to install', async () => {
    const work = withApertium({ 'i18n/en.yml': 'a: One' })
    const { code, stderr } = await start(work, ['--locale', 'es'], { PATH: '' })
    expect([code, stderr]).to.match(
      /^2,t18n: error: apertium cannot be started \(ENOENT\)\. Install it.*\n$/,
    )
  })
})

describe('t18n translate with an engine of its own', () => {
  for (const format of Object.keys(FORMATS)) {
    for (const syntax of Object.keys(SYNTAXES)) {
      it(`writes ${format} in the syntax ${syntax}`, () => checkFormat(format, syntax))
    }
  }

  it("loses no person's text, and writes no invalid message, in 40 stories", () => checkStories(40))
})

describe('t18n translate with a service that fails', () => {
  /** Runs one case for all engines at once, since most of it is waiting. */
  const withEach = (test) => () =>
    Promise.all(
      Object.keys(SERVICES).map(async (engine) => {
        const server = await standIn(engine)
        const work = server.project(manyKeys(60), { timeout: 6, concurrency: 1 })
        await test(server, work, () => start(work, ['--locale', 'de'])).finally(server.close)
      }),
    )

  it(
    'gets over a stall, a dropped connection and half a reply',
    withEach(async (server, work, translate) => {
      server.faults = [stall, drop, cutOff]
      const { code, stderr } = await translate()
      expect([code, stderr, checked(work)]).to.eql([0, '', []])
    }),
  )

  it(
    'waits as long as Retry-After asks',
    withEach(async (server, _, translate) => {
      let allowedAt = 0
      server.faults = [
        (exchange) => {
          allowedAt = Date.now() + 1900
          status(429, {}, { 'retry-after': '2' })(exchange)
        },
      ]
      server.always = (exchange) => (Date.now() < allowedAt ? status(403) : answer)(exchange)
      expect((await translate()).code).to.equal(0)
    }),
  )

  for (const [name, fault, words] of [
    ['stalls for good', () => stall, 'gave no answer in 6 s'],
    ['dies', (server) => server.close, 'cannot be reached, or breaks off (ECONNREFUSED)'],
  ]) {
    it(
      `gives one error when it ${name}, and keeps the first batch`,
      withEach(async (server, work, translate) => {
        server.faults = [answer]
        server.always = fault(server)
        const { code, stderr } = await translate()
        expect([code, stderr.trim().split('\n').length, work.t('de').k0()]).to.eql([
          2,
          1,
          'TEXT NUMBER 0',
        ])
        expect(stderr).to.include(words)
      }),
    )
  }

  it(
    'keeps the first batch after Ctrl+C, and sends only the rest next time',
    withEach(async (server, work, translate) => {
      const first = translate()
      let done
      server.faults = [
        (exchange) => {
          done = exchange.texts
          answer(exchange)
        },
      ]
      server.always = (exchange) =>
        exchange.texts.includes('Text number 59')
          ? void first.child.kill('SIGINT')
          : answer(exchange)
      const { signal, stderr } = await first
      expect([signal, stderr]).to.match(/^SIGINT,Stopped\. What was finished is saved/)
      expect(Object.keys(work.snapshot())).to.eql(['de.yml', 'en.yml', 't18n.lock'])

      server.always = (exchange) =>
        (exchange.texts.includes(done[0]) ? status(403) : answer)(exchange)
      expect([(await translate()).code, checked(work)]).to.eql([0, []])
    }),
  )
})
