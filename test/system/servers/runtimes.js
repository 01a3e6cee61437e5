// Starts a module's server on loopback, in each runtime. Each gives `{ url, stop }`.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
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

const workerdConfig = (date, flags) => `
using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [
    (name = "main", worker = (
      modules = [(name = "main.js", esModule = embed "main.js")],
      compatibilityDate = "${date}",
      compatibilityFlags = ${JSON.stringify(flags)},
      globalOutbound = "main",
    )),
  ],
  sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
);`

/** Each bundles a project's main.js into a folder, given what wrangler.json would say. */
export const BUNDLERS = {
  Wrangler(project, target, config) {
    writeFileSync(join(project, 'wrangler.json'), JSON.stringify(config))
    const wrangler = join(installTools('workerd'), 'wrangler/bin/wrangler.js')
    // With these, Wrangler sends no figures and looks for no update.
    run(project, node24(), [wrangler, 'deploy', '--dry-run', '--outdir', target], {
      WRANGLER_SEND_METRICS: 'false',
      WRANGLER_SEND_ERROR_REPORTS: 'false',
      WRANGLER_HIDE_BANNER: 'true',
      XDG_CONFIG_HOME: folder(),
    })
  },

  /** Unlike Wrangler, it has no stand-ins for the modules of Node that workerd lacks. */
  esbuild(project, target) {
    const options = { bundle: true, format: 'esm', external: ['node:*'], conditions: ['workerd'] }
    buildSync({ ...options, entryPoints: [join(project, 'main.js')], outdir: target })
  },
}

/** Also gives the text of the worker, as `script`. Other options go to wrangler.json. */
export async function onWorkerd(project, file, options = {}) {
  const { date = '2024-09-23', flags = [], bundle = BUNDLERS.Wrangler, ...settings } = options
  const target = folder({ 'config.capnp': workerdConfig(date, flags) })
  writeFileSync(join(project, 'main.js'), `export { default } from './${file}'`)
  const compatibility = { compatibility_date: date, compatibility_flags: flags }
  bundle(project, target, { ...settings, ...compatibility, name: 'app', main: 'main.js' })
  const workerd = createRequire(`${installTools('workerd')}/`)('workerd').default
  const server = await start(target, workerd, ['serve', 'config.capnp', '--control-fd=3'], {
    fd: 3,
  })
  return { ...server, script: readFileSync(join(target, 'main.js'), 'utf8') }
}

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

  workerd: (project, file) => onWorkerd(project, file, { flags: ['nodejs_compat'] }),
}
