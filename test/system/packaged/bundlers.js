import { join } from 'node:path'
import { expect } from 'chai'
import { buildSync } from 'esbuild'
import { run } from '../../support/commands.js'
import { installTools, node24 } from '../../support/package.js'

/** Files that a project needs, beside the tools `bundlers` and the package `vite`. */
export const BUNDLER_FILES = {
  'webpack.cjs': `
    const [entry, path] = process.argv.slice(2)
    const config = { mode: 'production', target: 'node', entry, output: { path, filename: 'app.cjs' } }
    // Minifying takes seconds, so one program stands for all.
    config.optimization = { minimize: entry === './readme.mjs' }
    require('webpack')(config, (error, stats) => {
      if (error || stats.hasErrors() || stats.hasWarnings()) throw error ?? new Error(stats.toString())
    })`,
  'rollup.mjs': `
    import commonjs from '@rollup/plugin-commonjs'
    import json from '@rollup/plugin-json'
    import { nodeResolve } from '@rollup/plugin-node-resolve'
    import { rollup } from 'rollup'
    const [input, dir] = process.argv.slice(2)
    const plugins = [nodeResolve({ exportConditions: ['node'], preferBuiltins: true }), commonjs(), json()]
    await (await rollup({ input, plugins })).write({ dir, entryFileNames: 'app.mjs' })`,
  'trace.mjs': `
    import { cpSync } from 'node:fs'
    import { nodeFileTrace } from '@vercel/nft'
    const [entry, target] = process.argv.slice(2)
    for (const file of (await nodeFileTrace([entry])).fileList) cpSync(file, target + '/' + file)`,
  'vite.mjs': `
    import { build } from 'vite'
    const [ssr, outDir] = process.argv.slice(2)
    const rollupOptions = { output: { entryFileNames: 'app.mjs' } }
    await build({ logLevel: 'warn', ssr: { noExternal: true }, build: { ssr, outDir, rollupOptions } })`,
}

const bun = () => join(installTools('bun'), '.bin/bun')

const withEsbuild = (format, file) => (project, entry, target) => {
  const options = { bundle: true, minify: true, platform: 'node', format }
  const outfile = join(target, file)
  const { warnings } = buildSync({ ...options, entryPoints: [join(project, entry)], outfile })
  expect(warnings).to.eql([])
  return run(target, 'node', [file])
}

const withScript = (script, file) => (project, entry, target) => {
  run(project, node24(), [script, `./${entry}`, target])
  return run(target, 'node', [file])
}

/** Each bundles an entry of the project into a folder, runs it there, and gives what it prints. */
export const BUNDLERS = {
  'esbuild, as an ES module': withEsbuild('esm', 'app.mjs'),
  'esbuild, as CommonJS': withEsbuild('cjs', 'app.cjs'),
  webpack: withScript('webpack.cjs', 'app.cjs'),
  Rollup: withScript('rollup.mjs', 'app.mjs'),
  Vite: withScript('vite.mjs', 'app.mjs'),
  "Vercel's tracing of files"(project, entry, target) {
    run(project, 'node', ['trace.mjs', entry, target])
    return run(target, 'node', [entry])
  },
  'bun build --compile'(project, entry, target) {
    run(project, bun(), ['build', '--compile', entry, '--outfile', join(target, 'app')])
    return run(target, join(target, 'app'))
  },
  'bun build --target=node'(project, entry, target) {
    run(project, bun(), ['build', '--target=node', entry, '--outfile', join(target, 'app.mjs')])
    return run(target, 'node', ['app.mjs'])
  },
}
