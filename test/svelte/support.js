// Renders components on the server, as a bundler would have built them.

import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { buildSync, transformSync } from 'esbuild'
import { root } from '../support/examples.js'

// The CommonJS build of the compiler is one file, and loads several times as fast.
const { compile } = createRequire(import.meta.url)('svelte/compiler')

function evaluate(commonJs, require) {
  const module = { exports: {} }
  new Function('module', 'require', commonJs)(module, require)
  return module.exports
}

const modules = {}

/** A component from its source. `imports` has what it imports beside Svelte and `t18n/svelte`. */
export function component(source, imports = {}) {
  const { code } = compile(source, { generate: 'server' }).js
  const { code: commonJs } = transformSync(code, { format: 'cjs' })
  return evaluate(commonJs, (id) => imports[id] ?? modules[id]).default
}

/** One bundle, so that all share one copy of Svelte. Our components are compiled beside it. */
function loadModules() {
  const ids = ['svelte', 'svelte/server', 'svelte/internal/server', 'svelte/store', 't18n/svelte']
  const own = { './nodes.js': 'nodes', './provider.js': 'provider' }
  const all = [
    ...ids.map((id) => [id, id]),
    ...Object.entries(own).map(([id, name]) => [id, `./entries/svelte/${name}.js`]),
  ]
  const contents = `module.exports = { ${all.map(([id, path]) => `'${id}': require('${path}')`)} }`
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: root },
    bundle: true,
    platform: 'node',
    conditions: ['module'],
    external: ['*.svelte'],
    write: false,
  })
  function load(id) {
    if (!id.endsWith('.svelte')) return createRequire(import.meta.url)(id)
    let compiled
    return (...args) => {
      compiled ??= component(readFileSync(join(root, 'entries', id), 'utf8'))
      return compiled(...args)
    }
  }
  Object.assign(modules, evaluate(outputFiles[0].text, load))
}
loadModules()

export const binding = modules['t18n/svelte']

/** The HTML of a component, without Svelte's marks. */
export function html(Component, options) {
  const { head, body } = modules['svelte/server'].render(Component, options)
  return (head + body).replace(/<!--.{0,12}?-->/g, '')
}
