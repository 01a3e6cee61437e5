// Bundles apps with the packed package, and runs them where there is no node_modules.
import { expect } from 'chai'
import { folder } from '../support/folders.js'
import { installedProject } from '../support/package.js'
import {
  CATALOGS,
  EXPECTED,
  PROGRAM,
  README_CATALOG,
  README_PROGRAM,
  SHARING,
} from './packaged/app.js'
import { BUNDLER_FILES, BUNDLERS } from './packaged/bundlers.js'

const SOURCES = {
  ...BUNDLER_FILES,
  ...SHARING,
  'readme.mjs': `${README_PROGRAM}\nconsole.log('as shown')`,
  'main.mjs': `import { I18n } from 't18n'\n${PROGRAM}`,
  'main.cjs': `const { I18n } = require('t18n')\n${PROGRAM}`,
}

describe('an app with the packed package', () => {
  let project
  before(() => {
    project = installedProject(
      { ...SOURCES, ...CATALOGS },
      { tools: ['bundlers'], packages: ['vite'] },
    )
  })

  for (const [name, bundleAndRun] of Object.entries(BUNDLERS)) {
    describe(`bundled by ${name}`, () => {
      it("runs the README's program", () => {
        const target = folder(README_CATALOG)
        expect(bundleAndRun(project, 'readme.mjs', target)).to.equal('as shown')
      })

      it('reads YAML, JSON, PO, Markdown and Textile, by import and by require', () => {
        for (const entry of ['main.mjs', 'main.cjs']) {
          expect(JSON.parse(bundleAndRun(project, entry, folder(CATALOGS))), entry).to.eql(EXPECTED)
        }
      })

      it('has one copy for import and require', () => {
        expect(bundleAndRun(project, 'sharing.mjs', folder())).to.equal('shared')
      })
    })
  }
})
