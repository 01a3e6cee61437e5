import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect } from 'chai'
import { blocksOf, createProject, root, runExamples } from './support/examples.js'

const manual = readdirSync(join(root, 'docs'), { recursive: true }).sort()
const pages = ['README.md', ...manual.map((name) => `docs/${name}`)]

const read = (page) => readFileSync(join(root, page), 'utf8')
const proseOf = (page) => read(page).replace(/^```.*?^```$/gms, '')

/** As GitHub names the headings. */
const anchorsOf = (page) =>
  Array.from(proseOf(page).matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-'),
  )

function linksOf(page) {
  const prose = proseOf(page).replace(/`[^`\n]*`/g, '')
  return Array.from(prose.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g), ([, path, anchor]) => ({
    file: path ? join(dirname(page), path) : page,
    anchor,
  }))
}

describe('the docs', function () {
  this.timeout(120_000)

  for (const page of pages.filter((name) => name.endsWith('.md'))) {
    it(`${page}: examples run, and links lead to files and headings`, () => {
      runExamples(read(page))
      for (const { file, anchor } of linksOf(page)) {
        expect(existsSync(join(root, file)), file).to.equal(true)
        if (anchor) expect(anchorsOf(file), file).to.include(anchor)
      }
    })
  }

  it('can all be found from the two lists of pages', () => {
    const lists = ['docs/README.md', 'docs/moving/README.md']
    const listed = [
      'README.md',
      'docs/README.md',
      ...lists.flatMap(linksOf).map(({ file }) => file),
    ]
    expect(listed).to.include.members(pages.filter((name) => name.endsWith('.md')))
  })

  it("take an app to another language by the README's three commands", () => {
    const blocks = blocksOf(read('README.md'))
    const lines = blocks
      .find(({ language }) => language === 'diff')
      .code.trimEnd()
      .split('\n')
    const without = (sign) =>
      lines
        .filter((line) => line[0] !== sign)
        .map((line) => `${line.slice(1)}\n`)
        .join('')
    const dir = createProject()
    const run = (command) => runExamples(`\`\`\`console\n$ ${command}\n…\n\`\`\``, dir)
    const [init, extract, translate] = blocks
      .find(({ code }) => code.includes('t18n extract'))
      .code.split('\n')
    const text = (name) => readFileSync(join(dir, name), 'utf8')

    writeFileSync(
      join(dir, 'package.json'),
      '{ "type": "module", "dependencies": { "react": "19", "vite": "8" } }',
    )
    runExamples(`\`\`\`tsx src/Cart.tsx\n${without('+')}\`\`\``, dir)
    run(init)
    run(extract)
    expect(text('src/Cart.tsx')).to.equal(without('-'))

    const engine =
      "translate: { engine: async ({ texts }) => texts.map((text) => text.replace('item', 'Artikel')) },"
    writeFileSync(
      join(dir, 't18n.config.js'),
      text('t18n.config.js').replace('default {', `$& ${engine}`),
    )
    run(translate)
    expect(text('i18n/pl.yml')).to.match(/few: .*%\{count\} Artikel/)
  })

  it('fail on an example that is wrong', () => {
    expect(() => runExamples('```js\n1 + 1 // => 3\n```')).to.throw()
    expect(() => runExamples('```console\n$ echo a\nb\n```')).to.throw()
  })
})
