// The libraries are real dependencies. These tests override each with one that tells when it has
// loaded, and so see on every host whether the installed library runs, or t18n's copy of it.
import { appendFileSync, cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { transformSync } from 'esbuild'
import { run } from '../support/commands.js'
import { root } from '../support/examples.js'
import { folder } from '../support/folders.js'
import { installedProject, node24, tarball } from '../support/package.js'
import { README_CATALOG, README_PROGRAM } from './packaged/app.js'
import { BUNDLER_FILES, BUNDLERS } from './packaged/bundlers.js'
import { bunIn, denoIn, pnpmIn, yarn4In } from './packaged/managers.js'

const ICU = '@formatjs/icu-messageformat-parser'

/** The libraries that run in a server, and the files that a host may enter them by. */
const LIBRARIES = {
  [ICU]: ['index.js'],
  'accept-language-parser': ['index.js'],
  'gettext-parser': ['index.js'],
  he: ['he.js'],
  'jsonc-parser': ['lib/umd/main.js', 'lib/esm/main.js'],
  marked: ['lib/marked.esm.js'],
  'marked-cjk-friendly': ['dist/index.js'],
  'textile-js': ['lib/textile.js'],
  yaml: ['dist/index.js', 'browser/index.js'],
}
const NAMES = Object.keys(LIBRARIES)
const ES_MODULES = [ICU, 'gettext-parser', 'marked', 'marked-cjk-friendly']

const COPIES_IN_BUNDLES = {
  'esbuild, as an ES module': ['gettext-parser', 'jsonc-parser', 'yaml'],
  'esbuild, as CommonJS': ['jsonc-parser'],
  webpack: [],
  Rollup: [],
  Vite: [],
  "Vercel's tracing of files": ['jsonc-parser'],
  'bun build --compile': ['jsonc-parser'],
  'bun build --target=node': ['jsonc-parser'],
}

/** The README's program, and a use of each library that it leaves out. */
const PROGRAM = `${README_PROGRAM}
import { parseAcceptLanguage } from 't18n/locales'
const site = (header) => new I18n(parseAcceptLanguage(header), './site').t
const texts = [site('en').sign.$parts(), site('en').old(), site('en').cats({ n: 2 }), site('de').hi(), site('en;q=0.1, pl').hi()]
const result = JSON.stringify({ texts, loaded: globalThis.loadedLibraries })`

const TEXTS = [['Ω'], '<p><em>Old</em></p>', '2 cats', 'Hallo', 'Cześć']

const jestTest = (environment) => `/** @jest-environment ${environment} */
  test('runs', () => {
    ${transformSync(PROGRAM, { format: 'cjs' }).code}
    require('node:fs').writeFileSync('result.json', result)
  })`

const FILES = {
  ...BUNDLER_FILES,
  ...README_CATALOG,
  // Plain YAML and JSON are read with no library, so these two have an anchor and a comment.
  'site/en.yml': `
sign: !!html "&Omega;"
old: !!textile _Old_
cats: !!icu "{n, plural, one {# cat} other {# cats}}"
dog: &dog A dog`,
  'site/de.json': '{ "hi": "Hallo", /* a comment */ }',
  // The escape \r is past the plain reader.
  'site/pl.po': 'msgid "hi"\nmsgstr "Cześć"\n\nmsgid "bye"\nmsgstr "Pa\\r"\n',
  'main.mjs': `${PROGRAM}\nconsole.log(result)`,
  'main.cjs': transformSync(`${PROGRAM}\nconsole.log(result)`, { format: 'cjs' }).code,
  'jest/node.test.cjs': jestTest('node'),
  'jest/jsdom.test.cjs': jestTest('jsdom'),
  'vitest/main.test.js': `
    import { writeFileSync } from 'node:fs'
    import { test } from 'vitest'
    ${PROGRAM}
    test('runs', () => writeFileSync('result.json', result))`,
}

/** Packs an installed library with some code added, and gives what `overrides` calls the result. */
function altered(name, code) {
  const target = folder()
  const copy = join(target, 'package')
  cpSync(join(root, 'node_modules', name), copy, { recursive: true })
  rmSync(join(copy, 'node_modules'), { recursive: true, force: true })
  for (const file of LIBRARIES[name]) appendFileSync(join(copy, file), `\n;${code}\n`)
  run(target, 'tar', ['czf', 'library.tgz', 'package'])
  return `file:${join(target, 'library.tgz')}`
}

const manifestWith = (fields) => JSON.stringify({ private: true, type: 'module', ...fields })

function expectCopies(output, copies) {
  const { texts, loaded } = JSON.parse(output)
  expect(texts).to.eql(TEXTS)
  expect(NAMES.filter((name) => !loaded.includes(name))).to.have.members(copies)
}

describe('the libraries of the packed package', () => {
  let overrides
  let project
  before(() => {
    const telling = (name) => altered(name, `(globalThis.loadedLibraries ??= []).push('${name}')`)
    overrides = Object.fromEntries(NAMES.map((name) => [name, telling(name)]))
    project = installedProject(
      { ...FILES, 'package.json': manifestWith({ overrides }) },
      { tools: ['bundlers', 'hosts'], packages: ['vite'] },
    )
  })

  function runModule(code, node = 'node') {
    writeFileSync(join(project, 'case.mjs'), code)
    return run(project, node, ['case.mjs'])
  }

  it('are seen by npm ls, and are in the lock file that npm audit reads', () => {
    const plain = installedProject(FILES)
    const { dependencies } = JSON.parse(run(plain, 'npm', ['ls', '--all', '--json']))
    const { packages } = JSON.parse(readFileSync(join(plain, 'package-lock.json'), 'utf8'))
    for (const name of NAMES) {
      const { version } = packages[`node_modules/${name}`]
      expect(dependencies.t18n.dependencies[name].version, name).to.equal(version)
    }
    expect(JSON.parse(run(plain, 'node', ['main.mjs'])).texts).to.eql(TEXTS)
  })

  it('give the results, so that an override changes them', () => {
    const overrides = {
      'accept-language-parser': altered(
        'accept-language-parser',
        "exports.parse = () => [{ code: 'eo', quality: 1 }]",
      ),
      he: altered('he', "module.exports.decode = () => 'by he'"),
      marked: altered(
        'marked',
        "import { Renderer as Own } from 'marked'; Own.prototype.strong = () => 'by marked'",
      ),
      yaml: altered(
        'yaml',
        `{
        const { prototype } = globalThis.process.getBuiltinModule('module').createRequire(process.cwd() + '/')('./node_modules/yaml/dist/parse/lexer.js').Lexer
        const { lex } = prototype
        prototype.lex = function (text, ...rest) { return lex.call(this, text.replace('A dog', 'by yaml'), ...rest) }
      }`,
      ),
    }
    const code = `
      import { I18n, parseAcceptLanguage } from 't18n'
      const { t } = new I18n('en', ['./i18n', './site'])
      console.log([parseAcceptLanguage('de'), t.sign.$parts(), t.hi('Ann'), t.dog()].join('|'))`
    const app = installedProject({
      ...FILES,
      'package.json': manifestWith({ overrides }),
      'case.mjs': code,
    })
    expect(run(app, 'node', ['case.mjs'])).to.equal('eo|by he|<p>Hi, by marked!</p>|by yaml')
  })

  it('are not replaced by a copy when one is broken or missing', () => {
    const overrides = { marked: altered('marked', "throw new Error('A broken override')") }
    const app = installedProject({ ...FILES, 'package.json': manifestWith({ overrides }) })
    expect(() => run(app, 'node', ['main.mjs'])).to.throw('A broken override')
    rmSync(join(app, 'node_modules/marked'), { recursive: true })
    expect(() => run(app, 'node', ['main.mjs'])).to.throw("Cannot find module 'marked'")
  })

  it('each load on first use', () => {
    const output = runModule(`
      import { I18n, MemoryLoader, parseAcceptLanguage } from 't18n'
      import 't18n/express'
      import 't18n/web'
      globalThis.loadedLibraries ??= []
      const loadedBy = (step) => (step(), loadedLibraries.splice(0))
      const { t } = new I18n('en', new MemoryLoader({ en: { a: 'A' } }))
      let files
      console.log(JSON.stringify([
        () => t.a(),
        () => (files = new I18n('en', ['./i18n', './site'])).t.dog(),
        () => files.t.hi('Ann'),
        () => parseAcceptLanguage('de'),
      ].map(loadedBy)))`)
    expect(JSON.parse(output)).to.eql([
      [],
      ['yaml'],
      ['marked', 'marked-cjk-friendly'],
      ['accept-language-parser'],
    ])
  })

  it('load while the app is importing one of them itself', () => {
    for (const node of ['node', node24()]) {
      const output = runModule(
        `
        import { I18n } from 't18n'
        const { t } = new I18n('en', './i18n')
        t.user.name('Ann')
        const importing = import('marked')
        await new Promise(setImmediate)
        console.log(t.hi('Ann'), (await importing).parseInline('*own*'))`,
        node,
      )
      expect(output).to.equal('<p>Hi, <strong>Ann</strong>!</p> <em>own</em>')
    }
  })

  describe("run the README's program, with no copy", () => {
    it('on this Node and on Node 24, by import and by require', () => {
      for (const node of ['node', node24()]) {
        for (const file of ['main.mjs', 'main.cjs']) expectCopies(run(project, node, [file]), [])
      }
    })

    it('on Bun', () => expectCopies(bunIn(project)('main.mjs'), []))

    it('on Deno', () =>
      expectCopies(denoIn(project)('run', '--allow-read', '--allow-env', 'main.mjs'), []))

    it('under Vitest', () => {
      run(project, 'node', ['node_modules/vitest/vitest.mjs', 'run', 'vitest/'])
      expectCopies(readFileSync(join(project, 'result.json'), 'utf8'), [])
    })

    it('installed by pnpm', () => {
      const app = folder({
        ...FILES,
        'package.json': manifestWith(),
        'pnpm-workspace.yaml': JSON.stringify({ overrides }),
      })
      pnpmIn(app)('add', tarball())
      expectCopies(run(app, 'node', ['main.mjs']), [])
    })
  })

  describe("run the README's program, with the copies that the manual names", () => {
    it('on a Node that cannot require an ES module', () => {
      for (const file of ['main.mjs', 'main.cjs']) {
        expectCopies(run(project, 'node', ['--no-experimental-require-module', file]), ES_MODULES)
      }
    })

    it("under Yarn's Plug'n'Play", () => {
      const app = folder({
        ...FILES,
        'package.json': manifestWith({ resolutions: overrides }),
        'yarn.lock': '',
      })
      yarn4In(app)('add', `t18n@file:${tarball()}`)
      for (const file of ['main.mjs', 'main.cjs']) {
        expectCopies(yarn4In(app)('node', file), [ICU, 'gettext-parser'])
        expectCopies(yarn4In(app, node24())('node', file), [])
      }
    })

    for (const environment of ['node', 'jsdom']) {
      it(`under Jest, in its environment ${environment}`, () => {
        run(project, 'node', ['node_modules/jest/bin/jest.js', `jest/${environment}`])
        expectCopies(readFileSync(join(project, 'result.json'), 'utf8'), ES_MODULES)
      })
    }

    for (const [name, bundleAndRun] of Object.entries(BUNDLERS)) {
      it(`bundled by ${name}`, () => {
        expectCopies(bundleAndRun(project, 'main.mjs', folder(FILES)), COPIES_IN_BUNDLES[name])
      })
    }
  })
})
