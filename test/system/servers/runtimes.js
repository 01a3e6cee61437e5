// Starts a module's server on loopback, in each runtime. Each gives `{ url, stop }`.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { run } from '../../support/commands.js'
import { folder } from '../../support/folders.js'
import { installTools, node24 } from '../../support/package.js'

/** The server's first output on the pipe `fd` must be `{ "port": … }`. */
async function start(cwd, command, args, { env, fd = 1 } = {}) {
  const stdio = Object.assign(['ignore', 'inherit', 'inherit'], { [fd]: 'pipe' })
  const child = spawn(command, args, { cwd, stdio, env: { ...process.env, ...env } })
  const [message] = await Promise.race([once(child.stdio[fd], 'data'), once(child, 'exit')])
  const stop = () => child.kill('SIGKILL')
  const port = /"port":(\d+)/.exec(message)?.[1]
  if (port) return { url: `http://127.0.0.1:${port}`, stop }
  stop()
  throw new Error(`${command} did not listen: ${message}`)
}

/** Runs `code`, which calls `tell(port)`. */
function script(project, command, args, code, env) {
  const tell = 'const tell = (port) => console.log(JSON.stringify({ port }))'
  writeFileSync(join(project, 'start.js'), `${tell}\n${code}`)
  return start(project, command, [...args, 'start.js'], { env })
}

export const onNode = (project, code, node = process.execPath) => script(project, node, [], code)

const withHonoServer = (file) => `
  import { serve } from '@hono/node-server'
  import app from './${file}'
  serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 }, ({ port }) => tell(port))`

const WORKERD_CONFIG = `
using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [
    (name = "main", worker = (
      modules = [(name = "main.js", esModule = embed "main.js")],
      compatibilityDate = "2024-09-23",
      compatibilityFlags = ["nodejs_compat"],
      globalOutbound = "main",
    )),
  ],
  sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
);`

/** Each serves the `fetch` of a file's default export. */
export const RUNTIMES = {
  Node: (project, file) => onNode(project, withHonoServer(file)),
  'Node 24': (project, file) => onNode(project, withHonoServer(file), node24()),

  Bun(project, file) {
    const code = `import app from './${file}'
      tell(Bun.serve({ ...app, hostname: '127.0.0.1', port: 0 }).port)`
    return script(project, join(installTools('bun'), '.bin/bun'), [], code, { DO_NOT_TRACK: '1' })
  },

  Deno(project, file) {
    const code = `import app from './${file}'
      Deno.serve({ hostname: '127.0.0.1', port: 0, onListen: ({ port }) => tell(port) }, app.fetch)`
    // The command in .bin is a wrapper, whose child would outlive it.
    const deno = join(installTools('deno'), 'deno/deno')
    const args = ['run', '--allow-read', '--allow-env', '--allow-net=127.0.0.1']
    return script(project, deno, args, code, { DENO_NO_UPDATE_CHECK: '1', DENO_DIR: folder() })
  },

  workerd(project, file) {
    const modules = installTools('workerd')
    const target = folder({ 'config.capnp': WORKERD_CONFIG })
    const config = {
      name: 'app',
      main: 'main.js',
      compatibility_date: '2024-09-23',
      compatibility_flags: ['nodejs_compat'],
    }
    writeFileSync(join(project, 'wrangler.json'), JSON.stringify(config))
    writeFileSync(join(project, 'main.js'), `export { default } from './${file}'`)
    const wrangler = join(modules, 'wrangler/bin/wrangler.js')
    // With these, Wrangler sends no figures and looks for no update.
    run(project, node24(), [wrangler, 'deploy', '--dry-run', '--outdir', target], {
      WRANGLER_SEND_METRICS: 'false',
      WRANGLER_SEND_ERROR_REPORTS: 'false',
      WRANGLER_HIDE_BANNER: 'true',
      XDG_CONFIG_HOME: folder(),
    })
    const workerd = createRequire(`${modules}/`)('workerd').default
    return start(target, workerd, ['serve', 'config.capnp', '--control-fd=3'], { fd: 3 })
  },
}
