// Heavy tools stay out of the ordinary install, each set in a folder of test/system/tools/.
// Usage: node scripts/tools.js NAME, which installs one and prints its node_modules/.bin
import { execFileSync } from 'node:child_process'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const TOOLS = fileURLToPath(new URL('../test/system/tools', import.meta.url))

/** Installs test/system/tools/NAME from its lock file, unless that is done. Gives its node_modules. */
export function installTools(name) {
  const cwd = join(TOOLS, name)
  const lock = readFileSync(join(cwd, 'package-lock.json'), 'utf8')
  const installed = join(cwd, 'node_modules/.installed-lock')
  if (!existsSync(installed) || readFileSync(installed, 'utf8') !== lock) {
    execFileSync('npm', ['ci', '--no-audit', '--no-fund', '--prefer-offline'], { cwd })
    writeFileSync(installed, lock)
  }
  return join(cwd, 'node_modules')
}

/** The path of a Node 24 binary. */
export function node24() {
  return join(installTools('node'), 'node/bin/node')
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  console.log(join(installTools(process.argv[2]), '.bin'))
}
