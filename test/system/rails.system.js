// The syntax `rails`, against Ruby's i18n gem.
import { execFileSync } from 'node:child_process'
import { expect } from 'chai'
import { Catalog, FileLoader } from 't18n'
import { folder } from '../support/folders.js'

const RUBY = `
  require 'i18n'
  require 'json'
  I18n.load_path = Dir[File.join(ARGV[0], '*.yml')]
  calls = JSON.parse(STDIN.read, symbolize_names: true)
  puts JSON.generate(calls.map { |locale, key, values| I18n.t(key, locale: locale, raise: true, **values) })`

/** @param calls Each is a locale, a key and named arguments. */
function expectSameAsRuby(files, calls) {
  const dir = folder(files)
  const input = JSON.stringify(calls)
  const theirs = JSON.parse(execFileSync('ruby', ['-Ku', '-e', RUBY, dir], { input }))
  const catalog = new Catalog(new FileLoader(dir, { syntax: 'rails' }), { onWarning: expect.fail })
  for (const [index, [locale, key, values]] of calls.entries()) {
    const label = `${locale} ${key} ${JSON.stringify(values)}`
    expect(catalog.i18n(locale).t(key, values), label).to.equal(theirs[index])
  }
}

describe("the syntax rails equals Ruby's i18n", function () {
  this.timeout(60_000)

  it('for placeholders, plurals, links and files with several locales', () => {
    const messages = (word) => `
  hi: "${word} %{name}, %{count}: 100%% %%{name} %1 {{name}} {name} % d %{ name }"
  cats: { zero: No ${word}, one: One ${word}, other: "%{count} ${word}s" }
  user: { name: "${word} %{name}" }
  link: :user.name
  chain: :link
  plural: :cats
  branch: :user
  quoted: ":user.name"
  spelled: :"user.name"`
    const keys = ['hi', 'cats', 'link', 'chain', 'plural', 'quoted', 'spelled']
    const calls = ['en', 'de'].flatMap((locale) =>
      keys.flatMap((key) =>
        [0, 1, 2, 1200, 1.5].map((count) => [locale, key, { name: '<Ann>', count }]),
      ),
    )
    calls.push(['de', 'branch.name', { name: 'Ann' }])
    expectSameAsRuby({ 'all.yml': `en:${messages('cat')}\nde:${messages('Katze')}` }, calls)
  })

  it('for the formats of sprintf', () => {
    const numbers = [0, 1, 2.5, 3.5, 0.125, 1.005, 42, 255, 1234.5, 0.00001234, 123456789, 1e21]
    const signed = [...numbers, -1.5, -42]
    const groups = [
      [signed, 'f .2f .0f .f 8.3f -8.1f 08.2f +.1f e .2E g .3g G'],
      [signed.filter((number) => number < 1e21), 'd i 5d -5d 05d +d .3d'],
      [[0, 1, 42, 255], 'x #x #X 04x o #o b #b 08b'],
      [['Ann', 'żółć', 42], 's 6s -6s .2s p'],
      [[65, 'A'], 'c'],
    ].flatMap(([values, formats]) => formats.split(' ').map((format) => [format, values]))
    const lines = groups.map(([format], index) => `  m${index}: "[%<v>${format}]"`)
    const calls = groups.flatMap(([, values], index) =>
      values.map((v) => ['de', `m${index}`, { v }]),
    )
    expectSameAsRuby({ 'de.yml': `de:\n${lines.join('\n')}` }, calls)
  })
})
