// The packed package's manifest and declarations, by the judges that users run.
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { entries } from '../../scripts/build/project.js'
import { run } from '../support/commands.js'
import { root } from '../support/examples.js'
import { installedProject, installTools, tarball } from '../support/package.js'
import { tsc } from '../types/project.js'
import { checkTypedCalls, typeErrors } from '../types/runner.js'
import { CATALOGS, PROGRAM, SERVER } from './packaged/app.js'

const tool = (path) => join(installTools('type-checkers'), path)
const tsc5 = () => tool('typescript/bin/tsc')

const CALLS = `
import { I18n, t as ambient } from 't18n'
import { Catalog, MemoryLoader } from 't18n/runtime'
import plugin, { t18n } from 't18n/vite'
import loader from 'virtual:t18n'

export const names: string[] = [plugin().name, t18n('i18n').name]
for (const t of [ambient, new I18n('en', './i18n').t, new Catalog([loader, new MemoryLoader()]).i18n('en').t]) {
  t.user.count(5)
  // @ts-expect-error
  t.user.cuont(5)
}
// @ts-expect-error
ambient.user.name()
// @ts-expect-error
new I18n('en', './i18n').t.user.count('five')
// @ts-expect-error
new Catalog(loader).i18n('en').t.nothing
// @ts-expect-error
loader.nothing
`

/** These need no other package's types. */
const STANDALONE = entries
  .filter(({ name, isPublic }) => isPublic && !/^(express|react|vue|svelte|next)\b/.test(name))
  .map(
    ({ name }, at) =>
      `export * as entry${at} from '${name === 'index' ? 't18n' : `t18n/${name}`}'\n`,
  )

const sameAs = (text, stem) =>
  Object.fromEntries(['ts', 'mts', 'cts'].map((end) => [`${stem}-${end}.${end}`, text]))

const MODES = {
  node10: { module: 'commonjs', moduleResolution: 'node10' },
  node16: { module: 'node16' },
  nodenext: { module: 'nodenext' },
  bundler: { module: 'esnext', moduleResolution: 'bundler' },
}

describe('the packed package', () => {
  it('is clean by publint', () => {
    expect(run(root, tool('.bin/publint'), ['run', tarball(), '--strict'])).to.include('All good')
  })

  it('is clean by attw', () => {
    const output = run(root, tool('.bin/attw'), [tarball(), '--no-definitely-typed'])
    expect(output).to.include('No problems found')
  })

  for (const type of ['module', 'commonjs']) {
    describe(`in a project of type ${type}, with no @types/node and no skipLibCheck`, () => {
      let project
      before(() => {
        project = installedProject({
          ...CATALOGS,
          ...sameAs(CALLS + STANDALONE.join(''), 'calls'),
          'package.json': JSON.stringify({ type }),
        })
        run(project, 'node', ['node_modules/.bin/t18n', 'types'])
      })

      for (const [mode, options] of Object.entries(MODES)) {
        it(`has generated types under ${mode}`, () => {
          const files = ['t18n.d.ts', 'calls-ts.ts']
          if (options.module.startsWith('node')) files.push('calls-mts.mts', 'calls-cts.cts')
          // TypeScript 7 has dropped node10.
          for (const compiler of mode === 'node10' ? [tsc5()] : [tsc5(), tsc]) {
            expect(
              typeErrors(project, compiler, files, { ...options, skipDefaultLibCheck: true }),
            ).to.equal('')
          }
        })
      }
    })
  }

  describe('with Express and @types/node', () => {
    let project
    before(() => {
      const files = {
        ...sameAs(`import { I18n } from 't18n'\n${PROGRAM}`, 'main'),
        ...sameAs(SERVER, 'server'),
      }
      project = installedProject(files, { packages: ['@types/express', '@types/node'] })
    })

    it('type-checks with no generated types', () => {
      const files = ['main-mts.mts', 'main-cts.cts', 'server-mts.mts', 'server-cts.cts']
      for (const compiler of [tsc5(), tsc]) {
        expect(typeErrors(project, compiler, files, { types: ['node'] })).to.equal('')
      }
    })

    it('with generated types, compiles the right calls and none of the wrong ones', () => {
      // The test above leaves one, of which `t18n types` would warn.
      rmSync(join(project, 'tsconfig.json'), { force: true })
      for (const compiler of [tsc5(), tsc]) {
        expect(checkTypedCalls(project, compiler)).to.include('express.ts')
      }
    })
  })
})
