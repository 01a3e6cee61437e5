// Real catalogs, against the libraries that they were written for.
import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join, parse } from 'node:path'
import { pathToFileURL } from 'node:url'
import { createCoreContext, translate } from '@intlify/core'
import { setupI18n } from '@lingui/core'
import { compileMessageOrThrow } from '@lingui/message-utils/compileMessage'
import { expect } from 'chai'
import { po } from 'gettext-parser'
import { Catalog, FileLoader } from 't18n'
import { fromBundle } from 't18n/client'
import { advanced, pipes } from 't18n/client/extras'
import { browser } from '../compile/support/browser-runtime.js'
import { root } from '../support/examples.js'
import { folder } from '../support/folders.js'
import { formatJs } from '../syntaxes/support.js'

/** Enough for each plural form of these languages. */
const COUNTS = [0, 1, 2, 3, 5, 11, 21, 22, 100, 1234, 1_000_000]

function* textsOf(tree, keys = []) {
  for (const [key, value] of Object.entries(tree)) {
    if (typeof value === 'string') yield [[...keys, key].join('.'), value]
    else yield* textsOf(value, [...keys, key])
  }
}

/** Named arguments for an ICU text: each count, and each form of its selects. */
function valuesFor(text) {
  const names = Array.from(text.matchAll(/\{\s*([^\s{},]+)\s*(?:,\s*(\w+))?/g))
  const words = Array.from(text.matchAll(/(\w+)\s*\{/g), ([, word]) => word)
  const choices = [...words, 'unheard', undefined]
  const rounds = names.length ? Math.max(COUNTS.length, choices.length) : 1
  return Array.from({ length: rounds }, (_, round) => {
    const count = COUNTS[round % COUNTS.length]
    const values = {}
    for (const [, name, type] of names) {
      if (type === 'select') values[name] = choices[round % choices.length]
      else if (type) values[name] = count
      else values[name] ??= round % 2 ? count : `<${name}>`
    }
    return values
  })
}

/** vue-i18n's calls in which a name and a number disagree, or that end in options. */
const waysToCount = (named) => [
  [{ ...named, n: '1K', count: '1K' }, 1],
  [{ ...named, count: 5 }, 1],
  [named, { plural: 2 }],
  [1, { named }],
]

// Each gives a file's calls: the key, t18n's arguments, and a function for the library's own text.
const REFERENCES = {
  *spliit(file, locale) {
    for (const [key, text] of textsOf(JSON.parse(readFileSync(file, 'utf8')))) {
      for (const values of valuesFor(text)) {
        yield [key, [values], () => formatJs(text, locale, values)]
      }
    }
  },

  *phanpy(file, locale) {
    const i18n = setupI18n({ locale, messages: { [locale]: {} } })
    const entries = Object.values(po.parse(readFileSync(file)).translations).flatMap(Object.values)
    for (const { msgid, msgctxt: context, msgstr } of entries) {
      const text = msgstr[0] || (locale === 'en' && msgid)
      if (!msgid || !text) continue
      for (const values of valuesFor(text)) {
        const expected = () => {
          i18n.load(locale, { text: compileMessageOrThrow(text) })
          return i18n._('text', values)
        }
        yield [msgid, [{ ...values, context }], expected]
      }
    }
  },

  *elk(file, locale) {
    const messages = JSON.parse(readFileSync(file, 'utf8'))
    const context = createCoreContext({
      locale,
      messages: { [locale]: messages },
      warnHtmlMessage: false,
    })
    for (const [key, text] of textsOf(messages)) {
      const names = Array.from(text.matchAll(/\{\s*([a-z_]\w*)/gi), ([, name]) => name)
      const others = names.filter((name) => name !== 'n' && name !== 'count')
      const named = Object.fromEntries(others.map((name) => [name, `<${name}>`]))
      const values = /\{\d/.test(text) ? ['<a>', 1234, '<c>'] : named
      yield [key, [values], () => translate(context, key, structuredClone(values))]
      for (const count of /[{|]/.test(text) ? COUNTS : []) {
        yield [key, [values, count], () => translate(context, key, structuredClone(values), count)]
      }
      for (const args of text.includes('|') && values === named ? waysToCount(named) : []) {
        yield [key, args, () => translate(context, key, ...args)]
      }
    }
  },
}

describe('a real catalog', function () {
  this.timeout(120_000)

  for (const [name, syntax, defaultLocale] of [
    ['spliit', 'icu', 'en-US'],
    ['phanpy', 'icu', 'en'],
    ['elk', 'vue', 'en'],
  ]) {
    const dir = () => join(process.env.T18N_CATALOGS, name, 'i18n')

    it(`${name} reads as in its own library, on a server, compiled and in a bundle`, async () => {
      const project = folder({
        'package.json': '{ "type": "module" }',
        't18n.config.js': `export default ${JSON.stringify({ dir: dir(), syntax, defaultLocale })}`,
      })
      const command = [join(root, 'entries/bin.js'), 'compile', '--out', 'compiled']
      execFileSync(process.execPath, command, { cwd: project, stdio: 'pipe' })
      const compiled = await import(pathToFileURL(join(project, 'compiled/index.js')))
      const page = new browser.Catalog(compiled.default)
      const warnings = []
      const onWarning = (warning) => warnings.push(warning)
      const server = new Catalog(dir(), { syntax, defaultLocale, onWarning })

      const differences = new Map()
      let compared = 0
      for (const file of readdirSync(dir())) {
        const locale = parse(file).name
        const readers = [server.i18n(locale), await page.load(locale)]
        readers.push(
          fromBundle(JSON.parse(JSON.stringify(readers[0].bundle())), { advanced, pipes }),
        )
        for (const [key, args, reference] of REFERENCES[name](join(dir(), file), locale)) {
          const texts = readers.map(({ t }) => t(key, ...args))
          const expected = reference()
          compared++
          if (texts.some((text) => text !== expected)) {
            differences.set(`${locale} ${key}`, { args, expected, texts })
          }
        }
      }
      expect(Object.fromEntries(differences)).to.eql({})
      expect(compared).to.be.above(3000)
      expect(warnings).to.eql([])
    })

    it(`${name} gets one warning without the option`, () => {
      const warnings = []
      new FileLoader(dir()).load(defaultLocale, (warning) => warnings.push(warning))
      expect(warnings.map(({ code }) => code)).to.eql(['FOREIGN_SYNTAX'])
      expect(warnings[0].message).to.include(`syntax: '${syntax}'`)
    })
  }

  it('gets no such warning if it reads rightly as it is', () => {
    const codes = new Set()
    const corpus = process.env.T18N_CORPUS
    const names = readdirSync(corpus, { recursive: true }).filter((name) =>
      /\.(ya?ml|json|po)$/.test(name),
    )
    for (const name of names) {
      const loader = new FileLoader(
        folder({ [`en${parse(name).ext}`]: readFileSync(join(corpus, name)) }),
      )
      try {
        loader.load('en', ({ code }) => codes.add(code))
      } catch (error) {
        codes.add(error.code)
      }
    }
    expect(names.length).to.be.above(30)
    expect(codes).not.to.include('FOREIGN_SYNTAX')
  })
})
