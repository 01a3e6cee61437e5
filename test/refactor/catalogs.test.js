import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { po } from '../files/support.js'
import { changes, filesOf, outcome, project, refusal } from './support.js'

const syntax = (name) => ({ 't18n.config.js': `export default { syntax: '${name}' }\n` })

/** One English file after a rename. */
async function renamed(name, text, from, to, others = {}) {
  return (await changes({ [`i18n/${name}`]: text, ...others }, 'rename', from, to))[`i18n/${name}`]
}

describe('t18n rename in YAML', () => {
  const cases = {
    'changes just the key': [
      "a:\n  'x':   One # one\n  b: Two\n",
      'a.x',
      'a.no',
      "a:\n  'no':   One # one\n  b: Two\n",
    ],
    'adds no last line end, before or after a block': [
      'a:\n  k: |\n    One\n  x: X\n  z: |\n    Two',
      'a.x',
      'a.w',
      'a:\n  k: |\n    One\n  w: X\n  z: |\n    Two',
    ],
    'adds no quotes for a space in a reference': [
      'x: X\nz: See %{.x}\n',
      'x',
      '"x y"',
      'x y: X\nz: See %{.x y}\n',
    ],
    'moves comments and blocks with their key': [
      '# Head\n\na:\n  k: K\n  # Why\n  x: |  # how\n    One\n\n    Two\n  z: Z\nb:\n    c:\n        d: D\n',
      'a.x',
      'b.c.x',
      '# Head\n\na:\n  k: K\n  z: Z\nb:\n    c:\n        d: D\n        # Why\n        x: |  # how\n          One\n\n          Two\n',
    ],
    'drops a branch that it empties, and keeps its comments': [
      'b:\n  k: K\n\n# Old\na: # beside\n  x: X\n',
      'a.x',
      'b.x',
      'b:\n  k: K\n  # Old\n  # beside\n  x: X\n',
    ],
    'renames a branch along with its only key': [
      'a: # note\n  x: X\nb: B',
      'a.x',
      'c.w',
      'c: # note\n  w: X\nb: B',
    ],
    'turns a message into a branch': [
      'z: Z\ntitle: T\na: A\n',
      'title',
      'title.main',
      'z: Z\ntitle:\n  main: T\na: A\n',
    ],
    'turns a branch into its only message': [
      'z: Z\ntitle:\n  main: T\na: A\n',
      'title.main',
      'title',
      'z: Z\ntitle: T\na: A\n',
    ],
    'nests a branch in itself': [
      'a:\n  x: X\n  w: W\n',
      'a',
      'a.old',
      'a:\n  old:\n    x: X\n    w: W\n',
    ],
    'takes the place of a key with no value': [
      'a:\n  x: X\n  k: K\nb:\n',
      'a.x',
      'b.x',
      'a:\n  k: K\nb:\n  x: X\n',
    ],
    'moves out of braces': [
      'a: { k: K, x: "X, too" }\nb:\n  c: C\n',
      'a.x',
      'b.x',
      'a: { k: K }\nb:\n  c: C\n  x: "X, too"\n',
    ],
    'moves into braces': [
      'a: { k: K }\nb:\n  c: C\n  # Why\n  x: X, too\n',
      'b.x',
      'a.x',
      '# Why\na: { k: K, x: "X, too" }\nb:\n  c: C\n',
    ],
    'takes along the markup of its branch': [
      'a: !!markdown\n  k: K\n  x: "*X*"\nb: B\n',
      'a.x',
      'x',
      'a: !!markdown\n  k: K\nb: B\nx: !!markdown "*X*"\n',
    ],
    'keeps flat keys flat': [
      'a.x: X\na.w: W\nb.x: B\n',
      'a',
      'c.d',
      'c.d.x: X\nc.d.w: W\nb.x: B\n',
    ],
    'leaves an anchor on a key that is renamed': [
      'a: &a\n  x: X\nb: *a\n',
      'a',
      'c',
      'c: &a\n  x: X\nb: *a\n',
    ],
    'writes out an alias that shares the key': [
      'a: &a\n  x: X\nb: *a # same\n',
      'a.x',
      'a.w',
      'a: &a\n  w: X\nb: # same\n  x: X\n',
    ],
    'writes out a merge that the key comes from': [
      'a: &a\n  x: X\nb:\n  <<: *a\n  k: K\n',
      'b.x',
      'b.w',
      'a: &a\n  x: X\nb:\n  w: X\n  k: K\n',
    ],
    'leaves a merge that has nothing to do with the key': [
      'a: &a\n  x: X\nb:\n  <<: *a\n  k: K\n',
      'b.k',
      'b.w',
      'a: &a\n  x: X\nb:\n  <<: *a\n  w: K\n',
    ],
    'writes out an alias that would come before its anchor': [
      'a:\n  k: K\n  x: &x X\nb: *x\nc:\n  k: K\n',
      'a.x',
      'c.x',
      'a:\n  k: K\nb: X\nc:\n  k: K\n  x: &x X\n',
    ],
    'mends references, and keeps them as near as they were': [
      "a:\n  x: X\n  k: '%{.x|upper} and %{ .a.x }'\n",
      'a.x',
      'a.w',
      "a:\n  w: X\n  k: '%{.w|upper} and %{ .a.w }'\n",
    ],
    'mends a reference that loses its branch': [
      "a:\n  x: X\n  k: '%{.x}'\n",
      'a.k',
      'k',
      "a:\n  x: X\nk: '%{.a.x}'\n",
    ],
    'mends a reference that the new name would capture': [
      "a:\n  x: X\n  k: '%{.x}'\nb: B\n",
      'b',
      'x',
      "a:\n  x: X\n  k: '%{.a.x}'\nx: B\n",
    ],
  }
  for (const [title, [text, from, to, expected]] of Object.entries(cases)) {
    it(title, async () => expect(await renamed('en.yml', text, from, to)).to.equal(expected))
  }

  it('keeps the quotes of a text whose reference it spells anew', async () => {
    const text = (name) => `${name}:\n  größe: Size\nb: '@:{''${name}.größe''}'\n`
    expect(await renamed('en.yml', text('a'), 'a', 'c', syntax('vue'))).to.equal(text('c'))
  })

  it('keeps one locale of a file an alias of another', async () => {
    const text = 'en: &en\n  a: A\n  b: B\nen-GB:\n  <<: *en\n  b: Bee\n'
    expect(await renamed('all.yml', text, 'a', 'c', syntax('rails'))).to.equal(
      text.replace('a: A', 'c: A'),
    )
  })

  it("follows Rails' links, and the keys that are read through one", async () => {
    const files = {
      'i18n/en.yml': 'en:\n  a:\n    x: X\n  b: :a\n  c: :"a.x"\n',
      'src/a.js': 't.b.x()',
      ...syntax('rails'),
    }
    expect(await changes(files, 'rename', 'a.x', 'a.w', '--src', 'src')).to.eql({
      'i18n/en.yml': 'en:\n  a:\n    w: X\n  b: :a\n  c: :"a.w"\n',
      'src/a.js': 't.b.w()',
    })
    expect(await renamed('en.yml', files['i18n/en.yml'], 'a', 'd', syntax('rails'))).to.equal(
      'en:\n  d:\n    x: X\n  b: :d\n  c: :"d.x"\n',
    )
    expect(await refusal(files, 'rename', 'b.x', 'b.w')).to.include('through the link b')
  })
})

describe('t18n rename in JSON', () => {
  it('keeps commas and comments right', async () => {
    const text =
      '{\n\t"a": {\n\t\t"k": "K", // k\n\t\t/* why */\n\t\t"x": "X" // x\n\t},\n\t"b": {\n\t\t"c": "C",\n\t},\n}\n'
    expect(await renamed('en.json', text, 'a.x', 'b.x')).to.equal(
      '{\n\t"a": {\n\t\t"k": "K" // k\n\t},\n\t"b": {\n\t\t"c": "C",\n\t\t/* why */\n\t\t"x": "X", // x\n\t},\n}\n',
    )
    expect(
      await renamed('en.json', '{"a":{"x":"X","k":"K"},"b":{"c":"C"}}', 'a.x', 'b.x'),
    ).to.equal('{"a":{"k":"K"},"b":{"c":"C","x":"X"}}')
  })

  it("takes along each locale's own plural forms, and the contexts", async () => {
    const files = {
      'i18n/en.json':
        '{ "n_one": "1", "n_other": "{{count}}", "n_male_one": "a", "n_male_other": "b", "no": "$t(n, { \\"count\\": 2 })" }',
      'i18n/pl.json': '{ "n_one": "1", "n_few": "2", "n_many": "5", "n_other": null }',
      ...syntax('i18next'),
    }
    const result = await changes(files, 'rename', 'n', 'm')
    for (const name of ['i18n/en.json', 'i18n/pl.json'])
      expect(result[name]).to.equal(files[name].replace(/\bn(?=[_,])/g, 'm'))
    expect(await refusal(files, 'rename', 'n_one', 'x')).to.include('is a plural form of n')
  })

  it('leaves a key that only starts like the renamed one', async () => {
    const text = '{ "name": "Name", "name_hint": "Yours" }'
    expect(await renamed('en.json', text, 'name', 'title')).to.equal(text.replace('name', 'title'))
    const files = {
      'i18n/en.json': text,
      'src/a.js': "t('name'); t('name_hint')",
      ...syntax('i18next'),
    }
    expect((await changes(files, 'rename', 'name', 'title', '--src', 'src'))['src/a.js']).to.equal(
      "t('title'); t('name_hint')",
    )
  })
})

describe('t18n rename in PO files', () => {
  it('keeps the text of a source whose msgid was its text', async () => {
    const entry = (id, text) =>
      po(`#: a.py:1\nmsgid "${id}"\nmsgstr "${text}"\n\nmsgid "Go on"\nmsgstr ""`)
    const work = project({
      'i18n/en.po': entry('Log in', ''),
      'i18n/de.po': entry('Log in', 'Anmelden'),
      'src/a.js': "t('Log in')",
    })
    const before = filesOf(work)
    await work.run('rename', 'Log in', "Let's go", '--src', 'src')
    expect(filesOf(work)).to.eql({
      'i18n/en.po': entry("Let's go", 'Log in'),
      'i18n/de.po': entry("Let's go", 'Anmelden'),
      'src/a.js': "t('Let\\'s go')",
    })
    await work.run('rename', "Let's go", 'Log in', '--src', 'src')
    expect(filesOf(work)).to.eql(before)
  })

  it('leaves the space around a field', async () => {
    const entry = (context, id) => ` msgctxt "${context}" \n msgid "${id}"\t\nmsgstr "Text" \n`
    const text = await renamed('en.po', entry('a', 'x'), 'a.x', 'b.y')
    expect(text).to.equal(entry('b', 'y'))
  })

  it('renames a msgid in each of its contexts, also where it is not translated', async () => {
    const entries = (id, text) =>
      po(`msgid "${id}"\nmsgstr "${text}"\n\nmsgctxt "menu"\nmsgid "${id}"\nmsgstr "${text}"`)
    const files = { 'i18n/en.po': entries('open', 'Open'), 'i18n/de.po': entries('open', '') }
    expect(await changes(files, 'rename', 'open', 'show')).to.eql({
      'i18n/en.po': entries('show', 'Open'),
      'i18n/de.po': entries('show', ''),
    })
    const { stdout } = await outcome(
      { ...files, 'src/a.js': "t('open', { context: 'menu' })" },
      'rename',
      'menu',
      'bar',
      '--src',
      'src',
    )
    expect(stdout).to.include('src/a.js:1:1: This call may choose menu.open by its context.')
  })

  it('takes an entry out of its context, unless one that is not translated has that name', async () => {
    const text = po('msgctxt "menu"\nmsgid "open"\nmsgstr "Open"')
    expect(await renamed('en.po', text, 'menu.open', 'open')).to.equal(
      text.replace('msgctxt "menu"\n', ''),
    )
    const files = { 'i18n/en.po': text, 'i18n/de.po': `${text}\nmsgid "show"\nmsgstr ""\n` }
    expect(await refusal(files, 'rename', 'menu.open', 'show')).to.include(
      'show is taken by an entry in de',
    )
  })

  it('says so when it writes a legacy charset back as UTF-8', async () => {
    const text = (id, charset) => po(`msgid "${id}"\nmsgstr "Größe"`, { charset })
    const work = project({
      'i18n/en.yml': 'size: Size\n',
      'i18n/de.po': Buffer.from(text('size', 'ISO-8859-1'), 'latin1'),
    })
    await work.run('rename', 'size', 'width')
    expect(work.read('i18n/de.po')).to.equal(text('width', 'UTF-8'))
  })
})

describe('t18n rename of a namespace', () => {
  const files = {
    'i18n/en/cart.yml': '# Cart\n\nsum: Sum\r\ntax: Tax\n',
    'i18n/en/shop.yml': 'name: Shop\n',
  }

  it('moves the file, byte for byte', async () => {
    expect(await changes(files, 'rename', 'cart', 'basket')).to.eql({
      'i18n/en/cart.yml': null,
      'i18n/en/basket.yml': files['i18n/en/cart.yml'],
    })
  })

  it('makes a file for a new one, and removes one that it empties', async () => {
    expect(await changes(files, 'rename', 'shop.name', 'site.title')).to.eql({
      'i18n/en/shop.yml': null,
      'i18n/en/site.yml': 'title: Shop\n',
    })
  })

  it('joins a file to the one that has its new branch', async () => {
    expect(await changes(files, 'rename', 'cart', 'shop.cart')).to.eql({
      'i18n/en/cart.yml': null,
      'i18n/en/shop.yml': 'cart:\n  # Cart\n  sum: Sum\n  tax: Tax\nname: Shop\n',
    })
  })

  it('saves a new file as its neighbour is saved', async () => {
    const saved = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')
    const work = project({ 'i18n/en/cart.yml': saved('sum: Sum\r\ntax: Tax\r\n') })
    await work.run('rename', 'cart.tax', 'law.tax')
    expect(readFileSync(join(work.dir, 'i18n/en/law.yml'))).to.eql(saved('tax: Tax\r\n'))
  })

  it('makes no file outside the folder, or that the loader would skip', async () => {
    for (const name of ['"../../x"', '"#x"']) {
      expect(await refusal(files, 'rename', 'cart', name)).to.include(
        'has no file name for the branch',
      )
    }
  })
})

describe('what t18n rename refuses', () => {
  const files = {
    'i18n/en.yml': 'a: A\nb:\n  c: C\nn: !!pl\n  one: x\n  other: y\n',
    'i18n/de.yml': 'a: A\nold: Alt\n',
  }
  const cases = [
    ['a', 'b.c', 'en.yml:3:3: error: b.c is taken in en'],
    ['a', 'b', 'b is taken by b.c in en'],
    ['b.c', 'a.c', 'a.c is taken by a in en'],
    ['a', 'old', 'old is taken in de'],
    ['b.cc', 'x', 'No translation file has b.cc. Did you mean b.c?'],
    ['n.one', 'x', 'n.one is a part of n'],
    ['a', 'x..y', 'A name needs a word'],
    ['a', '$get', '$get has a meaning of its own'],
    ['cancel', 'x', 'cancel is a base word'],
    ['a', 'a', 'has that name already'],
  ]
  for (const [from, to, message] of cases) {
    it(`${from} to ${to}`, async () =>
      expect(await refusal(files, 'rename', from, to)).to.include(message))
  }

  it('a folder with a file that cannot be read', async () => {
    expect(await refusal({ ...files, 'i18n/fr.yml': 'a: [' }, 'rename', 'a', 'x')).to.include(
      'i18n/fr.yml',
    )
  })

  it('a name that would change what a message shows', async () => {
    const rails = { 'i18n/en.yml': 'en:\n  a_html: <b>A</b>\n', ...syntax('rails') }
    expect(await refusal(rails, 'rename', 'a_html', 'a')).to.include('must end in _html too')
    expect(
      await refusal({ 'i18n/en.pot': po('msgid "Go"\nmsgstr ""') }, 'rename', 'Go', 'go'),
    ).to.include('the msgid is the text')
  })
})
