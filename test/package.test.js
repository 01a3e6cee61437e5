import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { createRequire, isBuiltin } from 'node:module'
import { join } from 'node:path'
import { expect } from 'chai'
import { buildSync } from 'esbuild'
import { entries, manifest, root } from '../scripts/build/project.js'
import { COPIED, vendorFile } from '../scripts/build/vendor.js'
import { runModule } from './support/catalogs.js'
import { folder } from './support/folders.js'

const read = (...path) => readFileSync(join(root, ...path), 'utf8')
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
    external: ['*.svelte'],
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

  it("gives a page nothing of Node, of a dependency or of the runtime's chunk", () => {
    expect(graphOf('locales').outside).to.eql(['accept-language-parser'])
    for (const { name } of published.filter(({ isClient }) => isClient)) {
      const { files, outside } = graphOf(name)
      expect(
        outside.filter((id) => isBuiltin(id) || id in manifest.dependencies),
        name,
      ).to.eql([])
      expect(files.join(), name).not.to.match(/\.cjs|chunks\/core/)
    }
  })

  it("keeps the command's parsers out of an app", () => {
    expect(graphOf('index').outside).to.include('yaml').and.not.include('@babel/parser')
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

  it('has the whole licence of each library that it has a copy of, in the copy too', () => {
    for (const name of COPIED) {
      const library = join('node_modules', name)
      const file = readdirSync(join(root, library)).find((each) => /^licen[cs]e/i.test(each))
      const licence = read(library, file).trim()
      expect(read('entries', vendorFile(name)), name).to.include(licence)
      expect(read('entries/vendor/LICENSES.md'), name).to.include(licence)
    }
  })

  it('names each copy in the manual', () => {
    const [section] = /^## The libraries\n.*?\n## /ms.exec(read('docs/guides/deploying.md'))
    const copies = section.slice(section.indexOf('| Host'))
    for (const name of COPIED) expect(copies).to.include(`\`${name}\``)
  })

  it('has a copy of each library of a server that is an ES module alone', () => {
    const isEsModule = (name) =>
      createRequire(import.meta.url)(name)[Symbol.toStringTag] === 'Module'
    const libraries = graphOf('index').outside.filter((id) => !isBuiltin(id))
    expect(COPIED).to.include.members(libraries.filter(isEsModule))
  })
})

describe('the fixed points of the project', () => {
  it('has its folders and files at the top level', () => {
    const folders = ['packages/core', 'packages/locales', 'packages/express', 'test']
    for (const path of [...folders, 'package.json', 'tsconfig.base.json', 'lerna.json']) {
      expect(existsSync(join(root, path)), path).to.equal(true)
    }
  })

  it('has one strict base for the config of the root and of each package', () => {
    expect(JSON.parse(read('tsconfig.base.json')).compilerOptions.strict).to.equal(true)
    const packages = readdirSync(join(root, 'packages')).map((name) => `packages/${name}`)
    for (const each of ['.', ...packages]) {
      const base = JSON.parse(read(each, 'tsconfig.json')).extends
      expect(join(each, base), each).to.equal('tsconfig.base.json')
    }
  })

  it('is tested with mocha and chai', () => {
    expect(manifest.devDependencies).to.include.keys('mocha', 'chai')
    expect(manifest.scripts.test).to.match(/&& mocha\b/)
  })

  /** For each library, a change to the installed one, and a call whose result must show it. */
  const JOBS = {
    // A file of plain mappings alone is read without it, so this one has an anchor.
    yaml: [
      `const { lex } = library.Lexer.prototype
      library.Lexer.prototype.lex = function (text, ...rest) {
        return lex.call(this, text.replace('Plain', 'changed'), ...rest)
      }`,
      't.plain()',
    ],
    marked: ["library.Renderer.prototype.strong = () => 'changed'", 't.bold()'],
    he: ["library.decode = () => 'changed'", 't.sign.$parts()'],
    'accept-language-parser': [
      "library.parse = () => [{ code: 'changed', quality: 1 }]",
      "parseAcceptLanguage('de')",
    ],
  }

  for (const [name, [change, call]] of Object.entries(JOBS)) {
    it(`depends on ${name}, and gives it its job`, () => {
      expect(manifest.dependencies).to.include.keys(name)
      const place = folder({
        'en.yml': 'plain: &anchored Plain\nbold: !!markdown "**a**"\nsign: !!html "&Omega;"',
      })
      const output = runModule(`
        import { createRequire } from 'node:module'
        import { I18n, parseAcceptLanguage } from 't18n'
        const library = createRequire(import.meta.url)('${name}')
        ${change}
        const { t } = new I18n('en', ${JSON.stringify(place)})
        console.log(${call})`)
      expect(output).to.include('changed')
    })
  }
})
