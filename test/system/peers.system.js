// The checkout has the newest Express 4, Express 5 and pg. This runs the same tests on the lowest.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { run } from '../support/commands.js'
import { root } from '../support/examples.js'
import { installTools } from '../support/package.js'

const { peerDependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
const env = { NODE_OPTIONS: `--import=${new URL('peers/lowest.js', import.meta.url)}` }

function versionOf(name) {
  const code = `
    import { createRequire } from 'node:module'
    const file = new URL(import.meta.resolve('${name}')).pathname
    console.log(createRequire(file)(file.replace(/(lib\\/)?index\\.js$/, 'package.json')).version)`
  return run(root, 'node', ['--input-type=module', '-e', code], env)
}

function expectToPass(...args) {
  const mocha = ['node_modules/mocha/bin/mocha.js', '--no-config', '--timeout', '120000']
  expect(run(root, 'node', [...mocha, ...args], env)).to.match(/^ *[1-9]\d* passing/m)
}

describe('the lowest version of each peer range', () => {
  before(() => installTools('peers-lowest'))

  it('is the one that these tests get', () => {
    expect(peerDependencies.express).to.equal(
      `^${versionOf('express4')} || ^${versionOf('express')}`,
    )
    expect(peerDependencies.pg).to.equal(`^${versionOf('pg')}`)
  })

  it('of Express passes the tests of the middleware', () =>
    expectToPass(
      'test/express/*.test.js',
      'test/web/prefetch.test.js',
      '--ignore',
      '**/types.test.js',
    ))

  it('of pg passes the tests on a PostgreSQL server', () => {
    // That one test is of the table's locks, and takes longer than all the others.
    expectToPass('test/system/postgres.system.js', '--invert', '--grep', '50,000 rows')
  })
})
