import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { Catalog } from 't18n'
import * as extras from 't18n/client/extras'
import { clientOf } from '../client/support.js'
import { browser, compiledLoader } from '../compile/support/browser-runtime.js'
import { root } from '../support/examples.js'
import { folder } from '../support/folders.js'
import { DIALECTS, filesOf, spell } from './dialects.js'
import { FEATURES } from './features.js'

const onWarning = () => {}

/** Each way to run a catalog. It is given what a user would give it, and no more. */
const HOSTS = {
  'on a server': (dir, options, reader) => new Catalog(dir, options).i18n(reader).t,
  async compiled(dir, { onMissing, timeZone, ...options }, reader) {
    const loader = await compiledLoader(dir, options)
    return (await new browser.Catalog(loader, { onMissing, timeZone, onWarning }).load(reader)).t
  },
  'in the client'(dir, { onMissing, ...options }, reader) {
    const bundle = new Catalog(dir, options).i18n(reader).bundle()
    return clientOf(bundle, { ...extras, onMissing }).t
  },
}

function spelled(value, dialect) {
  if (typeof value === 'string') return spell(value, dialect)
  return Array.isArray(value) ? value.map((item) => spelled(item, dialect)) : value
}

/** Runs a row in a dialect, and gives its result. */
async function resultOf(row, dialect, host) {
  const { en, de, es, ru, extensions, reader = 'en', options, run } = row
  const locales = Object.entries({ en, de, es, ru }).filter(([, messages]) => messages)
  const dir = folder(filesOf(Object.fromEntries(locales), dialect))
  const all = { syntax: dialect.syntax, onWarning, ...options }
  if (extensions) all.extensions = [folder(filesOf(extensions, dialect))]
  return run(await host(dir, all, reader))
}

/** The names in the first column of a table of the manual. */
function documented(page, heading) {
  const text = readFileSync(join(root, 'docs', page), 'utf8')
  const table = text.slice(text.search(heading)).split('\n\n')[0]
  const cells = table.split('\n').map((line) => line.split('|')[1])
  return cells.flatMap((cell) => Array.from(cell.matchAll(/`([$\w]+)/g), ([, name]) => name))
}

describe('every feature in every syntax', () => {
  for (const [where, host] of Object.entries(HOSTS)) {
    for (const row of FEATURES) {
      const name = [row.filter ?? row.option ?? row.helper, row.title].filter(Boolean).join(' ')
      it(`${name}, ${where}`, async () => {
        const [found, expected] = [{}, {}]
        for (const [syntax, dialect] of Object.entries(DIALECTS)) {
          if (row.when && !row.when(dialect)) continue
          found[syntax] = await resultOf(row, dialect, host)
          expected[syntax] = spelled(row.gives, dialect)
        }
        expect(found).to.eql(expected).and.not.to.eql({})
      })
    }
  }

  it('has a row for each filter, option and helper of the manual', () => {
    const names = [
      ...documented('filters.md', /\| Name +\| Does/),
      ...documented('catalog.md', /\| Option +\| Meaning/),
      ...documented('fluent.md', /\| Helper +\| Gives/),
    ]
    // Every row has these three.
    const covered = ['syntax', 'filters', 'onWarning']
    covered.push(...FEATURES.map(({ filter, option, helper }) => filter ?? option ?? helper))
    expect(names).to.include.members(['textile', 'empty', '$keys'])
    expect(covered).to.include.members(names)
  })
})
