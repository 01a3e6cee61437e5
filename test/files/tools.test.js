import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { expect } from 'chai'
import { CatalogFolder, decodeFile, encodeFile, parseYaml } from '../../entries/internal.js'
import { folder } from '../support/folders.js'
import { codes, po } from './support.js'

function contents(name, text) {
  const files = new CatalogFolder(folder({ [name]: text }))
  return files.read(files.list()[0])
}

const lineAndColumn = ({ line, column }) => `${line}:${column}`

describe('the file readers, for tools', () => {
  it('list each file with its place and format', () => {
    const dir = folder({ 'en_us/gui/Page.YAML': '', 'config.yml': '' })
    const name = 'en_us/gui/Page.YAML'
    expect(new CatalogFolder(dir).list()).to.deep.equal([
      { path: join(dir, name), name, locale: 'en-US', namespace: ['gui', 'Page'], format: 'yaml' },
    ])
  })

  it('find a key in YAML, below a root key, or else its nearest parent', () => {
    const { rootKey, namespace, locate } = contents(
      'en/x.yml',
      'EN:\n  a: !!pl\n    1: A\n  b: [x, y]',
    )
    expect([rootKey, namespace]).to.deep.equal(['EN', []])
    const found = [
      ['a', '1'],
      ['b', '1'],
      ['a', 'nope'],
    ]
      .map(locate)
      .map(lineAndColumn)
    expect(found).to.deep.equal(['3:5', '4:10', '2:3'])
  })

  it('find a key in JSON, and tell which keys are plural forms', () => {
    const { locate, pluralForms } = contents(
      'en.json',
      '{"en": {"a": {\n"n_one": "1",\n "n_other": "2"}}}',
    )
    expect(
      [
        ['a', 'n'],
        ['a', 'n_other'],
      ]
        .map(locate)
        .map(lineAndColumn),
    ).to.deep.equal(['2:1', '3:2'])
    expect(pluralForms).to.deep.equal([
      ['a', 'n_one'],
      ['a', 'n_other'],
    ])
  })

  it('find an entry in PO', () => {
    const { locate } = contents(
      'en.po',
      po('msgid "a"\nmsgstr "A"\nmsgctxt "c"\nmsgid "a"\nmsgstr "B"'),
    )
    expect([['a'], ['c', 'a'], ['a', 'c']].map((path) => locate(path).line)).to.deep.equal([
      6, 8, 8,
    ])
  })

  it('doubt text that a comment cuts short, and no other comment', () => {
    const text =
      'a: Order #5 sent\nb: Fine # note\nc: "Order #5" #x\nd: #1 choice\n#e: E\nf: |\n  g #h\ni:\n  #j: J\n'
    const { warnings, doubts } = contents('en.yml', text)
    expect(warnings).to.deep.equal([])
    expect(doubts().map(lineAndColumn)).to.deep.equal(['1:10', '4:4'])
    expect(doubts()[0].message).to.include('"#5 sent"')
  })

  it('give a YAML document that can be written out again', () => {
    const { document, warnings } = parseYaml('# Note\na: &x !!pl\n  n: %1 cats\nb: 007\n')
    expect(codes(warnings)).to.deep.equal(['UNQUOTED_TEXT'])
    expect(String(document)).to.equal('# Note\na: &x !!pl\n  n: "%1 cats"\nb: 007\n')
  })

  it('save text again as it was saved', () => {
    const bytes = Buffer.from('\uFEFFa: ä\r\nb: B\r\n', 'utf16le').swap16()
    const decoded = decodeFile(join(folder({ 'en.yml': bytes }), 'en.yml'))
    expect(decoded).to.deep.equal({
      text: 'a: ä\nb: B\n',
      encoding: 'utf-16be',
      bom: true,
      lineEnd: '\r\n',
    })
    expect(encodeFile(decoded.text, decoded)).to.deep.equal(bytes)
  })
})

describe('starting up', () => {
  it('loads no parser until a file needs it, and lists a plain folder without Intl', () => {
    const program = `
      const { FileLoader } = require('t18n')
      const parsers = () => ['yaml', 'jsonc-parser', 'gettext-parser'].filter((name) => Object.keys(require.cache).some((path) => path.split(/[\\\\/]/).includes(name)))
      delete globalThis.Intl
      const loader = new FileLoader(process.argv[1])
      console.log(loader.available().join(), parsers())
      loader.load('en')
      console.log(parsers())`
    const names = ['en.yml', 'en/ui.yml', 'de/ui.json', 'pt_BR.po', 'sr-latn.yml', 'config.yml']
    const dir = folder(Object.fromEntries(names.map((name) => [name, ''])))
    const args = ['--input-type=commonjs', '-e', program, dir]
    expect(execFileSync(process.execPath, args, { encoding: 'utf8' })).to.equal(
      "de,en,pt-BR,sr-Latn []\n[ 'yaml' ]\n",
    )
  })
})
