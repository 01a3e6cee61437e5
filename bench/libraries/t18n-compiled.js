// t18n as a browser has it: `t18n/runtime`, and the modules that `t18n compile` writes.
import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { importFrom } from '../work/files.js'
import t18n from './t18n.js'

const BIN = fileURLToPath(new URL('../../entries/bin.js', import.meta.url))

export function compile(folder, ...flags) {
  execFileSync(process.execPath, [BIN, 'compile', 'i18n', '--out', 'compiled', ...flags], {
    cwd: folder,
  })
}

export default {
  ...t18n,
  name: 't18n-compiled',

  async build(folder, messages) {
    await t18n.build(folder, messages)
    compile(folder)
  },

  async open(folder, locales) {
    const { Catalog } = await import('t18n/runtime')
    const { default: loader } = await importFrom(folder, 'compiled/index.js')
    const catalog = new Catalog(loader)
    return Promise.all(locales.map((locale) => catalog.load(locale)))
  },

  express: undefined,
  bundle: undefined,
}
