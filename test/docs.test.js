import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect } from 'chai'
import { root, runExamples } from './support/examples.js'

const manual = readdirSync(join(root, 'docs'), { recursive: true }).sort()
const pages = ['README.md', ...manual.map((name) => `docs/${name}`)]

describe('the docs', function () {
  this.timeout(120_000)

  for (const page of pages.filter((name) => name.endsWith('.md'))) {
    it(`${page}: examples run, and links lead to files`, () => {
      const markdown = readFileSync(join(root, page), 'utf8')
      runExamples(markdown)
      const prose = markdown.replace(/^```.*?^```$/gms, '').replace(/`[^`\n]*`/g, '')
      for (const [, target] of prose.matchAll(/\]\((?!https?:|#)([^)#]+)/g)) {
        expect(existsSync(join(root, dirname(page), target)), target).to.equal(true)
      }
    })
  }

  it('fail on an example that is wrong', () => {
    expect(() => runExamples('```js\n1 + 1 // => 3\n```')).to.throw()
    expect(() => runExamples('```console\n$ echo a\nb\n```')).to.throw()
  })
})
