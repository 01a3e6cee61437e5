import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { blocksOf } from '../support/examples.js'
import { filesOf, pageOf } from './manual.js'
import { project } from './support.js'

const manifest = (names) =>
  JSON.stringify({
    type: 'module',
    devDependencies: Object.fromEntries(names.split(' ').map((name) => [name, '*'])),
  })

async function init(names, files = {}, ...args) {
  const work = project({ 'package.json': manifest(names), ...files })
  const { status, stdout, stderr } = await work.run('init', ...args)
  expect([status, stderr]).to.eql([0, ''])
  const url = `data:text/javascript,${encodeURIComponent(work.read('t18n.config.js'))}`
  const has = (file) => existsSync(join(work.dir, file))
  return { ...work, stdout, has, config: (await import(url)).default }
}

/** A server's options are the project's own. */
const linesOf = (code) =>
  code.split('\n').flatMap((line) => line.trim().replace(/('\.\/i18n'), \{.*\}/, '$1') || [])

/** The manual may have more lines, such as the scaffold's own imports. */
function isWithin(lines, code) {
  const rest = linesOf(code).values()
  return lines.every((line) => {
    for (let next = rest.next(); !next.done; next = rest.next())
      if (next.value === line) return true
    return false
  })
}

describe("t18n init, in a framework's project", () => {
  for (const [names, title, page, files] of [
    ['next react', 'Next.js', 'stacks/next.md'],
    ['next', "Next.js's Pages Router", 'stacks/next-pages.md', { 'src/pages/index.js': '' }],
    ['nuxt vue', 'Nuxt', 'stacks/nuxt.md'],
    ['@sveltejs/kit svelte vite', 'SvelteKit', 'stacks/sveltekit.md'],
    ['astro react vite', 'Astro', 'stacks/astro.md'],
    ['@react-router/dev express react vite', 'React Router', 'stacks/react-router.md'],
    ['react react-native', 'React Native', 'stacks/react-native.md'],
    ['react react-router vite', 'React with Vite', 'stacks/react.md'],
    ['vite vue', 'Vue with Vite', 'stacks/vue.md'],
    ['svelte vite', 'Svelte with Vite', 'stacks/svelte.md'],
    ['vite', 'Vite', 'guides/browser.md'],
    ['react react-dom webpack', 'a page without Vite', 'guides/browser.md'],
    ['@nestjs/platform-express', 'NestJS', 'stacks/servers.md'],
    ['express', 'Express', 'stacks/express.md'],
    ['fastify', 'Fastify', 'stacks/servers.md'],
    ['koa', 'Koa', 'stacks/servers.md'],
    ['hono vite', 'Hono', 'stacks/servers.md'],
  ]) {
    it(`prints the steps of ${title} as ${page} has them`, async () => {
      const { stdout } = await init(names, files)
      expect(stdout).to.include(`set up ${title}.`).and.include(`docs/${page}`)
      const steps = [...stdout.matchAll(/(?: In (\S+):)?\n\n((?: {2}.*\n+)+)/g)]
      expect(steps).not.to.be.empty
      const blocks = blocksOf(pageOf(page)).map(({ code }) => code.replace(/^\$ /gm, ''))
      for (const [, file, code] of steps) {
        const candidates = file ? [filesOf(page)[file] ?? ''] : blocks
        const isThere = candidates.some((each) => isWithin(linesOf(code), each))
        expect(isThere, `${file ?? ''}\n${code}`).to.equal(true)
      }
      expect(stdout).to.match(/npx t18n extract.*\n.*npx t18n translate --locale de.*\n$/)
    })
  }

  it('says when Next.js is too old for the App Router', async () => {
    for (const [version, isOld] of [
      ['15.5.2', true],
      ['16.2.0', true],
      ['16.3.0', false],
      ['17.0.0', false],
    ]) {
      const dependencies = { next: `^${version}` }
      const files = { 'package.json': JSON.stringify({ type: 'module', dependencies }) }
      const { stdout } = await init('next', files)
      expect(stdout.includes('needs Next.js 16.3'), version).to.equal(isOld)
    }
  })

  it("types Vite's virtual modules, beside the messages' types", async () => {
    const files = { 'tsconfig.json': '{ "include": ["src"] }', 'src/main.ts': '' }
    const work = await init('vite vue', files)
    expect(work.read('src/t18n-env.d.ts')).to.equal('/// <reference types="t18n/vite" />\n')
    expect(work.has('src/t18n.d.ts.map')).to.equal(true)
    expect((await work.run('init')).stdout).not.to.include('Wrote')
    expect((await init('express', files)).has('src/t18n-env.d.ts')).to.equal(false)
  })

  it("puts Nuxt's types where both the app and the server see them", async () => {
    const work = await init('nuxt')
    expect(work.read('shared/t18n.d.ts')).to.include('hello')
    expect((await work.run('init')).stdout).to.include('Kept shared/t18n.d.ts')
  })

  it('names the code, and has its hard-coded text reported', async () => {
    const page = 'export default () => <h1>Welcome on board</h1>'
    const work = await init('next', {
      'app/page.tsx': page,
      'components/a.tsx': '',
      'e2e/a.ts': '',
    })
    expect(work.config.src).to.eql(['./app', './components'])
    expect(work.stdout).to.include('"npx t18n extract"')
    expect(work.config.rules).to.eql({ HARD_CODED_TEXT: 'warning' })
    expect((await work.run('check')).stdout).to.include('HARD_CODED_TEXT')
  })

  it("names a server's code only if it has src, and leaves its sentences alone", async () => {
    const { config } = await init('express', { 'src/app.js': '', 'views/a.ejs': '' })
    expect([config.src, config.rules]).to.eql([['./src', './views'], undefined])
    const loose = await init('express', { 'app.js': '', 'lib/a.js': '' })
    expect(loose.config).not.to.have.property('src')
    expect(loose.stdout).to.include('extract --src .')
  })

  it("repeats the config in a server's code, which does not read it", async () => {
    const files = { 'locales/de/translation.json': '{ "a": "b" }' }
    expect((await init('express i18next', files)).stdout)
      .to.include("import { FileLoader } from 't18n'")
      .and.include(
        "i18nMiddleware(new FileLoader('./locales', { pattern: '{locale}/translation.{ext}' }), { defaultLocale: 'de', syntax: 'i18next', regional: true })",
      )
  })
})
