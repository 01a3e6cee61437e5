// Finds the t18n that a project has installed.
import { execFile } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'

/** The file of the command `t18n`, and the options that Node needs to run it. */
export interface Command {
  module: string
  execArgv: string[]
}

const PRINT_COMMAND = `const manifest = require.resolve('t18n/package.json')
path.join(manifest, '..', require(manifest).bin.t18n)`

/** That of the first folder that has one. */
export async function commandFor(folders: readonly string[]): Promise<Command | undefined> {
  for (const folder of folders) {
    const command = inNodeModules(folder) ?? (await inYarnArchive(folder))
    if (command) return command
  }
}

/** Node's own search would remember a failure, and so miss a package that is installed later. */
function inNodeModules(folder: string): Command | undefined {
  const manifest = fileAbove(folder, 'node_modules/t18n/package.json')
  if (!manifest) return
  const { bin } = JSON.parse(readFileSync(manifest, 'utf8'))
  return { module: join(dirname(manifest), bin.t18n), execArgv: [] }
}

/** Plug'n'Play leaves packages in zip files, which only a process with its hooks can read. */
async function inYarnArchive(folder: string): Promise<Command | undefined> {
  const hooks = fileAbove(folder, '.pnp.cjs')
  if (!hooks) return
  const loader = pathToFileURL(join(dirname(hooks), '.pnp.loader.mjs')).href
  const args = ['--require', hooks, '--print', PRINT_COMMAND]
  const options = { cwd: folder, env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' } }
  return promisify(execFile)(process.execPath, args, options).then(
    ({ stdout }) => ({
      module: stdout.trim(),
      execArgv: ['--require', hooks, '--experimental-loader', loader],
    }),
    // This folder's package does not depend on t18n.
    () => undefined,
  )
}

function fileAbove(folder: string, name: string): string | undefined {
  if (existsSync(join(folder, name))) return join(folder, name)
  return dirname(folder) === folder ? undefined : fileAbove(dirname(folder), name)
}
