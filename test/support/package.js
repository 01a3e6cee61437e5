// The package as users get it, for system tests.
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { installTools } from '../../scripts/tools.js'
import { run } from './commands.js'
import { root } from './examples.js'
import { folder } from './folders.js'

export { installTools, node24 } from '../../scripts/tools.js'

let packed = process.env.T18N_TARBALL

/** The path of the tarball. It is built and packed once a process, or by .ci/run for them all. */
export function tarball() {
  if (!packed) {
    const target = folder()
    run(root, 'npm', ['pack', '--pack-destination', target])
    packed = join(target, readdirSync(target)[0])
  }
  return packed
}

/**
 * A scratch project outside the checkout, in which npm has installed the tarball.
 *
 * @param files As for `folder`. By default, package.json says that the project is ESM.
 * @param options `tools` names folders of test/system/tools/, and `packages` some of the
 *   checkout's devDependencies. They are linked in, so a later `npm install` would remove them.
 */
export function installedProject(files = {}, { tools = [], packages = [] } = {}) {
  const project = folder({ 'package.json': '{ "private": true, "type": "module" }', ...files })
  run(project, 'npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', tarball()])
  const link = (modules, name) => {
    const path = join(project, 'node_modules', name)
    mkdirSync(dirname(path), { recursive: true })
    if (!existsSync(path)) symlinkSync(join(modules, name), path)
  }
  for (const modules of tools.map(installTools)) {
    const { dependencies } = JSON.parse(readFileSync(join(modules, '../package.json'), 'utf8'))
    for (const name of Object.keys(dependencies)) link(modules, name)
  }
  for (const name of packages) link(join(root, 'node_modules'), name)
  return project
}
