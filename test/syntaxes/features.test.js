import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import * as server from 't18n'
import { browser } from '../compile/support/browser-runtime.js'
import { root } from '../support/examples.js'
import { folder } from '../support/folders.js'
import { DIALECTS, filesOf, spell } from './dialects.js'
import { FEATURES } from './features.js'
import { HOSTS } from './hosts.js'

const REFUSALS = { compiled: 'NOT_COMPILABLE', 'in the client': 'NOT_BUNDLEABLE' }

function spelled(value, dialect) {
  if (typeof value === 'string') return spell(value, dialect)
  return Array.isArray(value) ? value.map((item) => spelled(item, dialect)) : value
}

const folders = new Map()

/** Many rows have the same files, and all hosts do. */
function folderOf(locales, dialect) {
  const files = filesOf(locales, dialect)
  const name = JSON.stringify(files)
  if (!folders.has(name)) folders.set(name, folder(files))
  return folders.get(name)
}

/** Runs a row in a dialect, and gives its result. */
async function resultOf(row, dialect, host) {
  const { en, de, es, ru, extensions, reader = 'en', options, add, run } = row
  const locales = Object.entries({ en, de, es, ru }).filter(([, messages]) => messages)
  const dir = folderOf(Object.fromEntries(locales), dialect)
  const all = { syntax: dialect.syntax, ...options }
  if (extensions) all.extensions = [folderOf(extensions, dialect)]
  const added = add ? [server, browser].map((place) => [place, add(place)]) : []
  try {
    return run(await host(dir, all, reader))
  } catch (error) {
    return error.code ?? error.message
  } finally {
    for (const [{ Filters }, filter] of added) Filters.delete(filter)
  }
}

/** The names in the first column of a table of the manual. */
function documented(page, heading) {
  const text = readFileSync(join(root, 'docs/reference', page), 'utf8')
  const table = text.slice(text.search(heading)).split('\n\n')[0].trim()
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
          const refusal = row.isRefused?.(dialect) && REFUSALS[where]
          expected[syntax] = refusal || spelled(row.gives, dialect)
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
