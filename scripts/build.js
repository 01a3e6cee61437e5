// Builds each file of src/ into entries/, with the packages inlined. Node spends about half a
// millisecond on every module it imports, so shipping the source files would double the cold start.
// Usage: node scripts/build.js [--no-types]
import { execFileSync } from 'node:child_process'
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'

const root = fileURLToPath(new URL('..', import.meta.url))
const out = join(root, 'entries')
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
const entries = readdirSync(join(root, 'src')).map((file) => file.replace(/\.ts$/, ''))
const common = { absWorkingDir: root, bundle: true, target: 'es2022', charset: 'utf8' }

/** In the source, `require('name')` loads a library on first use, from a copy in vendor/. */
const lazy = new Set()
const lazyLibraries = {
  name: 'lazy-libraries',
  setup({ onLoad }) {
    onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const source = readFileSync(path, 'utf8')
      const contents = source.replace(/\brequire\(\s*'([^']+)',?\s*\)/g, (_, name) => {
        lazy.add(name)
        return `lazyLibraries['${name}']()`
      })
      if (contents === source) return
      return { contents: `${contents}\nimport lazyLibraries from './lazy.cjs'`, loader: 'ts' }
    })
  },
}

rmSync(out, { recursive: true, force: true })
await build({
  ...common,
  entryPoints: entries.map((name) => `src/${name}.ts`),
  outdir: out,
  splitting: true,
  format: 'esm',
  platform: 'neutral',
  external: [
    'node:*',
    './lazy.cjs',
    ...Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }),
  ],
  plugins: [lazyLibraries],
})

const fileOf = (name) => `vendor/${name.replace('@', '').replaceAll('/', '-')}`
await build({
  ...common,
  entryPoints: [...lazy].map((name) => ({ in: name, out: fileOf(name) })),
  outdir: out,
  outExtension: { '.js': '.cjs' },
  format: 'cjs',
  platform: 'node',
  mainFields: ['module', 'main'],
})
const loaders = [...lazy].map(
  (name, index) => `  '${name}': () => (loaded[${index}] ??= require('./${fileOf(name)}.cjs')),\n`,
)
writeFileSync(
  join(out, 'lazy.cjs'),
  `const loaded = []\nmodule.exports = {\n${loaders.join('')}}\n`,
)

if (!process.argv.includes('--no-types')) {
  const types = join(out, 'types')
  const flags = ['--declaration', '--emitDeclarationOnly', '--noCheck', '--outDir', types]
  execFileSync('npx', ['tsc', ...flags], { cwd: root, stdio: 'inherit' })
  cpSync(join(root, 'packages/vite/client.d.ts'), join(types, 'packages/vite/client.d.ts'))
  for (const name of readdirSync(types, { recursive: true })) {
    if (!name.endsWith('.d.ts')) continue
    const file = join(types, name)
    const text = readFileSync(file, 'utf8').replace(
      /(['"])@t18n\/(\w+)(?:\/([^'"]+))?\1/g,
      (_, _quote, folder, path = 'index.js') =>
        `'./${relative(dirname(file), join(types, 'packages', folder, 'src', path))}'`,
    )
    writeFileSync(file, text.replace(/(<reference path=")[^"]*(client\.d\.ts)/, '$1../$2'))
  }
  for (const name of entries) {
    const from = `from './types/src/${name}.js'\n`
    const byDefault = name === 'vite' ? `export { default } ${from}` : ''
    writeFileSync(join(out, `${name}.d.ts`), `export * ${from}${byDefault}`)
  }
}
