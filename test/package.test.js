import { readFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { join } from 'node:path'
import { expect } from 'chai'
import { buildSync } from 'esbuild'
import { entries, manifest, root } from '../scripts/build/project.js'
import { runModule } from './support/catalogs.js'

const published = entries.filter(({ isPublic }) => isPublic)
const subpathOf = (name) => (name === 'index' ? '.' : `./${name}`)
const specifierOf = (name) => `t18n${subpathOf(name).slice(1)}`

/** All that an entry loads: the files of entries/, and the names of what lies outside. */
function graphOf(name) {
  const { metafile } = buildSync({
    absWorkingDir: root,
    entryPoints: [`entries/${name}.js`],
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    metafile: true,
    write: false,
  })
  const imports = Object.values(metafile.inputs).flatMap((input) => input.imports)
  const outside = imports.filter(({ external, path }) => external && path !== '<runtime>')
  return { files: Object.keys(metafile.inputs), outside: outside.map(({ path }) => path) }
}

describe('the package', () => {
  it('has one item in `exports` for each file of src/', () => {
    const expected = { './package.json': './package.json' }
    for (const { name } of published) {
      const esm = `./entries/${name}.js`
      // By `module`, a bundler takes the ES module for `require` too, and never sees the twin.
      expected[subpathOf(name)] = {
        module: esm,
        require: `./entries/${name}.cjs`,
        default: esm,
      }
    }
    // The order of conditions matters, so they are compared as text.
    const asText = (items) => Object.entries(items).map((item) => JSON.stringify(item))
    expect(asText(manifest.exports).sort()).to.eql(asText(expected).sort())
  })

  it('loads the runtime in two modules, with nothing of Node', () => {
    const { files, outside } = graphOf('runtime')
    expect([files.length, outside]).to.eql([2, []])
  })

  it("gives a page nothing of Node or of the runtime's chunk", () => {
    expect(graphOf('locales').outside).to.eql([])
    for (const { name } of published.filter(({ isClient }) => isClient)) {
      const { files, outside } = graphOf(name)
      expect(outside.filter(isBuiltin), name).to.eql([])
      expect(files.join(), name).not.to.match(/\.cjs|chunks\/core/)
    }
  })

  it("keeps the command's parsers out of an app", () => {
    expect(graphOf('index').files.join()).to.include('vendor/yaml').and.not.include('babel')
  })

  it('lets a bundler drop what a page does not use', () => {
    const { outputFiles } = buildSync({
      stdin: { contents: "export { getLocale } from 't18n/locales'", resolveDir: root },
      bundle: true,
      format: 'esm',
      write: false,
    })
    expect(outputFiles[0].text).to.include('getLocale').and.not.include('new Proxy')
  })

  it('exports the same names to CommonJS', () => {
    // The other entries need a peer or a framework's own loader.
    for (const name of ['index', 'runtime', 'locales', 'express', 'postgres', 'vite', 'web']) {
      const output = runModule(`
        import * as esm from '${specifierOf(name)}'
        import cjs from './entries/cjs/${name}.cjs'
        import required from './entries/${name}.cjs'
        console.log(JSON.stringify([esm, cjs, required].map((each) => Object.keys(each).sort())))`)
      const [esm, ...others] = JSON.parse(output)
      expect(others, name).to.eql([esm, esm])
    }
  })

  it('has the licence of each library that it has a copy of', () => {
    const licences = readFileSync(join(root, 'entries/vendor/LICENSES.md'), 'utf8')
    expect(licences).to.include('## yaml').and.include('Eemeli Aro').and.include('## marked')
  })
})
