// VS Code as a server on loopback, with the packaged extension, in a browser that reaches nothing else.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdirSync, symlinkSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { launchBrowser } from '../../support/browser.js'
import { run } from '../../support/commands.js'
import { root } from '../../support/examples.js'
import { folder } from '../../support/folders.js'
import { installTools } from '../../support/package.js'

const NO_DOWNLOADS = { 'typescript.disableAutomaticTypeAcquisition': true }
const SETTINGS = {
  'telemetry.telemetryLevel': 'off',
  'update.mode': 'none',
  'extensions.autoUpdate': false,
  'extensions.autoCheckUpdates': false,
  'extensions.ignoreRecommendations': true,
  'workbench.enableExperiments': false,
  ...NO_DOWNLOADS,
  'workbench.startupEditor': 'none',
  'editor.minimap.enabled': false,
  'editor.fontFamily': 'DejaVu Sans Mono, Noto Sans Mono, monospace',
  'remote.autoForwardPorts': false,
  'files.autoSave': 'off',
}

/** Of its own extensions, those that the tests need. Some of the others use the network. */
const KEPT = /^(typescript-.*|javascript|yaml|json|theme-defaults|theme-seti)$/

let packaged

/** Builds the VSIX in a copy of its folder, as its README says. */
export function packageExtension() {
  if (packaged) return packaged
  const copy = folder()
  const filter = (path) => !/(node_modules|dist|\.vsix)$/.test(path)
  for (const name of [
    'editors/vscode',
    'scripts/build/licences.js',
    'tsconfig.base.json',
    'package.json',
  ]) {
    cpSync(join(root, name), join(copy, name), { recursive: true, filter })
  }
  const extension = join(copy, 'editors/vscode')
  run(extension, 'npm', ['ci', '--no-audit', '--no-fund', '--prefer-offline'])
  run(extension, 'npm', ['run', 'package'])
  packaged = join(extension, 't18n.vsix')
  return packaged
}

/** A copy of VS Code with its libraries linked in, which is what its install script would do. */
function installation() {
  const modules = installTools('vscode')
  const home = join(folder(), 'lib/vscode')
  const filter = (path) => !isBuiltIn(path) || KEPT.test(basename(path))
  const original = join(modules, 'code-server/lib/vscode')
  const isBuiltIn = (path) => dirname(path) === join(original, 'extensions')
  cpSync(original, home, { recursive: true, filter })
  symlinkSync(modules, join(home, 'node_modules'))
  mkdirSync(join(home, 'extensions/node_modules'))
  symlinkSync(join(modules, 'typescript'), join(home, 'extensions/node_modules/typescript'))
  return join(home, 'out/server-main.js')
}

/** Gives a page that shows the project, and a function that ends the browser and the server. */
export async function startVsCode(project, vsix) {
  const main = installation()
  const data = folder({
    'data/User/settings.json': JSON.stringify(SETTINGS),
    'data/Machine/settings.json': JSON.stringify(NO_DOWNLOADS),
  })
  const env = { HOME: data, EXTENSIONS_GALLERY: '{}' }
  const options = [
    '--server-data-dir',
    data,
    '--user-data-dir',
    join(data, 'data'),
    '--telemetry-level',
    'off',
    '--disable-telemetry',
  ]
  run(data, process.execPath, [main, ...options, '--install-extension', vsix], env)

  const address = ['--host', '127.0.0.1', '--port', '0', '--without-connection-token']
  const server = spawn(process.execPath, [main, ...options, ...address, '--disable-update-check'], {
    env: { ...process.env, ...env },
    detached: true,
  })
  let browser
  async function stop() {
    await browser?.close()
    // The group has the extension host and the language servers too.
    process.kill(-server.pid, 'SIGKILL')
  }
  try {
    const origin = `http://127.0.0.1:${await portOf(server)}`
    browser = await launchBrowser({
      args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
    })
    const context = await browser.newContext({
      viewport: { width: 1000, height: 600 },
      serviceWorkers: 'block',
    })
    await context.route(
      (url) => url.origin !== origin,
      (route) => route.abort(),
    )
    const page = await context.newPage()
    page.setDefaultTimeout(60_000)
    await page.goto(`${origin}/?folder=${encodeURIComponent(project)}`)
    return { page, stop }
  } catch (error) {
    await stop()
    throw error
  }
}

async function portOf(server) {
  let output = ''
  for (const stream of [server.stdout, server.stderr]) stream.on('data', (text) => (output += text))
  const ended = once(server, 'exit').then(() => Promise.reject(new Error(output)))
  const find = () => /listening on (\d+)/.exec(output)?.[1]
  while (!find()) await Promise.race([once(server.stdout, 'data'), ended])
  return find()
}
