import { spawnSync } from 'node:child_process'
import { expect } from 'chai'
import { root } from '../support/examples.js'
import { folder } from '../support/folders.js'

const SOURCE = String.raw`import { WORD } from './word.js'
const linear = /^a+$/
const polynomial = /\s+$/
// The text has at most 64 characters.
const bounded = /\s+$/
const REPEATED = ['(', WORD.source, ')+'].join('')
const exponential = new RegExp(${'`^$'}{REPEATED}$${'`'})
const partlyKnown = (name) => new RegExp(name + '.*b')
const vague = /\s+$/ // This is short.
`

describe('scripts/redos.js', () => {
  it('fails on each pattern that is worse than linear and has no stated bound', () => {
    const project = folder({
      'packages/a/src/a.ts': SOURCE,
      'packages/a/src/word.ts': 'export const WORD = /a+/',
    })
    const { status, stdout } = spawnSync(process.execPath, ['scripts/redos.js', project], {
      cwd: root,
      encoding: 'utf8',
    })
    expect(status).to.equal(1)
    expect(stdout.match(/(?<=a\.ts:)\d+/g)).to.eql(['3', '7', '8', '9'])
    expect(stdout).to.include('/^(a+)+$/ is exponential')
  })
})
