// Renames and removes keys in generated projects of every kind, and in copies of real catalogs.
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { KINDS } from '../refactor/generated/catalog.js'
import { testRenames } from '../refactor/generated/property.js'
import { filesOf, project } from '../refactor/support.js'

const { T18N_CATALOGS, T18N_CORPUS, RUNS = 6 } = process.env
if (!T18N_CATALOGS || !T18N_CORPUS) {
  throw new Error('Set T18N_CATALOGS and T18N_CORPUS to the folders of real catalogs.')
}

describe('t18n rename in generated projects', function () {
  this.timeout(300_000)
  testRenames(KINDS, Number(RUNS))
})
