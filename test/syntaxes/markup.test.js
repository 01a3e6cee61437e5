import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect } from 'chai'
import { buildSync } from 'esbuild'
import fc from 'fast-check'
import { parseFragment } from 'parse5'
import { Typed } from 't18n'
import { root } from '../support/examples.js'
import { folder } from '../support/folders.js'
import { reading } from './support.js'

// No entry exports the parsers, so they are built from their source.
const outfile = join(folder(), 'syntaxes.mjs')
const contents = ['icu', 'i18next', 'rails', 'vue']
  .map((name) => `export { ${name}Syntax as ${name} } from './${name}/index.ts'`)
  .join('\n')
const resolveDir = join(root, 'packages/core/src/syntaxes')
buildSync({ stdin: { contents, resolveDir }, outfile, bundle: true, format: 'esm' })
const syntaxes = await import(pathToFileURL(outfile))

/** For each syntax, a variable, and pieces of its code. Their only capital is in a person's words. */
const CODE = {
  icu: [
    '{v}',
    '{n, plural, offset:1 =0 {W} other {W # W}}',
    '{v, select, a {W} other {W {n, number}}}',
    "''",
    "'{'",
  ],
  vue: ['{v}', 'W | W', "{'@'}", '@.lower:other ', '{0}'],
  i18next: ['{{v}}', '{{- v}}', '{{n, number(style: percent)}}', '$t(other, {"v": "(a)"})'],
  rails: ['%{v}', '%{n}', '%%'],
}
const DEBRIS = [...'{}#\'"<>|@:%$(),&; \nW', 'plural', '$t(', '&#39;', '<a b=', '</p>', '{{', '}}']
const GLOBAL = { filters: { on: ['global_escape_html'] } }
const HOSTILE = [
  ...['<script>go()</script>', 'x onerror=go() ', '" onerror="go()', "' onerror='go()", 'script'],
  ...['--><script>go()</script>', 'javascript:go()', '\tjava\nscript:go()', '{v}{{v}}%{v}<script>'],
]

const textOf = (pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 8 }).map((all) => all.join(''))

function expectHarmless(html) {
  const visit = ({ tagName, attrs = [], childNodes = [] }) => {
    expect(tagName, html).not.to.equal('script')
    for (const { name, value } of attrs) {
      expect(name, html).not.to.match(/^on/)
      if (/href|src/.test(name)) expect(value.replace(/\s/g, ''), html).not.to.match(/^javascript:/)
    }
    childNodes.forEach(visit)
  }
  visit(parseFragment(html))
}

for (const [name, code] of Object.entries(CODE)) {
  describe(`the syntax ${name}, under markup`, () => {
    const { split } = syntaxes[name]
    const wellFormed = textOf([...code.map((piece) => `${piece}W`), 'W', ' W '])

    it('splits any text into segments that are that text', () => {
      const property = fc.property(textOf([...code, ...DEBRIS]), fc.boolean(), (text, html) => {
        const segments = split(text, { html })
        expect(segments.map((segment) => segment.source ?? segment).join('')).to.equal(text)
      })
      fc.assert(property, { seed: 1, numRuns: 1000 })
    })

    it('gives all the words as words, and nothing else', () => {
      const property = fc.property(wellFormed, (text) => {
        for (const segment of split(text, { html: false })) {
          if (typeof segment === 'string') expect(segment).to.match(/^[W ]*$/)
          else expect(segment.source).not.to.include('W')
        }
      })
      fc.assert(property, { seed: 2, numRuns: 300 })
    })

    it('gives under global_escape_html what $html gives without it', () => {
      const property = fc.property(textOf([...code, ...code, ...DEBRIS]), (m) => {
        const [plain, escaped] = [{}, GLOBAL].map((options) =>
          reading(name, { m, other: 'o' }, options),
        )
        // A link's key ends at a tag in HTML alone.
        fc.pre(plain.t.m.$translated && !(name === 'vue' && /@.*:\S*[<>&"'\n]/s.test(m)))
        const given = { v: '<"a">', n: 3 }
        expect(escaped.t.m(given)).to.equal(plain.t.m.$html(given))
      })
      fc.assert(property, { seed: 3, numRuns: 300 })
    })

    it('keeps hostile arguments from becoming markup', () => {
      const [variable] = code
      const choice = { icu: `{n, plural, other {${variable}}}`, vue: `${variable} | ${variable}` }[
        name
      ]
      const templates = [
        ...['# X', '`X`', '[X](X "X")', '![X](X)', '<X>', '<img src=X>'].map((text) => [
          'markdown',
          text,
        ]),
        ...['<a href=X>', "<a href='X'>", '<img src="X" X>', 'a <b X', '<!-- X -->'].map((text) => [
          'html',
          text,
        ]),
        ['textile', '"X(X)":X'],
        [undefined, '<b>X</b> <img src="X">'],
      ]
      for (const [tag, template] of templates) {
        for (const filling of [variable, choice ?? code[1]]) {
          const text = template.replaceAll('X', filling)
          const { t, warnings } = reading(name, { m: tag ? new Typed(tag, text) : text }, GLOBAL)
          for (const v of HOSTILE) expectHarmless(t.m({ v, n: 2 }))
          expect(warnings, text).to.eql([])
        }
      }
    })

    it('takes a long run of half-open code in its stride', () => {
      for (const piece of [...DEBRIS, '{a,', "'{", '<a ', "{'", '@.a', '%<a', '$t("']) {
        expect(reading(name, { m: piece.repeat(20_000) }).t.m.$html()).to.be.a('string')
      }
    })
  })
}

describe('ICU in Markdown', () => {
  it('keeps apostrophes, counts and quoted text', () => {
    const m = new Typed('markdown', "{n, plural, other {It's **#** '<b>'}} '{open")
    expect(reading('icu', { m }).t.m(2)).to.equal(
      '<p>It&#39;s <strong>2</strong> &lt;b&gt; {open</p>',
    )
  })
})
