// The readers for plain YAML and JSON against the libraries, on real catalogs.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { decodeFile } from '../../entries/internal.js'
import { checkJson, checkYaml } from '../files/plain-readers.js'

const folders = ['T18N_CORPUS', 'T18N_CATALOGS'].map((name) => {
  if (!process.env[name]) throw new Error(`Set ${name} to its folder of real catalogs.`)
  return process.env[name]
})
const files = folders.flatMap((folder) =>
  readdirSync(folder, { recursive: true }).map((name) => join(folder, name)),
)

const FORMATS = [
  ['YAML', /\.ya?ml$/, (text) => checkYaml(text) && checkYaml(text, true)],
  ['JSON', /\.json$/, checkJson],
]

describe('on real catalogs, the plain reader', () => {
  for (const [format, extension, check] of FORMATS) {
    it(`takes most ${format} files, and gives the library's tree where it has no warning`, () => {
      const own = files.filter((file) => extension.test(file))
      const left = own.filter((file) => !check(decodeFile(file).text))
      console.log(`${format}: ${own.length - left.length} of ${own.length} files are plain.`)
      expect(left.length, left.join('\n')).to.be.below(own.length / 2)
    })
  }
})
