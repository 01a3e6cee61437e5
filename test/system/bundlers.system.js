// Bundles apps with the packed package, and runs them where there is no node_modules.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { buildSync } from 'esbuild'
import { run } from '../support/commands.js'
import { blocksOf, root, withAssertions } from '../support/examples.js'
import { folder } from '../support/folders.js'
import { installedProject, installTools } from '../support/package.js'
import { CATALOGS, EXPECTED, PROGRAM, SHARING } from './packaged/app.js'

const readme = blocksOf(readFileSync(join(root, 'README.md'), 'utf8'))
const readmeCatalog = readme.find(({ file }) => file?.startsWith('i18n/'))
const readmeProgram = readme.find(({ language, file }) => language === 'js' && !file)

const SOURCES = {
  ...SHARING,
  'readme.mjs': `${withAssertions(readmeProgram.code)}\nconsole.log('as shown')`,
  'main.mjs': `import { I18n } from 't18n'\n${PROGRAM}`,
  'main.cjs': `const { I18n } = require('t18n')\n${PROGRAM}`,
  'lazy.mjs': `
    import { createRequire } from 'node:module'
    import { I18n, MemoryLoader } from 't18n'
    const { cache } = createRequire(import.meta.url)
    const loaded = () => Object.keys(cache).flatMap((file) => /vendor.([\\w-]+)/.exec(file)?.[1] ?? [])
    new I18n('en', new MemoryLoader({ en: { a: 'A' } })).t.a()
    const before = loaded()
    new I18n('en', './i18n').t.user.edit()
    console.log(JSON.stringify([before, loaded()]))`,
  'webpack.cjs': `
    const [entry, path] = process.argv.slice(2)
    const config = { mode: 'production', target: 'node', entry, output: { path, filename: 'app.cjs' } }
    // Minifying takes seconds, so one program stands for all.
    config.optimization = { minimize: entry === './readme.mjs' }
    require('webpack')(config, (error, stats) => {
      if (error || stats.hasErrors() || stats.hasWarnings()) throw error ?? new Error(stats.toString())
    })`,
}

const withEsbuild = (format, file) => (project, entry, target) => {
  const options = { bundle: true, minify: true, platform: 'node', format }
  const outfile = join(target, file)
  const { warnings } = buildSync({ ...options, entryPoints: [join(project, entry)], outfile })
  expect(warnings).to.eql([])
  return run(target, 'node', [file])
}

/** Each bundles an entry of the project into a folder, runs it there, and gives what it prints. */
const BUNDLERS = {
  'esbuild, as an ES module': withEsbuild('esm', 'app.mjs'),
  'esbuild, as CommonJS': withEsbuild('cjs', 'app.cjs'),
  webpack(project, entry, target) {
    run(project, 'node', ['webpack.cjs', `./${entry}`, target])
    return run(target, 'node', ['app.cjs'])
  },
  'bun build --compile'(project, entry, target) {
    const bun = join(installTools('bun'), '.bin/bun')
    run(project, bun, ['build', '--compile', entry, '--outfile', join(target, 'app')])
    return run(target, join(target, 'app'))
  },
}

describe('an app with the packed package', () => {
  let project
  before(() => {
    project = installedProject({ ...SOURCES, ...CATALOGS }, { tools: ['bundlers'] })
  })

  it('loads a parser only when it needs it', () => {
    expect(JSON.parse(run(project, 'node', ['lazy.mjs']))).to.eql([[], ['yaml']])
  })

  for (const [name, bundleAndRun] of Object.entries(BUNDLERS)) {
    describe(`bundled by ${name}`, () => {
      it("runs the README's program", () => {
        const target = folder({ [readmeCatalog.file]: readmeCatalog.code })
        expect(bundleAndRun(project, 'readme.mjs', target)).to.equal('as shown')
      })

      it('reads YAML, JSON, PO, Markdown and Textile, by import and by require', () => {
        for (const entry of ['main.mjs', 'main.cjs']) {
          expect(JSON.parse(bundleAndRun(project, entry, folder(CATALOGS))), entry).to.eql(EXPECTED)
        }
      })

      it('has one copy for import and require', () => {
        expect(bundleAndRun(project, 'sharing.mjs', folder())).to.equal('shared')
      })
    })
  }
})
