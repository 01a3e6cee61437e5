import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { pathToFileURL } from 'node:url'
import { expect } from 'chai'
import { MemoryLoader } from 't18n'
import byDefault, { t18n } from 't18n/vite'
import { build, createLogger, createServer } from 'vite'
import { failure } from '../support/catalogs.js'
import { createProject, root as repository } from '../support/examples.js'

const APPLICATION = {
  'i18n/en.yml': 'hi: !!markdown Hello, **%1**',
  'i18n/de.yml': 'hi: Hallo, %1',
  'main.js': `
    import loader from 'virtual:t18n'
    import { Catalog } from 't18n/runtime'
    const catalog = new Catalog(loader)
    export const say = async (locale, key = 'hi') => (await catalog.load(locale)).t(key, '<')`,
}

function project(files = {}) {
  const root = createProject()
  for (const [name, text] of Object.entries({ ...APPLICATION, ...files })) {
    mkdirSync(dirname(join(root, name)), { recursive: true })
    writeFileSync(join(root, name), text)
  }
  return root
}

function configFor(root, plugin = t18n(), log = []) {
  const keep = (line) => log.push(line)
  const customLogger = { ...createLogger('silent'), warn: keep, error: keep }
  return { root, plugins: [plugin], configFile: false, customLogger, logLevel: 'silent' }
}

function bundle(config, options) {
  const rollupOptions = {
    input: join(config.root, 'main.js'),
    preserveEntrySignatures: 'strict',
    output: { entryFileNames: 'main.js' },
  }
  return build({ ...config, build: { rollupOptions, modulePreload: false, ...options } })
}

const importBuilt = (root) => import(pathToFileURL(join(root, 'dist/main.js')))

async function until(isDone) {
  const deadline = Date.now() + 20_000
  while (!(await isDone())) {
    expect(Date.now(), `waiting for ${isDone}`).to.be.below(deadline)
    await setTimeout(20)
  }
}

describe('the Vite plugin', () => {
  it('is the default export too, and refuses an unknown option', () => {
    expect(byDefault).to.equal(t18n)
    failure('INVALID_OPTION', () => t18n({ folder: 'i18n' }))
  })

  it('fits the types of Vite, and types the loader', () => {
    const root = project({
      'tsconfig.json': JSON.stringify({
        compilerOptions: { strict: true, module: 'preserve', noEmit: true, skipLibCheck: true },
      }),
      'config.ts': `
        import { t18n } from 't18n/vite'
        import { defineConfig } from 'vite'
        export default defineConfig({ plugins: [t18n(), t18n('i18n', { defaultLocale: 'de' })] })`,
      'page.ts': `
        /// <reference types="t18n/vite" />
        import loader from 'virtual:t18n'
        import { Catalog } from 't18n/runtime'
        import written from './out/index.js'
        new Catalog([loader, written])
        // @ts-expect-error
        loader.nothing
        // @ts-expect-error
        written.nothing`,
    })
    const run = (...args) => spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8' })
    run(join(repository, 'entries/bin.js'), 'compile', '--out', 'out')
    const { stdout, status } = run(join(repository, 'node_modules/.bin/tsc'))
    expect([stdout, status]).to.eql(['', 0])
  })
})

describe('vite build', () => {
  it('makes a lazy chunk of each locale, and bundles nothing of the server', async () => {
    const root = project()
    const { output } = await bundle(configFor(root))
    const holders = (text) => output.filter(({ code }) => code.includes(text))
    expect(holders('Hallo').map((chunk) => [chunk.name, chunk.isDynamicEntry])).to.eql([
      ['de', true],
    ])
    expect(holders('Hello').map((chunk) => [chunk.name, chunk.isDynamicEntry])).to.eql([
      ['en', true],
    ])
    const modules = output.flatMap(({ moduleIds }) => moduleIds).join('\n')
    expect(modules).not.to.match(/node_modules\/(?!@?t18n)|node:|browser-external/)
    for (const { code } of output)
      expect(code).not.to.match(/\beval\(|\bFunction\(|Speichern.*Enregistrer/s)
    const { say } = await importBuilt(root)
    expect([await say('de'), await say('fr')]).to.eql([
      'Hallo, <',
      '<p>Hello, <strong>&lt;</strong></p>',
    ])
  })

  it('lays its options over the config file, and builds for a server', async () => {
    const root = project({
      't18n.config.js': "export default { pattern: 'app-{locale}.{ext}', defaultLocale: 'en' }",
      'words/app-de.yml': 'hi: Servus\nbye: Baba\nbye: Tschüss',
    })
    const log = []
    const plugin = t18n([new MemoryLoader({ de: { hi: 'Moin' } }), 'words'], {
      defaultLocale: 'de',
    })
    await bundle(configFor(root, plugin, log), { ssr: true })
    const { say } = await importBuilt(root)
    expect([await say('fr'), await say('fr', 'bye')]).to.eql(['Moin', 'Tschüss'])
    expect(log.join()).to.match(/\[t18n\] .*app-de.yml:3/)
  })

  it('fails on a broken file, and names the line', async () => {
    const root = project({ 'i18n/de.yml': 'a: b\nc: d: e\n' })
    const error = await bundle(configFor(root)).then(expect.fail, (thrown) => thrown)
    expect(error.message).to.contain('de.yml:2:')
  })

  it("says that a path starts at Vite's root, which in Nuxt is app/", async () => {
    const root = join(project({ 'app/main.js': '' }), 'app')
    const failing = (dir) => bundle(configFor(root, t18n(dir))).then(expect.fail, (error) => error)
    const { code, message } = await failing('./i18n')
    expect(code).to.equal('FOLDER_NOT_FOUND')
    expect(message)
      .to.contain(`starts at Vite's root, ${root}. For `)
      .and.contain("write '../i18n'")
    expect((await failing('./nowhere')).message).to.match(/Vite's root, .* Create the folder/)
  })

  it('refuses a worker that is built as a file, and then asked for inline', async () => {
    const root = project({
      'main.js': "import Job from './job.js?worker'; new Job(); import('./late.js')",
      'late.js': "import Job from './job.js?worker&inline'; new Job()",
      'job.js': "import { load } from 'virtual:t18n/client'; load('de')",
    })
    const after = {
      name: 'after',
      async transform(_, id) {
        if (id.endsWith('late.js')) await this.load({ id: join(root, 'job.js?worker') })
      },
    }
    const error = await bundle(configFor(root, [t18n(), after])).then(expect.fail, (each) => each)
    expect(error.message).to.match(/job\.js: This worker is imported both inline and as a file/)
  })

  it('builds again after an edit or a new file under --watch', async () => {
    const root = project()
    const watcher = await bundle(configFor(root), { watch: {}, emptyOutDir: false })
    try {
      const assets = join(root, 'dist/assets')
      const isBuilt = (code, text) =>
        existsSync(assets) &&
        readdirSync(assets)
          .filter((name) => name.startsWith(`${code}-`))
          .some((name) => readFileSync(join(assets, name), 'utf8').includes(text))
      const edit = (code) =>
        until(async () => {
          // The watcher may start to listen a moment after a build, so the edit is repeated.
          writeFileSync(join(root, `i18n/${code}.yml`), 'hi: Moin')
          await setTimeout(150)
          return isBuilt(code, 'Moin')
        })
      await until(() => isBuilt('de', 'Hallo'))
      await edit('de')
      await edit('fr')
    } finally {
      await watcher.close()
    }
  })
})

describe('rendering on the development server', () => {
  it('follows an edit, a new file, a broken file and a deleted one', async () => {
    const root = project()
    const log = []
    const server = await createServer({
      ...configFor(root, t18n(), log),
      cacheDir: join(root, 'cache'),
      server: { middlewareMode: true, ws: false },
    })
    const say = async (locale) => (await server.ssrLoadModule('/main.js')).say(locale)
    const says = (locale, text) =>
      until(async () => (await say(locale).catch(String)).includes(text))
    try {
      expect(await say('de')).to.equal('Hallo, <')
      writeFileSync(join(root, 'i18n/de.yml'), 'hi: Moin')
      await says('de', 'Moin')
      writeFileSync(join(root, 'i18n/fr.yml'), 'hi: Salut')
      await says('fr', 'Salut')
      writeFileSync(join(root, 'i18n/fr.yml'), 'a: b\nc: d: e\n')
      await says('fr', 'fr.yml:2:')
      expect(log.join()).to.match(/\[t18n\] .*fr.yml:2:/)
      rmSync(join(root, 'i18n/fr.yml'))
      await says('fr', 'Hello')
    } finally {
      await server.close()
    }
  })
})
