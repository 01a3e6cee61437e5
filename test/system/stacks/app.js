// Makes an application from a page of the manual, with the packed t18n, and runs its tools.
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, readdirSync, renameSync, writeFileSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { filesOf } from '../../cli/manual.js'
import { run } from '../../support/commands.js'
import { installedProject, installTools, node24 } from '../../support/package.js'
import { freePort } from '../next/app.js'

/** The frameworks need a newer Node than t18n does, and must not call home. */
const environment = (more) => ({
  ...process.env,
  PATH: ['node_modules/.bin', dirname(node24()), process.env.PATH].join(delimiter),
  NODE_ENV: undefined,
  NO_COLOR: '1',
  TZ: 'UTC',
  ASTRO_TELEMETRY_DISABLED: '1',
  ASTRO_DISABLE_UPDATE_CHECK: 'true',
  NUXT_TELEMETRY_DISABLED: '1',
  ...more,
})

/** Runs a command that must succeed, and gives what it prints on both streams. */
export const sh = (app, command) => run(app, 'sh', ['-c', `(${command}) 2>&1`], environment())

export function write(app, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(app, name)), { recursive: true })
    writeFileSync(join(app, name), text)
  }
}

/** A framework may have other versions of the libraries that t18n depends on. */
function nestDependencies(modules) {
  const nested = join(modules, 't18n/node_modules')
  mkdirSync(nested, { recursive: true })
  for (const name of readdirSync(modules).filter((each) => !/^(\.|t18n$)/.test(each))) {
    renameSync(join(modules, name), join(nested, name))
  }
}

/** The files of a stack's page, and more that only the test needs. A function edits the page's file. */
export function appOf(stack, more, tools = stack) {
  const app = installedProject()
  // Frameworks import their own dependencies from the app, and some follow no link out of it.
  const modules = installTools(tools)
  const paths = readdirSync(modules).map((name) => join(modules, name))
  const target = join(app, 'node_modules')
  nestDependencies(target)
  if (spawnSync('cp', ['-alf', ...paths, target]).status) run(app, 'cp', ['-af', ...paths, target])

  const files = filesOf(`stacks/${stack}.md`)
  for (const [name, text] of Object.entries(more)) {
    files[name] = typeof text === 'function' ? text(files[name]) : text
  }
  write(app, files)
  return app
}

/** Starts a server, whose command may name `$PORT`, and waits until it answers. */
export async function serve(app, command) {
  const port = await freePort()
  const env = environment({ HOST: '127.0.0.1', PORT: port })
  const child = spawn('sh', ['-c', `exec ${command}`], { cwd: app, env, detached: true })
  const ended = once(child, 'exit')
  const server = {
    origin: `http://127.0.0.1:${port}`,
    log: '',
    get: (path, headers) => fetch(server.origin + path, { headers }),
    // A development server has children of its own.
    stop: () => child.exitCode === null && process.kill(-child.pid, 'SIGKILL') && ended,
  }
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (text) => {
      server.log += text
    })
  }
  // Nuxt answers 503 while it starts.
  while ((await server.get('/').catch(() => ({ status: 503 }))).status === 503) {
    if (child.exitCode !== null) throw new Error(`The server has ended:\n${server.log}`)
    await setTimeout(100)
  }
  return server
}
