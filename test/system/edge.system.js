// `t18n/edge` from the packed package: as Wrangler bundles it, in Cloudflare's runtime with no flag.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { I18n } from 't18n'
import { run } from '../support/commands.js'
import { blocksOf, root } from '../support/examples.js'
import { installedProject } from '../support/package.js'
import { onWorkerd, RUNTIMES } from './servers/runtimes.js'

const named = blocksOf(readFileSync(join(root, 'docs/stacks/servers.md'), 'utf8')).filter(
  ({ file }) => file,
)
const MANUAL = Object.fromEntries(named.map(({ file, code }) => [file, code]))

const shownBy = ({ t, l }) => [
  t.files(22),
  t.terms.$parts({ name: '<Ann>' }),
  t.old(),
  t.icu({ n: 1234 }),
  t.names(['a', 'b']),
  t.yes(),
  l(new Date(1e12), 'full'),
]

const FILES = {
  ...MANUAL,
  'i18n/pl.yml': `${MANUAL['i18n/pl.yml']}
terms: !!markdown '**%{name}** &copy; [tu](/a)'
old: !!textile '*Stary*'
icu: !!icu '{n, plural, one {# kot} few {# koty} other {# kotów}}'
names: '%{1|list}'`,
  'texts.js': `import { i18nHandler } from 't18n/edge'
    import loader from './compiled/index.js'
    const withLocale = i18nHandler(loader, { timeZone: 'Asia/Tokyo' })
    const shownBy = ${shownBy}
    export default { fetch: (request) => withLocale(request, (context) => Response.json(shownBy(context))) }`,
  'ambient.js': `import { setI18n, t } from 't18n/client'
    import { i18nHandler } from 't18n/edge'
    import loader from './compiled/index.js'
    const withLocale = i18nHandler(loader)
    const attempt = (work) => { try { return work() } catch (error) { return error.message } }
    async function respond({ i18n, t: own }) {
      const first = t.files(5)
      attempt(() => setI18n(i18n))
      await new Promise((resolve) => setTimeout(resolve, 20))
      return Response.json([first, attempt(() => t.files(5)), own.files(5)])
    }
    export default { fetch: (request) => withLocale(request, respond) }`,
}

describe('t18n/edge, packed', () => {
  let project
  let server
  before(() => {
    project = installedProject(FILES)
    run(project, 'node', ['node_modules/.bin/t18n', 'compile', '--out', 'compiled'])
  })
  afterEach(() => server?.stop())
  const ask = (code) => fetch(server.url, { headers: { 'accept-language': code } })

  it("runs the manual's worker with the manual's wrangler.json, and nothing of Node's", async () => {
    server = await onWorkerd(project, 'worker.js', JSON.parse(MANUAL['wrangler.json']))
    expect(await (await ask('pl')).text()).to.equal('5 plików')
    expect(server.script).not.to.match(/(from|import|require\()\s*"node:/)
  })

  for (const [name, start] of Object.entries({
    workerd: onWorkerd,
    Deno: RUNTIMES.Deno,
    Bun: RUNTIMES.Bun,
  })) {
    it(`gives the server's text on ${name}`, async () => {
      server = await start(project, 'texts.js')
      const expected = shownBy(new I18n('pl', join(project, 'i18n'), { timeZone: 'Asia/Tokyo' }))
      expect(await (await ask('pl')).json()).to.eql(JSON.parse(JSON.stringify(expected)))
    })
  }

  // At the earlier date, a worker has the globals of a page's worker, which has only one reader.
  for (const date of ['2023-06-01', '2024-09-23']) {
    it(`has the request's ambient t or an error with the remedy, at ${date}`, async () => {
      server = await onWorkerd(project, 'ambient.js', { date })
      const codes = Array.from({ length: 20 }, (_, index) => (index % 2 ? 'pl' : 'en'))
      const answers = await Promise.all(codes.map(async (code) => (await ask(code)).json()))
      for (const [index, [first, later, own]] of answers.entries()) {
        const text = index % 2 ? '5 plików' : '5 files'
        expect([first, own]).to.eql([text, text])
        expect(later).to.match(/no reader here.*nodejs_compat/)
      }
    })
  }
})
