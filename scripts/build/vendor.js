// Copies each lazy library into one CommonJS file. Several are ES modules alone, which Jest cannot
// require, and `yaml` is 72 files as it is published.
import { isBuiltin } from 'node:module'
import { join } from 'node:path'
import { build } from 'esbuild'
import { out, root } from './project.js'

const stemOf = (name) => `vendor/${name.replace('@', '').replaceAll('/', '-')}`

/** Where in entries/ a library goes. */
export const vendorFile = (name) => `${stemOf(name)}.cjs`

/** In an app that esbuild has bundled as an ES module, `require('stream')` would throw. */
const builtInsWithoutRequire = {
  name: 'built-ins-without-require',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^[\w:/]+$/ }, ({ path }) =>
      isBuiltin(path) ? { path, namespace: 'built-in' } : undefined,
    )
    onLoad({ filter: /./, namespace: 'built-in' }, ({ path }) => ({
      contents: `module.exports = process.getBuiltinModule('${path}')`,
    }))
  },
}

/** Gives the paths of the files that it has copied. */
export async function buildVendor(libraries) {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: libraries.map((name) => ({ in: name, out: stemOf(name) })),
    outdir: out,
    outExtension: { '.js': '.cjs' },
    bundle: true,
    minify: true,
    charset: 'utf8',
    format: 'cjs',
    target: 'es2022',
    // A library's portable build, where it has one, also runs at the edge.
    platform: 'neutral',
    mainFields: ['module', 'main'],
    plugins: [builtInsWithoutRequire],
    metafile: true,
  })
  return Object.keys(metafile.inputs).map((file) => join(root, file))
}
