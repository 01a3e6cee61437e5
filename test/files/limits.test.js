import { execFileSync } from 'node:child_process'
import { truncateSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { folder } from '../support/folders.js'
import { open, refusal } from './support.js'

const lines = (count, line) => Array.from({ length: count }, (_, at) => line(at)).join('\n')

describe('the limits of a file', () => {
  it('are met with a refusal under a heap of 256 MB @load', () => {
    const bomb = (use) =>
      `k0: &k0 {a: A}\n${lines(40, (at) => `k${at + 1}: &k${at + 1} ${use(`*k${at}`)}`)}`
    const cases = {
      'af.yml': ['', 'FILE_TOO_LARGE'],
      'be.yml': [bomb((alias) => `[${alias}, ${alias}]`), 'ALIAS_EXPANSION'],
      'cs.yml': [bomb((alias) => `{a: {<<: ${alias}}, b: {<<: ${alias}}}`), 'ALIAS_EXPANSION'],
      'da.yml': [`a: &a ${'x'.repeat(1e5)}\nb: [${'*a,'.repeat(1000)}]`, 'ALIAS_EXPANSION'],
      'de.yml': ['a: &a\n  b: *a', 'ALIAS_CYCLE'],
      'el.yml': ['a: &a\n  <<: *a', 'ALIAS_CYCLE'],
      'es.yml': [`a: ${'['.repeat(1e6)}`, 'NESTING_TOO_DEEP'],
      'et.yml': [`a:\n${'- '.repeat(1e6)}x`, 'NESTING_TOO_DEEP'],
      'fi.yml': [
        `k0: &k0 A\n${lines(200, (at) => `k${at + 1}: &k${at + 1} [*k${at}]`)}`,
        'NESTING_TOO_DEEP',
      ],
      'fr.yml': [`a: [${'x,'.repeat(1e6)}]`, 'FILE_TOO_LARGE'],
      'ga.yml': [`a: "${'x'.repeat(8e6)}"`, 'FILE_TOO_LARGE'],
      'gl.po': [`msgid "a"\nmsgstr "${'x'.repeat(8e6)}"`, 'FILE_TOO_LARGE'],
      'he.json': ['{"a":'.repeat(1e6), 'NESTING_TOO_DEEP'],
      'hu.json': [`{"a":[${'{},'.repeat(2e6)}]}`, 'FILE_TOO_LARGE'],
    }
    const dir = folder(
      Object.fromEntries(Object.entries(cases).map(([name, [text]]) => [name, text])),
    )
    truncateSync(join(dir, 'af.yml'), 2 ** 30)
    const program = `
      import { FileLoader } from 't18n'
      const loader = new FileLoader(process.argv[1])
      for (const locale of loader.available()) {
        try { loader.load(locale) } catch (error) { console.log(locale, error.code) }
      }`
    const flags = ['--max-old-space-size=256', '--input-type=module']
    const output = execFileSync(process.execPath, [...flags, '-e', program, dir], {
      encoding: 'utf8',
    })
    const expected = Object.entries(cases).map(([name, [, code]]) => `${name.slice(0, 2)} ${code}`)
    expect(output.trim().split('\n')).to.deep.equal(expected)
  })

  it('allow 100 levels and not 101', () => {
    const nested = {
      'en.yml': (depth) => `${lines(depth, (at) => `${' '.repeat(at)}a:`)} A`,
      'en.json': (depth) => `${'{"a":'.repeat(depth)}"A"${'}'.repeat(depth)}`,
    }
    for (const [name, text] of Object.entries(nested)) {
      expect(open({ [name]: text(100) }).t(Array(100).fill('a'))).to.equal('A')
      expect(refusal(name, text(101)).code).to.equal('NESTING_TOO_DEEP')
    }
  })

  it('allow 20,000 keys in one mapping, and still find a duplicate among them', () => {
    const { t, warnings } = open({
      'en.yml': `${lines(20_000, (at) => `k${at}: V${at}`)}\nk7: Again`,
    })
    expect([t.k19999(), t.k7()]).to.deep.equal(['V19999', 'Again'])
    expect(warnings.map(({ line }) => line)).to.deep.equal([20_001])
  })
})
