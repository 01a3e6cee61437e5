// Runs workers in Cloudflare's runtime, at a date that has no WeakRef.
import { expect } from 'chai'
import { run } from '../support/commands.js'
import { installedProject } from '../support/package.js'
import { CATALOGS } from './packaged/app.js'
import { BUNDLERS, onWorkerd } from './servers/runtimes.js'

const handler = (rest) => `
import loader from './compiled/index.js'
const catalog = new Catalog(loader)
export default {
  async fetch() {
    const i18n = await catalog.load('en')
    const { t, l } = i18n
    let reads = 0
    while (reads < 5000 && t.user.edit() === 'Edit user' && t.user.count(2) === 'There are 2 users') reads++
    return Response.json([typeof WeakRef, reads, t.hi('<Ann>'), l(1234.5), ${rest}])
  },
}`

const COMMON = ['undefined', 5000, '<p>Hi, <strong>&lt;Ann&gt;</strong>!</p>', '1,234.5']

const FILES = {
  'folder.js': `import { i18nHandler } from 't18n/web'
    export default { fetch() { try { i18nHandler('./i18n') } catch (error) { return Response.json(error.message) } } }`,
  'i18n/en.yml': CATALOGS['i18n/en.yml'],
  'runtime.js': `import { Catalog } from 't18n/runtime'\n${handler('')}`,
  'server.js': `
    import { Catalog, I18n, MemoryLoader, t as ambient, Typed, withI18n } from 't18n'
    import * as web from 't18n/web'
    const memory = new MemoryLoader({ en: { bold: new Typed('markdown', '**Bold**') } })
    ${handler(`
      await withI18n(i18n, async () => ambient.user.name(await 'Ann')),
      new I18n('en', memory).t.bold(),
      Object.keys(web),
    `)}`,
}

describe('a worker of 2024-09-23', () => {
  let project
  before(() => {
    project = installedProject(FILES)
    run(project, 'node', ['node_modules/.bin/t18n', 'compile', '--out', 'compiled'])
  })

  async function answerOf(file, options) {
    const server = await onWorkerd(project, file, options)
    try {
      const response = await fetch(server.url)
      expect(response.status).to.equal(200)
      return await response.json()
    } finally {
      server.stop()
    }
  }

  it('runs t18n/runtime with no flag', async () => {
    expect(await answerOf('runtime.js')).to.eql(COMMON)
  })

  for (const [name, bundle] of Object.entries(BUNDLERS)) {
    const options = { flags: ['nodejs_compat'], bundle }

    it(`runs t18n and t18n/web with nodejs_compat, from ${name}`, async () => {
      const web = Object.keys(await import('t18n/web'))
      expect(await answerOf('server.js', options)).to.eql([
        ...COMMON,
        'User name is Ann',
        '<p><strong>Bold</strong></p>',
        web,
      ])
    })

    it(`says what to do in place of a folder, from ${name}`, async () => {
      expect(await answerOf('folder.js', options)).to.match(/no file system.*t18n compile/)
    })
  }
})
