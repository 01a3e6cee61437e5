// Installs t18n as a user would, outside the checkout. The git URL and the clone take HEAD.
import { lstatSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect } from 'chai'
import { run } from '../support/commands.js'
import { blocksOf, root } from '../support/examples.js'
import { folder } from '../support/folders.js'
import { installedProject, installTools, node24, tarball } from '../support/package.js'
import { CATALOGS, EXPECTED, PROGRAM, SERVER, SHARING } from './packaged/app.js'
import { bunIn, pnpmIn, yarn1In, yarn4In } from './packaged/managers.js'

const read = (...path) => readFileSync(join(...path), 'utf8')
const gitUrl = `git+${pathToFileURL(root).href.replace(/\/$/, '')}`

const ENTRIES = ['runtime', 'locales', 'express', 'postgres', 'vite', 'web']
const requires = ENTRIES.map((name) => `require('t18n/${name}')\n`).join('')

const FILES = {
  ...CATALOGS,
  ...SHARING,
  'package.json': '{ "private": true, "type": "module" }',
  'main.mjs': `import { I18n } from 't18n'\n${PROGRAM}`,
  'main.cjs': `const { I18n } = require('t18n')\n${requires}${PROGRAM}`,
  'server.mjs': SERVER,
  'calls.mjs': PROGRAM.replace(/^.*'\.\/site'.*$/gm, ''),
}

/** @param node Runs a file of the project, and gives what it prints. */
function expectToRun(node) {
  for (const file of ['main.mjs', 'main.cjs']) expect(JSON.parse(node(file)), file).to.eql(EXPECTED)
  expect(node('sharing.mjs')).to.equal('shared')
}

describe('a fresh clone', () => {
  let clone
  before(() => {
    clone = folder()
    run(root, 'git', ['clone', '--quiet', '.', clone])
  })

  it("runs the demo by the README's command", () => {
    const lines = blocksOf(read(root, 'README.md')).flatMap(({ code }) => code.split('\n'))
    const output = run(clone, 'sh', ['-c', lines.find((line) => line.includes('npm run demo'))])
    expect(output).to.include('Hello, Ann!').and.include('22 сообщения').and.include('こんにちは')
  })

  it('gets one new version from lerna, in the root and in every package', () => {
    const lerna = join(installTools('lerna'), '.bin/lerna')
    run(clone, 'git', ['checkout', '--quiet', '-B', 'main'])
    run(clone, lerna, ['version', '9.8.7', '--yes', '--no-push', '--no-git-tag-version'], {
      NX_DAEMON: 'false',
    })
    const packages = readdirSync(join(clone, 'packages')).map((name) => `packages/${name}`)
    for (const each of ['.', ...packages]) {
      expect(JSON.parse(read(clone, each, 'package.json')).version, each).to.equal('9.8.7')
    }
  })
})

describe('installed from the tarball by npm', () => {
  let project
  before(() => {
    project = installedProject(FILES)
  })

  it('runs by import and by require, with no peer installed, on this Node and on Node 24', () => {
    for (const node of [process.execPath, node24()])
      expectToRun((file) => run(project, node, [file]))
  })

  it('runs where Node cannot require an ES module, as on AWS Lambda', () => {
    for (const file of ['main.mjs', 'main.cjs']) {
      const output = run(project, process.execPath, ['--no-experimental-require-module', file])
      expect(JSON.parse(output)).to.eql(EXPECTED)
    }
  })

  it('takes about the room that the manual states, with its dependencies', () => {
    const modules = join(project, 'node_modules')
    const files = readdirSync(modules, { recursive: true }).map((name) =>
      lstatSync(join(modules, name)),
    )
    const megabytes = files.reduce((sum, file) => sum + (file.isFile() ? file.size : 0), 0) / 1e6
    const stated = Number(
      /install is about (\d+) MB/.exec(read(root, 'docs/guides/deploying.md'))[1],
    )
    expect(megabytes).to.be.closeTo(stated, stated * 0.15)
  })

  it('has a working command', () => {
    const t18n = (...args) => run(project, 'npx', ['t18n', ...args])
    expect(t18n('check', './i18n', '--src', 'calls.mjs')).to.include('No findings')
    t18n('export', './site', '--format', 'xliff', '--out', 'outbox')
    expect(t18n('import', './site', 'outbox', '--dry-run')).to.include('ru')
    expect(t18n('--version')).to.equal(JSON.parse(read(root, 'package.json')).version)
  })

  it('answers in the language of the header, with Express', () => {
    expect(
      run(installedProject(FILES, { packages: ['express'] }), 'node', ['server.mjs']),
    ).to.equal('5 пользователей\n5 users\nUżytkownicy: 5')
  })
})

describe('other package managers', () => {
  it('pnpm installs the tarball', () => {
    const project = folder(FILES)
    const pnpm = pnpmIn(project)
    pnpm('add', tarball())
    expectToRun((file) => run(project, 'node', [file]))
    expect(pnpm('exec', 't18n', 'types')).to.include('Wrote')
  })

  it('Yarn 1 installs the tarball', () => {
    const project = folder(FILES)
    const yarn = yarn1In(project)
    yarn('add', `file:${tarball()}`)
    expectToRun((file) => run(project, 'node', [file]))
    expect(yarn('run', 't18n', 'types')).to.include('Wrote')
  })

  it("Yarn 4 installs the tarball, and runs it with Plug'n'Play", () => {
    const yarn = yarn4In(folder({ ...FILES, 'yarn.lock': '' }))
    yarn('add', `t18n@file:${tarball()}`)
    expectToRun((file) => yarn('node', file))
    expect(yarn('run', 't18n', 'types')).to.include('Wrote')
    expect(yarn('run', 't18n', 'check', './i18n', '--src', 'calls.mjs')).to.include('No findings')
  })

  it('Bun installs the tarball, and runs it', () => {
    const bun = bunIn(folder(FILES))
    bun('add', tarball())
    expectToRun(bun)
    expect(bun('--bun', 'run', 't18n', 'types')).to.include('Wrote')
  })

  it('npm installs a git URL', () => {
    const project = folder(FILES)
    run(project, 'npm', ['install', '--no-audit', '--prefer-offline', gitUrl])
    expectToRun((file) => run(project, 'node', [file]))
  })

  it('pnpm installs a git URL, after the step in docs/guides/deploying.md', () => {
    const step = blocksOf(read(root, 'docs/guides/deploying.md')).find(
      ({ file }) => file === 'pnpm-workspace.yaml',
    )
    const commit = run(root, 'git', ['rev-parse', 'HEAD'])
    const allowed = step.code.replace(/git\+\S+#COMMIT/, `${gitUrl}#${commit}`)
    const project = folder({ ...FILES, [step.file]: allowed })
    // pnpm keeps what it has built from a commit, which would hide a step that does not work.
    pnpmIn(project)('add', `${gitUrl}#${commit}`, '--store-dir', folder())
    expectToRun((file) => run(project, 'node', [file]))
  })
})
