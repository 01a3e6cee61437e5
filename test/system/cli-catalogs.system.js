// Runs the commands on copies of real catalogs in other libraries' syntaxes, from $T18N_CATALOGS.
import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { join, parse } from 'node:path'
import { expect } from 'chai'
import { po } from 'gettext-parser'
import { Catalog } from 't18n'
import { project } from '../cli/support.js'
import { run } from '../support/commands.js'
import { installedProject } from '../support/package.js'
import { tsc } from '../types/project.js'
import { typeErrors } from '../types/runner.js'
import { icuFacts, readTexts, VERDICTS, vueFacts } from './catalogs/reference.js'

if (!process.env.T18N_CATALOGS) throw new Error('Set T18N_CATALOGS to the folder of real catalogs.')

const CATALOGS = [
  { name: 'spliit', syntax: 'icu', source: 'en-US', library: 'next-intl', factsOf: icuFacts },
  { name: 'phanpy', syntax: 'icu', source: 'en', library: '@lingui/core', factsOf: icuFacts },
  { name: 'elk', syntax: 'vue', source: 'en', library: 'vue-i18n', factsOf: vueFacts },
]

/** A finding's key is quoted where it is more than a word. */
const pathOf = (id) => id.replace(/"(?:[^"\\]|\\.)*"/g, (quoted) => JSON.parse(quoted))

/** By extension, an editor that adds a `!` to the text of one unit. */
const EDITORS = {
  po(text, path) {
    const file = po.parse(text)
    const context = Object.keys(file.translations).find((id) => pathOf(id) === path)
    Object.values(file.translations[context])[0].msgstr[0] += '!'
    return po.compile(file)
  },
  xlf(text, path) {
    const unescaped = (id) =>
      id.replaceAll('&quot;', '"').replaceAll('&lt;', '<').replaceAll('&gt;', '>')
    const units = text.split('<trans-unit ')
    const at = units.findIndex(
      (unit) => pathOf(unescaped(/^id="([^"]*)|/.exec(unit)[1] ?? '')) === path,
    )
    return units.with(at, units[at].replace('</target>', '!</target>')).join('<trans-unit ')
  },
}

for (const { name, syntax, source, library, factsOf } of CATALOGS) {
  describe(`the CLI on ${name}`, function () {
    this.timeout(180_000)
    const dir = join(process.env.T18N_CATALOGS, name, 'i18n')
    const files = new Map(readdirSync(dir).map((file) => [parse(file).name, file]))
    const textsIn = (folder, code) => readTexts(join(folder, files.get(code)), code === source)
    const texts = new Map([...files.keys()].map((code) => [code, textsIn(dir, code)]))
    const originals = texts.get(source)

    function copy() {
      const config = `export default ${JSON.stringify({ syntax, defaultLocale: source })}`
      const contents = [...files.values()].map((file) => [
        `i18n/${file}`,
        readFileSync(join(dir, file)),
      ])
      return project({ 't18n.config.js': config, ...Object.fromEntries(contents) })
    }

    it("gives only findings that the library's own parser bears out, and misses none", async () => {
      const { findings } = await copy().report()
      const stateOf = (locale, path) => {
        const parent = texts.get(locale.split('-')[0])
        const [own, original] = [texts.get(locale).get(path), originals.get(path)]
        const facts = (text) => (text === undefined ? undefined : factsOf(text))
        return {
          locale,
          text: own,
          inherited: parent?.get(path),
          own: facts(own),
          original: facts(original),
        }
      }
      const untrue = findings.filter(
        ({ code, locale, key, message }) =>
          !VERDICTS[code]?.(stateOf(locale, pathOf(key)), message),
      )
      expect(untrue).to.eql([])
      expect(findings.length).to.be.above(400)

      const reported = new Set(
        findings.map(({ code, locale, key }) => `${code} ${locale} ${pathOf(key)}`),
      )
      const missed = []
      for (const [locale, own] of texts) {
        for (const path of new Set([...originals.keys(), ...own.keys()])) {
          const state = stateOf(locale, path)
          for (const code of [
            'MISSING_KEY',
            'EXTRA_KEY',
            'UNKNOWN_PLACEHOLDER',
            'UNUSED_PLURAL_FORM',
          ]) {
            const finding = `${code} ${locale} ${path}`
            if (VERDICTS[code](state, '') && !reported.has(finding)) missed.push(finding)
          }
        }
      }
      expect(missed).to.eql([])
    })

    it('generates types that take a right call of every message, and no wrong one', async () => {
      const work = copy()
      await work.run('types')
      const lines = ["import { t } from 't18n'"]
      for (const [path, text] of originals) {
        // A PO entry is also reached by its context, and then may take the names of its namesakes.
        if (originals.contexts.has(path)) continue
        const { names, isCounted } = factsOf(text)
        const values = Object.fromEntries(
          [...names, ...(isCounted ? ['count'] : [])].map((each) => [each, 2]),
        )
        if (isCounted) delete values.n
        const call = (given) =>
          `t(${JSON.stringify(path)}${given ? `, ${JSON.stringify(given)}` : ''})`
        const [first] = Object.keys(values)
        const { [first]: _, ...others } = values
        lines.push(call(first && values), '// @ts-expect-error', call({ ...others, wrong: 2 }))
      }
      work.write('calls.ts', lines.join('\n'))
      expect(lines.length).to.be.above(1000)
      expect(typeErrors(work.dir, tsc, ['t18n.d.ts', 'calls.ts'])).to.equal('')
    })

    for (const [extension, edit] of Object.entries(EDITORS)) {
      it(`changes no byte through .${extension}, and then only the message that was edited`, async () => {
        const work = copy()
        const before = work.snapshot()
        const imported = async () => {
          const { status, stdout, stderr } = await work.run('import', 'i18n', 'out')
          expect(status, stdout + stderr).to.equal(0)
          const { 't18n.lock': _, ...after } = work.snapshot()
          return after
        }
        await work.run('export', '--format', extension === 'po' ? 'po' : 'xliff', '--out', 'out')
        expect(await imported()).to.eql(before)

        const [code, out] = ['fr-FR', `out/fr-FR.${extension}`]
        const weight = ([, each]) => factsOf(each).names.size + 10 * factsOf(each).plurals.length
        const known = [...texts.get(code)].filter(([key]) => originals.has(key))
        const [path, text] = known.reduce((most, each) =>
          weight(each) > weight(most) ? each : most,
        )
        work.write(out, edit(work.read(out), path))
        const after = await imported()
        const file = files.get(code)
        expect({ ...after, [file]: '' }).to.eql({ ...before, [file]: '' })
        expect([...textsIn(join(work.dir, 'i18n'), code)]).to.eql([
          ...new Map(texts.get(code)).set(path, `${text}!`),
        ])
        const [old, now] = [before, after].map((each) => each[file].split('\n'))
        const first = old.findIndex((line, at) => line !== now[at])
        const rest = old.length - first - 1
        expect(now.slice(-rest)).to.eql(old.slice(-rest))
      })
    }

    it('writes a pseudo-locale that parses, with the same arguments and tags', async () => {
      const work = copy()
      expect((await work.run('pseudo')).status).to.equal(0)
      const file = readdirSync(join(work.dir, 'i18n')).find((each) => each.includes('XA'))
      const pseudo = readTexts(join(work.dir, 'i18n', file))
      const code = (text) => {
        const { names, tags, plurals } = factsOf(text)
        return [names, tags, plurals.map(({ keys }) => keys)]
      }
      expect([...pseudo].map(([path, text]) => [path, code(text)])).to.eql(
        [...originals].map(([path, text]) => [path, code(text)]),
      )
    })

    it('serves a new user of the packed package, from init on', () => {
      const app = installedProject()
      cpSync(dir, join(app, 'locales'), { recursive: true })
      run(app, 'chmod', ['-R', 'u+w', 'locales'])
      run(app, 'npm', ['pkg', 'set', `dependencies[${library}]=*`])
      const t18n = (...args) => run(app, join(app, 'node_modules/.bin/t18n'), args)
      expect(t18n('init')).to.include(`The syntax is ${syntax}`).and.to.include(`to be ${source}.`)
      t18n('types', '--check')
      t18n('check', '--fail-on', 'error')
      const read = () =>
        new Catalog(join(app, 'locales'), { syntax, defaultLocale: source }).i18n('de-DE').t.$data()
      const before = read()
      t18n('normalize')
      t18n('lock')
      t18n('export', '--locale', 'de-DE,uk', '--missing', '--format', 'xliff')
      t18n('import', 't18n-export')
      t18n('pseudo')
      expect(read()).to.eql(before)
      expect(typeErrors(app, tsc, ['t18n.d.ts'])).to.equal('')
    })
  })
}
