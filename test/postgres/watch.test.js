import { setTimeout as sleep } from 'node:timers/promises'
import { expect } from 'chai'
import { Catalog } from 't18n'
import { PostgresLoader } from 't18n/postgres'
import { database, newName, newTable } from './support/database.js'
import { newPool } from './support/pool.js'
import { rejection, until } from './support/waiting.js'

const NEVER = 2 ** 30

describe('PostgresLoader: watching', () => {
  const cleanups = []
  afterEach(async () => {
    for (const cleanup of cleanups.splice(0).reverse()) await cleanup()
  })

  /** A server that has loaded the table, listens, and has done the reload that follows that. */
  async function serve(pool, table, options) {
    const loader = new PostgresLoader(pool, { table, heartbeat: NEVER, ...options })
    const warnings = []
    const catalog = new Catalog(loader, { onWarning: ({ code }) => warnings.push(code) })
    const { t } = await catalog.load('en')
    let reloads = 0
    const stop = loader.watch(
      async () => {
        await catalog.reload().catch(({ code }) => warnings.push(code))
        reloads++
      },
      ({ code }) => warnings.push(code),
    )
    cleanups.push(stop)
    await until(() => reloads > 0)
    return { t, catalog, warnings, stop, reloads: () => reloads }
  }

  async function servePool(options, config) {
    const { table, sql } = await newTable({ en: { hi: 'Hi' }, pl: { hi: 'Cześć' } })
    const { pool, network } = newPool(config)
    cleanups.push(() => pool.ending || pool.end())
    const edit = (text) => sql(`update @ set message = '${text}' where locale = 'en'`)
    return { ...(await serve(pool, table, options)), pool, network, edit }
  }

  it('only polls with listen: false, and does not warn of it', async () => {
    const { t, network, warnings, edit } = await servePool({ listen: false, heartbeat: 20 })
    await edit('Hello')
    await until(() => t.hi(), 'Hello')
    expect([network.listener(), warnings]).to.deep.equal([undefined, []])
    expect(() => new PostgresLoader(database(), { listen: 'false' })).to.throw(/true or false/)
  })

  it('brings each edit to every server, also from plain SQL', async () => {
    const { loader, table, sql } = await newTable({ en: { hi: 'Hi' } })
    const servers = [await serve(database(), table), await serve(database(), table)]
    const texts = () => servers.map(({ t }) => t.hi()).join()
    await loader.add('en', 'hi', 'Hello')
    await until(texts, 'Hello,Hello')
    await sql(`update @ set message = 'Hey'`)
    await until(texts, 'Hey,Hey')
    await sql('truncate @')
    await until(texts, '[hi],[hi]')
  })

  it('ignores other tables, and all after it is stopped', async () => {
    const [own, other] = [await newTable({ en: { hi: 'Hi' } }), await newTable()]
    const [stopped, running] = [
      await serve(database(), own.table),
      await serve(database(), own.table),
    ]
    await stopped.stop()
    await stopped.stop()
    await other.loader.add('en', 'hi', 'Other')
    await own.loader.add('en', 'hi', 'Hello')
    await until(() => running.t.hi(), 'Hello')
    await sleep(30)
    expect([stopped.reloads(), running.reloads()]).to.deep.equal([1, 2])
  })

  it('loads all locales from one moment', async () => {
    const { loader, sql } = await newTable({ en: { v: '1' }, pl: { v: '1' } })
    await loader.available()
    expect((await loader.load('en')).v).to.equal('1')
    await sql(`update @ set message = '2'`)
    expect((await loader.load('pl')).v).to.equal('1')
    await loader.available()
    expect((await loader.load('pl')).v).to.equal('2')
  })

  it('waits for a table that does not exist yet', async () => {
    const table = newName()
    const warnings = []
    const catalog = new Catalog(new PostgresLoader(database(), { table, heartbeat: NEVER }), {
      onWarning: ({ code }) => warnings.push(code),
    })
    cleanups.push(catalog.watch())
    await until(() => warnings.includes('TABLE_MISSING'))
    const writer = new PostgresLoader(database(), { table })
    await writer.createTable()
    await writer.add('en', 'hi', 'Hi')
    await until(async () => (await catalog.load('en')).t.hi(), 'Hi')
  })

  it('serves through an outage, warns once, backs off and catches up', async () => {
    const { t, catalog, network, warnings, edit } = await servePool()
    const start = performance.now()
    network.attempts = 0
    network.cut()
    await edit('Missed')
    await until(() => network.attempts >= 2)
    // The delays are at least 50 and 100 ms. A slow machine only makes them longer.
    expect(performance.now() - start).to.be.above(140)
    await rejection(catalog.reload(), 'DATABASE_UNAVAILABLE')
    expect(t.hi()).to.equal('Hi')
    expect((await catalog.load('pl')).t.hi()).to.equal('Cześć')
    network.down = false
    await until(() => t.hi(), 'Missed')
    expect(warnings.filter((code) => code === 'CONNECTION_LOST')).to.have.length(1)
  })

  it('repeats a reload that failed, with no further notification', async () => {
    const { t, network, warnings, edit } = await servePool()
    let failures = 2
    network.failOn = (sql) => sql.includes('json_agg') && failures-- > 0
    await edit('Hello')
    await until(() => t.hi(), 'Hello')
    expect(warnings).to.deep.equal(['DATABASE_UNAVAILABLE', 'DATABASE_UNAVAILABLE'])
  })

  it('calls again when onChange rejects', async () => {
    const { loader } = await newTable({}, { heartbeat: NEVER })
    const warnings = []
    let calls = 0
    const onChange = async () => {
      if (++calls === 1) throw new Error('busy')
    }
    cleanups.push(loader.watch(onChange, ({ code }) => warnings.push(code)))
    await until(() => calls, 2)
    expect(warnings).to.deep.equal(['RELOAD_FAILED'])
  })

  it('notices a connection that died silently', async () => {
    const { t, network, warnings, edit } = await servePool({ heartbeat: 20, timeout: 50 })
    const dead = network.listener()
    dead.silent = true
    await until(() => network.clients.has(dead), false)
    await edit('Hello')
    await until(() => t.hi(), 'Hello')
    expect(warnings).to.include('CONNECTION_LOST')
  })

  it('finds a change whose notification was lost', async () => {
    const { t, network, edit } = await servePool({ heartbeat: 30 })
    network.listener().deaf = true
    await edit('Hello')
    await until(() => t.hi(), 'Hello')
  })

  it('polls through a wrapper around a pool, and says so', async () => {
    const { table, loader } = await newTable({ en: { hi: 'Hi' } })
    const { pool } = newPool()
    cleanups.push(() => pool.end())
    const { t, warnings } = await serve({ connect: () => pool.connect() }, table, { heartbeat: 30 })
    await loader.add('en', 'hi', 'Hello')
    await until(() => t.hi(), 'Hello')
    expect(warnings).to.deep.equal(['LISTEN_UNAVAILABLE'])
  })

  it('leaves a pool of one free, lets it end, and ends with it', async () => {
    const { t, pool, network, warnings, edit } = await servePool({}, { max: 1 })
    await edit('Hello')
    await until(() => t.hi(), 'Hello')
    await pool.end()
    await edit('Too late')
    await until(() => network.clients.size, 0)
    expect(warnings).to.deep.equal([])
  })

  it('gives up on a pool that stays busy, and returns the connection that comes late', async () => {
    const { pool } = newPool({ max: 1 })
    const busy = await pool.connect()
    const error = rejection(
      new PostgresLoader(pool, { timeout: 20 }).available(),
      'DATABASE_UNAVAILABLE',
    )
    expect((await error).message).to.include('no answer in 20 ms')
    busy.release()
    await until(() => pool.idleCount, 1)
    await pool.end()
  })
})
