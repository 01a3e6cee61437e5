// Bundles workers with Wrangler, and runs them in Cloudflare's runtime, at a date that has no WeakRef.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { expect } from 'chai'
import { run } from '../support/commands.js'
import { folder } from '../support/folders.js'
import { installedProject, installTools, node24 } from '../support/package.js'
import { CATALOGS } from './packaged/app.js'

const DATE = '2024-09-23'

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

const configOf = (flags) => `
using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [(name = "main", worker = (
    modules = [(name = "worker.js", esModule = embed "worker.js")],
    compatibilityDate = "${DATE}",
    compatibilityFlags = ${JSON.stringify(flags)},
  ))],
  sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
);`

describe(`a worker of ${DATE}`, () => {
  let project
  let modules
  before(() => {
    modules = installTools('workerd')
    project = installedProject(FILES)
    run(project, 'node', ['node_modules/.bin/t18n', 'compile', '--out', 'compiled'])
  })

  function bundle(entry, flags) {
    const target = folder({ 'config.capnp': configOf(flags) })
    const config = {
      name: 'app',
      main: 'worker.js',
      compatibility_date: DATE,
      compatibility_flags: flags,
    }
    writeFileSync(join(project, 'wrangler.json'), JSON.stringify(config))
    writeFileSync(join(project, 'worker.js'), `export { default } from './${entry}'`)
    const args = [
      join(modules, 'wrangler/bin/wrangler.js'),
      'deploy',
      '--dry-run',
      '--outdir',
      target,
    ]
    // With these, Wrangler sends no figures and looks for no update.
    const env = {
      WRANGLER_SEND_METRICS: 'false',
      WRANGLER_SEND_ERROR_REPORTS: 'false',
      WRANGLER_HIDE_BANNER: 'true',
      XDG_CONFIG_HOME: folder(),
    }
    run(project, node24(), args, env)
    return target
  }

  async function answerOf(target) {
    const workerd = createRequire(`${modules}/`)('workerd').default
    const server = spawn(workerd, ['serve', 'config.capnp', '--control-fd=3'], {
      cwd: target,
      stdio: ['ignore', 'inherit', 'inherit', 'pipe'],
    })
    try {
      const [message] = await Promise.race([once(server.stdio[3], 'data'), once(server, 'exit')])
      const { port } = JSON.parse(message)
      expect(port, 'workerd listens').to.be.a('number')
      const response = await fetch(`http://127.0.0.1:${port}`)
      expect(response.status).to.equal(200)
      return await response.json()
    } finally {
      server.kill('SIGKILL')
    }
  }

  it('runs t18n/runtime with no flag', async () => {
    expect(await answerOf(bundle('runtime.js', []))).to.eql(COMMON)
  })

  it('runs t18n and t18n/web with nodejs_compat', async () => {
    const web = Object.keys(await import('t18n/web'))
    expect(await answerOf(bundle('server.js', ['nodejs_compat']))).to.eql([
      ...COMMON,
      'User name is Ann',
      '<p><strong>Bold</strong></p>',
      web,
    ])
  })
})
