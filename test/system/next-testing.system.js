// The manual's application and its tests, under the real Vitest and Jest, on the lowest Next.js and the newest.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { expect } from 'chai'
import { blocksOf, root } from '../support/examples.js'
import { node24 } from '../support/package.js'
import { addTools, ENV, nextProject } from './next/app.js'

const MANUAL = Object.fromEntries(
  ['stacks/next.md', 'guides/testing-next.md']
    .flatMap((page) => blocksOf(readFileSync(join(root, 'docs', page), 'utf8')))
    .flatMap(({ file, code }) => (file ? [[file, code]] : [])),
)

const FILES = {
  ...MANUAL,
  'package.json': '{ "private": true }',
  'next.config.ts': `import { withT18n } from 't18n/next/config'
    export default withT18n({}, { prefix: 'as-needed', paths: { '/post/[slug]': { pl: '/wpis/[slug]' } } })`,
  't18n.config.mjs': `import { Filters } from 't18n'
    Filters.addPipe('shout', (text) => text + '!')
    export default {}`,
  'i18n/de.yml': 'about:\n  title: "%{name|shout}"',
  '__tests__/more.test.tsx': `import { render } from '@testing-library/react'
    import { useParams, useSearchParams } from 'next/navigation'
    import { getI18n, I18nProvider } from 't18n/next'
    import { usePathname } from 't18n/next/navigation'
    import { inPage, setTestLocale } from 't18n/next/testing'
    import { expect, test, vi } from 'vitest'
    import { order } from '../app/actions'
    import { Count } from '../app/count'
    import { Languages } from '../app/languages'
    const rendered = async (node, options?) => render(await inPage(node, options)).container

    test('has the default locale at first', async () => {
      expect((await getI18n()).t.about.title()).toBe('About us')
    })
    test('renders async components within others, with no warning', async () => {
      const error = vi.spyOn(console, 'error')
      const Title = async () => <h1>{(await getI18n()).t.about.title()}</h1>
      const Card = ({ top, children }) => <div>{top}{children}</div>
      const Page = async () => <Card top={<Title />}>
        {[1, 2].map((key) => <Title key={key} />)}
        <I18nProvider messages={['cart']}><Count items={5} /></I18nProvider>
      </Card>
      const page = await rendered(<Page />, { locale: 'pl', messages: [] })
      expect(page.textContent).toBe('O nasO nasO nas5 rzeczy')
      expect(error).not.toHaveBeenCalled()
    })
    test('has the path, its query and its params', async () => {
      const Place = () => [usePathname(), useSearchParams().get('q'), useParams().slug].join()
      const options = { locale: 'pl', path: '/post/a?q=b', params: { slug: 'c' } }
      const page = await rendered(<><p><Place /></p><Languages /></>, options)
      expect(page.querySelector('p').textContent).toBe('/post/a,b,c')
      expect([...page.querySelectorAll('a')].map((a) => a.pathname)).toEqual(['/de/post/a', '/en/post/a', '/pl/wpis/a'])
    })
    test("redirects, and has the config file's pipes", async () => {
      setTestLocale('de')
      await expect(order()).rejects.toMatchObject({ digest: expect.stringContaining(';/de/thanks;') })
      expect((await getI18n()).t.about.title({ name: 'Al' })).toBe('Al!')
      expect(() => setTestLocale('fr')).toThrow('Use de, en, pl')
    })`,
}

const RUNNERS = {
  Vitest: { bin: 'node_modules/vitest/vitest.mjs', once: 'run', watch: '--watch' },
  Jest: {
    bin: 'node_modules/jest/bin/jest.js',
    once: '--runInBand',
    watch: '--watchAll',
    adapt: (code) => code.replace(/import .* from 'vitest'/, '').replaceAll('vi.', 'jest.'),
  },
}

for (const version of ['newest', 'lowest']) {
  describe(`Tests of an application on the ${version} Next.js`, () => {
    let project
    before(() => {
      project = nextProject(FILES, version === 'lowest' ? 'next-lowest' : 'next-testing')
      if (version === 'lowest') addTools(project, 'next-testing')
    })

    for (const [name, runner] of Object.entries(RUNNERS)) {
      /** Gives the runner's process, with all that it has printed as `output`. */
      function start(...args) {
        for (const file of Object.keys(FILES).filter((each) => each.startsWith('__tests__'))) {
          writeFileSync(join(project, file), runner.adapt?.(FILES[file]) ?? FILES[file])
        }
        const env = { ...process.env, ...ENV, NO_COLOR: '1' }
        const child = spawn(node24(), [runner.bin, ...args], { cwd: project, env })
        Object.assign(child, { output: '', ended: once(child, 'close') })
        for (const stream of [child.stdout, child.stderr]) {
          stream.on('data', (text) => Object.assign(child, { output: child.output + text }))
        }
        return child
      }

      it(`pass under ${name}`, async () => {
        const child = start(runner.once)
        const [status] = await child.ended
        expect(status, child.output).to.equal(0)
        expect(child.output).to.match(/Tests:? +7 passed/)
      })

      if (version === 'lowest') continue

      it(`see an edit of a translation while ${name} watches`, async () => {
        const file = join(project, 'i18n/pl.yml')
        const child = start(runner.watch, 'metadata')
        async function printed(pattern) {
          for (let tries = 600; !pattern.test(child.output); tries--) {
            expect(tries > 0 && child.exitCode === null, child.output).to.equal(true)
            await setTimeout(100)
          }
        }
        try {
          await printed(/Tests:? +1 passed/)
          writeFileSync(file, FILES['i18n/pl.yml'].replace('O nas', 'Kim jesteśmy'))
          await printed(/Kim jesteśmy/)
        } finally {
          child.kill()
          await child.ended
          writeFileSync(file, FILES['i18n/pl.yml'])
        }
      })
    }
  })
}
