import { spawnSync } from 'node:child_process'
import { expect } from 'chai'
import { root } from './support/examples.js'
import { folder } from './support/folders.js'

function checkImports(files) {
  const args = ['scripts/imports.js', folder(files)]
  return spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8' })
}

describe('scripts/imports.js', () => {
  it('passes imports that follow the layers', () => {
    const { status } = checkImports({
      'src/index.ts': "export * from '@t18n/core'",
      'packages/core/src/index.ts': "import '@t18n/locales/a.js'",
      'packages/locales/src/a.ts': '',
    })
    expect(status).to.equal(0)
  })

  it('fails on a circle of types, and on an import against the layers', () => {
    const { status, stdout } = checkImports({
      'packages/core/src/a.ts': "import type { B } from './b.js'",
      'packages/core/src/b.ts': "export type B = import('./a.js').A\nexport * from '@t18n/files'",
    })
    expect(status).to.equal(1)
    expect(stdout).to.include('b.ts:2: core may not import files').and.include('A circle')
  })
})
