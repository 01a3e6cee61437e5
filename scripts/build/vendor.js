// Some hosts cannot load some libraries as they are published. For those hosts alone, each such
// library is copied into one CommonJS file. docs/guides/deploying.md tells users which and why.
import { isBuiltin } from 'node:module'
import { join } from 'node:path'
import { build } from 'esbuild'
import { noticesFor } from './licences.js'
import { root, write } from './project.js'

export const COPIED = [
  // These are ES modules alone, which Jest and some set-ups of Node cannot require.
  '@formatjs/icu-messageformat-parser',
  'gettext-parser',
  'marked',
  'marked-cjk-friendly',
  // It requires Node's modules, which fails in esbuild's ES output.
  'yaml',
  // Its main file hides its other files from esbuild, Bun's bundler and Vercel's tracer.
  'jsonc-parser',
]

/** Where in entries/ the copy of a library goes. */
export const vendorFile = (name) => `vendor/${name.replace('@', '').replaceAll('/', '-')}.cjs`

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

/** gettext-parser is given text, never bytes, so its copy can do without 300 kB of code pages. */
const withoutCodePages = {
  name: 'without-code-pages',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^encoding$/ }, ({ path }) => ({ path, namespace: 'left-out' }))
    onLoad({ filter: /./, namespace: 'left-out' }, () => ({ contents: 'export default {}' }))
  },
}

/** Gives the paths of the files that it has copied. */
async function copy(name) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: [name],
    bundle: true,
    charset: 'utf8',
    format: 'cjs',
    target: 'es2022',
    // A library's portable build, where it has one, also runs at the edge.
    platform: 'neutral',
    mainFields: ['module', 'main'],
    plugins: [builtInsWithoutRequire, withoutCodePages],
    metafile: true,
    write: false,
  })
  const files = Object.keys(metafile.inputs).map((file) => join(root, file))
  // Bundlers keep a comment of this form, so the notice goes wherever the code does.
  write(vendorFile(name), `/*!\n${noticesFor(files)}*/\n${outputFiles[0].text}`)
  return files
}

export async function buildVendor() {
  const files = await Promise.all(COPIED.map(copy))
  write('vendor/LICENSES.md', `# Libraries that t18n has copies of\n\n${noticesFor(files.flat())}`)
}
