// Each of these gives a function that runs its tool in a project, and gives what that prints.
import { join } from 'node:path'
import { run } from '../../support/commands.js'
import { root } from '../../support/examples.js'
import { folder } from '../../support/folders.js'
import { installTools } from '../../support/package.js'

const manager = (path) => join(installTools('package-managers'), path)
const registry = () => run(root, 'npm', ['config', 'get', 'registry'])

function commandIn(project, [command, ...first], env) {
  return (...args) => run(project, command, [...first, ...args], env)
}

export const pnpmIn = (project) =>
  commandIn(project, [manager('.bin/pnpm')], { npm_config_registry: registry() })

export const yarn1In = (project) =>
  commandIn(project, ['node', manager('yarn/bin/yarn.js')], {
    YARN_REGISTRY: registry(),
    // Yarn's cache would take an earlier tarball of the same name for this one.
    YARN_CACHE_FOLDER: folder(),
    YARN_DISABLE_SELF_UPDATE_CHECK: 'true',
  })

/** The project needs a yarn.lock, which may be empty. */
export const yarn4In = (project, node = 'node') =>
  commandIn(project, [node, manager('@yarnpkg/cli-dist/bin/yarn.js')], {
    YARN_NPM_REGISTRY_SERVER: registry(),
    YARN_UNSAFE_HTTP_WHITELIST: new URL(registry()).hostname,
    YARN_GLOBAL_FOLDER: join(project, '.yarn/global'),
    YARN_ENABLE_TELEMETRY: 'false',
    YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
  })

export const bunIn = (project) =>
  commandIn(project, [join(installTools('bun'), '.bin/bun')], {
    BUN_CONFIG_REGISTRY: registry(),
    BUN_INSTALL_CACHE_DIR: folder(),
    DO_NOT_TRACK: '1',
  })

export const denoIn = (project) =>
  commandIn(project, [join(installTools('deno'), 'deno/deno')], {
    DENO_NO_UPDATE_CHECK: '1',
    DENO_DIR: folder(),
  })
