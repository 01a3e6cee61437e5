// A parsed placeholder takes a hundred times the memory of its text.
import { execFileSync } from 'node:child_process'
import { expect } from 'chai'
import { open, po, refusal } from './support.js'

const PLACEHOLDERS = { t18n: '%{a}', icu: '{a}', i18next: '{{a}}', rails: '%{a}', vue: '{a}' }
const tenTimes = (write) => Array.from({ length: 10 }, (_, at) => write(`k${at}`)).join('\n')

describe('a text of a million placeholders @load', () => {
  it('refuses a JSON file as it does a YAML file, under every syntax', () => {
    const { message } = refusal('en.yml', `a: "${'{a} '.repeat(1e6)}"`)
    for (const [syntax, placeholder] of Object.entries(PLACEHOLDERS)) {
      const files = { 'en.json': `{\n  "a": "${`${placeholder} `.repeat(1e6)}"\n}` }
      expect(() => open(files, { syntax }))
        .to.throw(message.slice(message.indexOf('This text')))
        .that.includes({ code: 'FILE_TOO_LARGE', line: 2 })
    }
  })

  it('refuses a file of your own format', () => {
    const formats = { txt: (text) => ({ a: text }) }
    expect(() => open({ 'en.txt': '%1'.repeat(1e6) }, { formats })).to.throw('longer than')
  })

  it('is not the sum of many texts, since each is parsed only when it is used', () => {
    const text = '%1'.repeat(60_000)
    const files = {
      'en.yml': tenTimes((key) => `${key}: "${text}"`),
      'en.json': `{${tenTimes((key) => `"${key}": "${text}",`)}}`,
      'en.po': po(tenTimes((key) => `msgid "${key}"\nmsgstr "${text}"\n`)),
    }
    for (const [name, content] of Object.entries(files)) {
      expect(open({ [name]: content }).t.k9('a'), name).to.have.length(60_000)
    }
  })

  it('falls back with a warning from any other loader, under a heap of 256 MB', () => {
    const program = `
      import { I18n, MemoryLoader, Typed } from 't18n'
      for (const [syntax, placeholder] of Object.entries(${JSON.stringify(PLACEHOLDERS)})) {
        const text = (placeholder + ' ').repeat(1e6)
        const loader = new MemoryLoader({
          en: { a: 'A', b: 'B', c: 'C' },
          de: { a: text, b: new Typed('markdown', text), c: '{n, plural, other {' + '#'.repeat(1e6) + '}}' },
        })
        const codes = []
        const { t } = new I18n('de', loader, { syntax, onWarning: ({ code }) => codes.push(code) })
        console.log(t.a(), t.b(), t.c(), ...codes)
      }`
    const flags = ['--max-old-space-size=256', '--input-type=module']
    const output = execFileSync(process.execPath, [...flags, '-e', program], { encoding: 'utf8' })
    expect(output).to.equal(`A B C${' INVALID_MESSAGE'.repeat(3)}\n`.repeat(5))
  })
})

describe('a long text with few placeholders', () => {
  it('loads whole from JSON', () => {
    const words = 'word '.repeat(400_000)
    const { t } = open({ 'en.json': JSON.stringify({ a: `${words}{name}` }) }, { syntax: 'icu' })
    expect(t.a({ name: 'Ann' }) === `${words}Ann`).to.equal(true)
  })
})
