import { setTimeout as sleep } from 'node:timers/promises'
import { pathToFileURL } from 'node:url'
import { expect } from 'chai'
import { FileLoader, MemoryLoader } from 't18n'
import { PostgresLoader } from 't18n/postgres'
import { folder } from '../support/folders.js'
import { contents, database, newTable } from './support/database.js'
import { rejection } from './support/waiting.js'

const english = (tree) => new MemoryLoader({ en: tree })

describe('PostgresLoader: import', () => {
  it('copies a folder, and passes on its warnings', async () => {
    const dir = folder({
      'en.yml': 'hi: Hi\nhi: Hello\nusers: !!pl\n  1: One\n  n: Many\nagent: 007\n',
      'pl/shop.json': '{ "cart": "Koszyk" }',
    })
    const { loader } = await newTable()
    const report = await loader.import(dir)
    expect(report).to.deep.include({ added: 4, changed: 0, removed: 0, kept: [] })
    expect(report.warnings.map(({ code }) => code)).to.deep.equal(['DUPLICATE_KEY'])
    expect(await contents(loader)).to.deep.equal(await contents(new FileLoader(dir)))
    expect(await loader.import(pathToFileURL(dir))).to.include({ added: 0, changed: 0 })
  })

  it('copies from an asynchronous loader, in more than one batch', async () => {
    const tree = Object.fromEntries(Array.from({ length: 2100 }, (_, n) => [`k${n}`, `${n}`]))
    const { loader } = await newTable()
    await loader.import({ available: async () => ['en_gb'], load: async () => tree })
    expect(Object.entries(await loader.load('en-GB'))).to.deep.equal(Object.entries(tree))
  })

  it('writes nothing when nothing differs', async () => {
    const { loader, sql } = await newTable()
    const source = english({ a: 'A', b: { c: [1] }, d: {} })
    await loader.import(source)
    const before = await sql('select xmin::text, id from @')
    await loader.import(source, { overwrite: true, prune: true })
    expect(await sql('select xmin::text, id from @')).to.deep.equal(before)
  })

  it('applies before the calls that follow it, awaited or not', async () => {
    const { loader } = await newTable()
    const slow = { available: () => sleep(20, ['en']), load: () => ({ a: 'file', b: 'file' }) }
    const broken = { available: () => Promise.reject(new Error('no source')), load() {} }
    const calls = await Promise.allSettled([
      loader.import(slow, { overwrite: true }),
      loader.import(broken),
      loader.add('en', 'a', 'edit'),
      loader.remove('en', 'b'),
    ])
    expect(calls.flatMap(({ reason }) => reason?.message ?? [])).to.deep.equal(['no source'])
    expect(await contents(loader)).to.deep.equal({ en: { a: 'edit' } })
  })

  for (const interruptions of [1, 5]) {
    it(`keeps what others edit while it compares, ${interruptions} times over`, async () => {
      const { loader, table, sql } = await newTable()
      await loader.import(english({ a: '1', b: '1' }))
      let transactions = 0
      const interrupted = {
        listen() {},
        async transaction(work) {
          // Every second transaction is the one that would save.
          if (++transactions % 2 === 0 && transactions <= 2 * interruptions) {
            await sql(`update @ set message = 'edit' where key = 'a'`)
          }
          return database().transaction(work)
        },
      }
      const importer = new PostgresLoader(interrupted, { table })
      const report = await importer.import(english({ a: '2', b: '2' }))
      expect(report).to.deep.include({ changed: 1, kept: [{ locale: 'en', key: 'a' }] })
      expect(await contents(loader)).to.deep.equal({ en: { a: 'edit', b: '2' } })
    })
  }

  it('follows the order of the source', async () => {
    const { loader } = await newTable()
    await loader.import(english({ c: 'C', a: 'A' }))
    await loader.import(english({ a: 'A', b: 'B', c: 'C' }))
    expect(Object.keys(await loader.load('en'))).to.deep.equal(['a', 'b', 'c'])
  })

  describe('over a table with edits', () => {
    const release = english({ plain: '2', sql: '2', api: '2', shape: { of: '2' }, fresh: '2' })
    const edits = { sql: 'edit', api: 'edit', shape: 'edit', own: 'edit' }
    let loader

    beforeEach(async () => {
      const table = await newTable({ de: { plain: 'de' } })
      loader = table.loader
      await loader.import(english({ plain: '1', sql: '1', api: '1', shape: { of: '1' }, old: '1' }))
      await table.sql(`update @ set message = 'edit' where key = 'sql'`)
      await loader.add('en', { api: 'edit', shape: 'edit', own: 'edit' })
    })

    it('keeps and lists the edits, and updates the rest', async () => {
      for (const changes of [1, 0]) {
        const report = await loader.import(release)
        expect(report).to.include({ added: changes, changed: changes, removed: 0 })
        expect(report.kept).to.have.deep.members(
          ['sql', 'api', 'shape'].map((key) => ({ locale: 'en', key })),
        )
        expect(await loader.load('en')).to.deep.equal({
          ...edits,
          plain: '2',
          fresh: '2',
          old: '1',
        })
      }
    })

    it('prunes only what nobody edited', async () => {
      expect(await loader.import(release, { prune: true })).to.include({ removed: 1 })
      expect(await loader.load('en')).to.deep.equal({ ...edits, plain: '2', fresh: '2' })
    })

    it('overwrites edits when told to', async () => {
      expect((await loader.import(release, { overwrite: true })).kept).to.deep.equal([])
      expect(await loader.load('en')).to.deep.equal({
        ...release.load('en'),
        old: '1',
        own: 'edit',
      })
    })

    it("mirrors the source's locales with both options, and leaves the others", async () => {
      await loader.import(release, { overwrite: true, prune: true })
      expect(await contents(loader)).to.deep.equal({ de: { plain: 'de' }, en: release.load('en') })
    })

    it('follows the source again once that has caught up with an edit', async () => {
      await loader.import(english({ sql: 'edit' }))
      await loader.import(release)
      expect((await loader.load('en')).sql).to.equal('2')
    })
  })

  it('changes nothing if a file is broken, or the database refuses a row', async () => {
    const { loader, sql } = await newTable()
    await loader.import(english({ a: 'old' }))
    const broken = folder({ 'en.yml': 'a: new', 'pl.yml': 'a: [' })
    const error = await loader.import(broken).catch((reason) => reason)
    expect(error.file).to.match(/pl\.yml$/)

    await sql(`alter table @ add check (locale <> 'pl')`)
    const refused = new MemoryLoader({ en: { a: 'new' }, pl: { a: 'nowy' } })
    await rejection(loader.import(refused), 'DATABASE_ERROR')
    expect(await contents(loader)).to.deep.equal({ en: { a: 'old' } })
  })

  it('refuses a bad source or option', async () => {
    const { loader } = await newTable()
    await rejection(loader.import({ en: {} }), 'INVALID_OPTION')
    await rejection(loader.import(english({}), { overwrite: 'false' }), 'INVALID_OPTION')
    await rejection(loader.import(english({}), { force: true }), 'INVALID_OPTION')
  })
})
