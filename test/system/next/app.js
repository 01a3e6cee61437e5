// Builds, moves and serves applications of Next.js, with the packed t18n.
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, existsSync, readdirSync, renameSync, rmSync } from 'node:fs'
import { get } from 'node:http'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { text as textOf } from 'node:stream/consumers'
import { run } from '../../support/commands.js'
import { folder } from '../../support/folders.js'
import { installedProject, installTools } from '../../support/package.js'

const NEXT = 'node_modules/next/dist/bin/next'
export const ENV = { NEXT_TELEMETRY_DISABLED: '1', TZ: 'UTC' }

const packagesIn = (modules) =>
  readdirSync(modules).flatMap((name) => {
    if (name[0] === '@') return readdirSync(join(modules, name)).map((each) => join(name, each))
    return name[0] === '.' ? [] : name
  })

/**
 * Gives a project those of some tools that it lacks. Turbopack follows no link out of a project, so
 * they are put in by hard links, or else copied.
 */
export function addTools(project, name) {
  const [tools, modules] = [installTools(name), join(project, 'node_modules')]
  const lacking = packagesIn(tools).filter((each) => !existsSync(join(modules, each)))
  const paths = ['--parents', ...lacking, modules]
  if (spawnSync('cp', ['-al', ...paths], { cwd: tools }).status) run(tools, 'cp', ['-af', ...paths])
}

export function nextProject(files, version = 'next') {
  const project = installedProject(files)
  addTools(project, version)
  return project
}

/** Gives what the build prints, on both streams. */
export function build(project, bundler) {
  const command = `"${process.execPath}" ${NEXT} build --${bundler} 2>&1`
  return run(project, 'sh', ['-c', command], ENV)
}

/** Moves the standalone output to a folder of its own, as a deployment would. */
export function deploy(project) {
  const target = join(folder(), 'site')
  renameSync(join(project, '.next/standalone'), target)
  cpSync(join(project, '.next/static'), join(target, '.next/static'), { recursive: true })
  rmSync(join(project, '.next'), { recursive: true })
  return target
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await new Promise((resolve) => server.close(resolve))
  return port
}

async function start(cwd, args, host = 'localhost') {
  const port = await freePort()
  const env = { ...process.env, ...ENV, HOSTNAME: host, PORT: port }
  const child = spawn(process.execPath, args, { cwd, env })
  const ended = once(child, 'exit')
  let log = ''
  await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (text) => {
        log += text
        if (log.includes('Ready in')) resolve()
      })
    }
    ended.then(() => reject(new Error(`Next has ended:\n${log}`)))
  })
  const origin = `http://${host.includes(':') ? `[${host}]` : host}:${port}`
  return {
    origin,
    log: () => log,
    get: (path, headers) => fetch(origin + path, { headers, redirect: 'manual' }),
    /** As if a host's name led to this server. `fetch` would not send that header. */
    async getAt(name, path, sent) {
      const [response] = await once(
        get(origin + path, { headers: { host: name, ...sent } }),
        'response',
      )
      return {
        status: response.statusCode,
        headers: response.headers,
        body: await textOf(response),
      }
    },
    stop: () => child.kill() && ended,
  }
}

/** Runs a standalone build. */
export const serve = (site, host) => start(site, ['server.js'], host)

/** Runs `next start`. */
export const nextStart = (project, host) => start(project, [NEXT, 'start', '-H', host], host)

export const develop = (project, bundler) =>
  start(project, [NEXT, 'dev', `--${bundler}`, '--hostname', 'localhost'])

/** A page of a reader far from the server, with all that it reports as wrong. */
export async function visitor(browser, locale) {
  const context = await browser.newContext({ locale, timezoneId: 'Asia/Tokyo' })
  const page = await context.newPage()
  const problems = []
  page.on('pageerror', (error) => problems.push(error.message))
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) problems.push(message.text())
  })
  return { page, problems }
}

/** Waits until React has taken over an element. */
export const hydrated = (page, selector) =>
  page.waitForFunction(
    (each) =>
      Object.keys(document.querySelector(each) ?? {}).some((key) => /^__reactProps/.test(key)),
    selector,
  )
