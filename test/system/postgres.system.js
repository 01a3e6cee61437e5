import { fork } from 'node:child_process'
import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect } from 'chai'
import pg from 'pg'
import { Catalog, MemoryLoader, Typed } from 't18n'
import { PostgresLoader } from 't18n/postgres'
import { rejection, until } from '../postgres/support/waiting.js'
import { folder } from '../support/folders.js'
import { createCluster } from './postgres/cluster.js'
import { createRelay } from './postgres/relay.js'

describe('PostgresLoader on a PostgreSQL server', () => {
  const cleanups = []
  let cluster

  before(async () => {
    cluster = await createCluster()
    await cluster.start()
  })
  afterEach(async () => {
    for (const cleanup of cleanups.splice(0).reverse()) await cleanup()
  })
  after(() => cluster?.destroy())

  function newPool(config) {
    const pool = new pg.Pool({ ...cluster.config, ...config })
    cleanups.push(() => pool.ending || pool.end())
    return pool
  }

  async function newTable(table) {
    const loader = new PostgresLoader(newPool(), { table })
    await loader.createTable()
    await loader.add('en', 'hi', 'Hi')
    return loader
  }

  async function watch(pool, options) {
    const warnings = []
    const onWarning = ({ code }) => warnings.push(code)
    const catalog = new Catalog(new PostgresLoader(pool, options), { onWarning })
    const stop = catalog.watch()
    cleanups.push(stop)
    // On a busy machine, a short time limit may cost the first attempts.
    await until(() => catalog.load('en').then(Boolean, String))
    return { t: catalog.i18n('en').t, warnings, stop }
  }

  async function sessions(pool, condition) {
    const { rows } = await pool.query(`select pid from pg_stat_activity where ${condition}`)
    return rows.map(({ pid }) => pid).join()
  }

  async function startServer(dir) {
    const script = new URL('postgres/server.js', import.meta.url)
    const child = fork(script, [JSON.stringify(cluster.config), dir], { execArgv: [] })
    cleanups.push(() => child.kill())
    const exited = once(child, 'exit')
    const [port] = await Promise.race([
      once(child, 'message'),
      exited.then(([code]) => expect.fail(`the server exited with ${code}`)),
    ])
    const get = async () => (await fetch(`http://127.0.0.1:${port}`)).json()
    return { child, get }
  }

  it('keeps two servers serving and in step through edits, a restart and a crash', async () => {
    const dir = folder({
      'en.yml': 'title: v1\n',
      'pl.yml': 'title: v1\nusers: !!pl\n  one: "%1 osoba"\n  few: "%1 osoby"\n  many: "%1 osób"\n',
    })
    const servers = await Promise.all([startServer(dir), startServer(dir)])
    const titles = async () =>
      `${await Promise.all(servers.map(async ({ get }) => (await get()).en))}`
    const pool = newPool()
    const editor = new PostgresLoader(pool)
    const retitle = `update t18n_translations set message = $1 where key = 'title'`

    const faults = []
    let requests = 0
    let running = true
    const visitors = servers.map(async ({ get }) => {
      for (; running; requests++) {
        const page = await get().catch((error) => ({ error }))
        if (!/^v\d+$/.test(page.en) || page.en !== page.pl || page.users !== '5 osób')
          faults.push(page)
        await sleep(2)
      }
    })
    cleanups.push(() => {
      running = false
    })

    await editor.import(new MemoryLoader({ en: { title: 'v2' }, pl: { title: 'v2' } }))
    await until(titles, 'v2,v2')
    for (let version = 3; version <= 100; version++) await pool.query(retitle, [`v${version}`])
    await until(titles, 'v100,v100')

    for (const [mode, old, missed, next] of [
      ['fast', 'v100', 'v101', 'v102'],
      ['immediate', 'v102', 'v103', 'v104'],
    ]) {
      await cluster.stop(mode)
      const before = requests
      await until(() => requests > before + 100)
      await rejection(editor.add('en', 'title', 'lost'), 'DATABASE_UNAVAILABLE')

      // On another port, the edit is sure to be one that no server hears of.
      const port = await cluster.freePort()
      await cluster.start(port)
      const aside = newPool({ port }).on('error', () => {})
      await aside.query(retitle, [missed])
      await cluster.stop()
      expect(await titles()).to.equal(`${old},${old}`)

      await cluster.start()
      await until(titles, `${missed},${missed}`)
      await pool.query(retitle, [next])
      await until(titles, `${next},${next}`)
    }

    running = false
    await Promise.all(visitors)
    expect(faults).to.deep.equal([])
    for (const { child, get } of servers) {
      const { warnings } = await get()
      expect(warnings.filter((code) => code === 'CONNECTION_LOST')).to.have.length(2)
      child.disconnect()
      await until(() => child.exitCode, 0)
    }
  })

  it('lets many servers create tables and write at once', async () => {
    await newPool().query('create schema crowd')
    const loaders = Array.from({ length: 12 }, (_, index) => {
      const pool = newPool({ options: '-c default_transaction_isolation=serializable' })
      return new PostgresLoader(pool, { table: `crowd.words_${index % 2}` })
    })
    await Promise.all(loaders.map((loader) => loader.createTable()))
    await Promise.all(
      loaders.map(async (loader, index) => {
        await loader.add('en', index % 4 < 2 ? 'shape' : 'shape.of', 'text')
        await loader.add('en', { own: { [index]: 'text' } })
      }),
    )
    await loaders[0].available()
    const { own } = await loaders[0].load('en', expect.fail)
    expect(own).to.have.keys('0', '2', '4', '6', '8', '10')
  })

  it('lets 20 servers import 50,000 rows at once: unchanged, and then with one change', async () => {
    const rows = Object.fromEntries(
      Array.from({ length: 50_000 }, (_, n) => [`k${n}`, `Text ${n}`]),
    )
    const options = { table: 'fleet', timeout: 60_000 }
    const servers = Array.from({ length: 20 }, () => new PostgresLoader(newPool(), options))
    const startAll = (source) =>
      Promise.all(
        servers.map(async (loader) => {
          await loader.createTable()
          const { added, changed } = await loader.import(source)
          return added + changed
        }),
      )
    await servers[0].createTable()
    await servers[0].import(new MemoryLoader({ en: rows }))

    // While this is open, no server could get the write lock.
    const editor = await newPool().connect()
    cleanups.push(() => editor.release(true))
    await editor.query(`begin; update fleet set message = 'Draft' where key = 'k1'`)
    expect(await startAll(new MemoryLoader({ en: rows }))).to.deep.equal(Array(20).fill(0))
    await editor.query('rollback')

    const written = await startAll(new MemoryLoader({ en: { ...rows, k7: 'New' } }))
    expect(written.filter(Boolean)).to.deep.equal([1])
  }).timeout(240_000)

  it('names the lock that a write waited for', async () => {
    await newTable('held')
    const loader = new PostgresLoader(newPool(), { table: 'held', timeout: 1000 })
    const editor = await newPool().connect()
    cleanups.push(() => editor.release(true))
    await editor.query(`begin; update held set message = 'Draft'`)
    const source = new MemoryLoader({ en: { bye: 'Bye' } })
    for (const write of [() => loader.add('en', 'bye', 'Bye'), () => loader.import(source)]) {
      const { message } = await rejection(write(), 'DATABASE_UNAVAILABLE')
      expect(message).to.include('waiting for a lock on "held"').and.not.include('that it runs')
    }
    await editor.query('commit')
    expect(await loader.import(source)).to.include({ added: 1 })
  })

  it('round-trips odd values, whatever type parsers the pool has', async () => {
    const types = { getTypeParser: (oid) => (oid === pg.types.builtins.TEXT ? String : () => 'no') }
    const loader = new PostgresLoader(newPool({ types }), { table: 'Odd "name"' })
    const tree = {
      ['__proto__']: { 'a.b\0\\': 'nul\0 half\ud800 😀', '': '\ufeff' },
      tags: new Typed('gender', { other: new Typed('pl', { n: ['\0', -0, 1e21, true, null] }) }),
    }
    await loader.createTable()
    await loader.add('en', tree)
    expect(await loader.load('en')).to.deep.equal(tree)
    expect(Object.keys(await loader.load('en'))).to.deep.equal(['__proto__', 'tags'])
  })

  it('replaces connections that a firewall dropped', async () => {
    const editor = await newTable('silent')
    const relay = await createRelay(cluster.config.port)
    const pool = newPool({ port: relay.port, max: 1 })
    cleanups.push(relay.close)
    const { t, warnings } = await watch(pool, { table: 'silent', heartbeat: 200, timeout: 1000 })
    await editor.add('en', 'hi', 'Hello')
    await until(() => t.hi(), 'Hello')
    await until(() => pool.idleCount, 1)
    relay.silence()
    await editor.add('en', 'hi', 'Missed')
    await until(() => t.hi(), 'Missed')
    expect(warnings).to.include.members(['CONNECTION_LOST', 'DATABASE_UNAVAILABLE'])
  })

  it('leaves no waiting session behind while the table is locked', async () => {
    await newTable('locked')
    const admin = newPool()
    const { t, warnings } = await watch(newPool(), { table: 'locked', heartbeat: 50, timeout: 200 })
    const migration = await admin.connect()
    await migration.query(`begin; lock table locked; update locked set message = 'Hello'`)
    // Ending the connection also frees the lock if the test fails.
    cleanups.push(() => migration.release(true))
    let waiting
    await until(async () => {
      waiting = await sessions(admin, `wait_event_type = 'Lock'`)
      return !!waiting
    })
    await until(() => sessions(admin, `wait_event_type = 'Lock' and pid in (${waiting})`), '')
    await until(() => warnings.includes('CONNECTION_LOST'))
    await migration.query('commit')
    await until(() => t.hi(), 'Hello')
  })

  it("follows a search path set in the pool's hook, for a role that can only read", async () => {
    const admin = newPool()
    await admin.query('create schema tenant; create role reader login')
    const editor = await newTable('tenant.words')
    await admin.query(
      'grant usage on schema tenant to reader; grant select on tenant.words to reader',
    )
    const onConnect = (client) => client.query('set search_path = tenant')
    const pool = newPool({ user: 'reader', onConnect })
    const { t, warnings, stop } = await watch(pool, { table: 'words' })
    await editor.add('en', 'hi', 'Hello')
    await until(() => t.hi(), 'Hello')

    const reader = new PostgresLoader(pool, { table: 'words' })
    await reader.createTable()
    expect((await rejection(reader.remove('en'), 'DATABASE_ERROR')).message).to.include('denied')
    stop()
    await pool.end()
    await until(() => sessions(admin, `usename = 'reader'`), '')
    expect(warnings).to.deep.equal([])
  })

  it('polls a read replica, which cannot listen', async () => {
    const editor = await newTable('copied')
    const replica = await createCluster(cluster)
    cleanups.push(() => replica.destroy())
    await replica.start()
    const { t, warnings } = await watch(newPool(replica.config), {
      table: 'copied',
      heartbeat: 100,
    })
    for (const text of ['Hello', 'Hey']) {
      await editor.add('en', 'hi', text)
      await until(() => t.hi(), text)
    }
    expect(warnings).to.deep.equal(['LISTEN_UNAVAILABLE'])
  })
})
