import { spawnSync } from 'node:child_process'
import { mkdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { bin, project } from '../cli/support.js'
import { extracted, REACT } from './support.js'

const CART = 'export function Cart() {\n  return <p>Your cart</p>\n}\n'
const FILES = { ...REACT, 'i18n/en.yml': 'hello: Hello\n', 'src/Cart.jsx': CART }

describe('t18n extract: the command', () => {
  it('prints a diff and the missing steps under --dry-run, and writes nothing', async () => {
    const app = project(FILES)
    const { stdout } = await app.run('extract', '--dry-run')
    expect(stdout)
      .to.include('+  yourCart: Your cart')
      .and.include('+  return <p>{t.cart.yourCart()}</p>')
    expect(stdout).to.include('<I18nProvider')
    expect([app.read('src/Cart.jsx'), app.read('i18n/en.yml')]).to.eql([CART, 'hello: Hello\n'])
  })

  it('renews the types, and rewrites only the files that it is given', async () => {
    const app = project({ ...FILES, 'src/Other.jsx': CART })
    await app.run('types')
    const { stdout } = await app.run('extract', '--src', 'src/Cart.jsx', '--json')
    expect(Object.keys(JSON.parse(stdout))).to.eql(['version', 'messages', 'left'])
    expect((await app.run('types', '--check')).status).to.equal(0)
    expect(app.read('t18n.d.ts')).to.include('yourCart')
    expect(app.read('src/Other.jsx')).to.equal(CART)
  })

  it('drops the examples that init wrote, unless the code uses one', async () => {
    for (const use of ['', 't.hello()']) {
      const app = project({ ...REACT, 'src/Cart.jsx': CART + use })
      await app.run('init')
      await app.run('extract')
      expect(app.read('i18n/en.yml')).to.match(
        use ? /^hello:.*\ncart:/s : /^cart:\n {2}yourCart: Your cart\n$/,
      )
      expect((await app.run('types', '--check')).status).to.equal(0)
    }
  })

  it('names a file that does not parse, and leaves it alone', async () => {
    const broken =
      'export const A = () => <p>Good text</p>\nexport const B = () => <p>Bad text</b>\n'
    const { stderr, read, texts } = await extracted({ ...FILES, 'src/broken.jsx': broken })
    expect(stderr).to.match(/^src\/broken\.jsx:2:\d+: warning: .*\[UNPARSED_SOURCE\]$/m)
    expect([read('src/broken.jsx'), texts]).to.eql([broken, ['Your cart']])
  })

  it('leaves a file that is not UTF-8', async () => {
    const latin = Buffer.from(CART.replace('Your', 'Café'), 'latin1')
    const { stderr, dir, texts } = await extracted({ ...FILES, 'src/latin.jsx': latin })
    expect([readFileSync(join(dir, 'src/latin.jsx')), texts]).to.eql([latin, ['Your cart']])
    expect(stderr).to.match(/^src\/latin\.jsx.*UTF-8/m)
  })

  it('keeps a byte-order mark, CRLF, tabs, quotes and semicolons', async () => {
    const saved = (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`
    const { dir } = await extracted({
      'i18n/en.json': saved('{\n\t"hello": "Hello"\n}\n'),
      'src/Cart.jsx': saved(
        'import a from "a"; // Why\n\nexport const Cart = () => (\n\t<p>\n\t\tYour cart\n\t</p>\n);\n',
      ),
    })
    const read = (name) => readFileSync(join(dir, name), 'utf8')
    expect(read('src/Cart.jsx')).to.equal(
      saved(`import a from "a"; // Why
import { useI18n } from "t18n/react";

export const Cart = () => {
\tconst { t } = useI18n();
\treturn (
\t\t<p>
\t\t\t{t.cart.yourCart()}
\t\t</p>
\t);
};
`),
    )
    expect(read('i18n/en.json')).to.equal(
      saved('{\n\t"hello": "Hello",\n\t"cart": {\n\t\t"yourCart": "Your cart"\n\t}\n}\n'),
    )
  })

  it('writes nothing if one file cannot be written, or the catalog cannot be read', async () => {
    const app = project(FILES)
    await app.run('types')
    rmSync(join(app.dir, 't18n.d.ts.map'))
    mkdirSync(join(app.dir, 't18n.d.ts.map'))
    const failed = await app.run('extract')
    expect([failed.status, app.read('i18n/en.yml')]).to.eql([2, 'hello: Hello\n'])

    const other = project({ ...FILES, 'i18n/de.yml': 'a: [' })
    expect((await other.run('extract')).status).to.equal(2)
    expect(other.read('src/Cart.jsx')).to.equal(CART)
  })

  for (const signal of ['SIGINT', 'SIGKILL']) {
    it(`leaves no code without its messages after ${signal} between two files`, async () => {
      const hook = `const fs = require('node:fs')
        const rename = fs.renameSync
        fs.renameSync = (...paths) => { rename(...paths); process.kill(process.pid, '${signal}') }
        require('node:module').syncBuiltinESMExports()`
      const app = project({ ...FILES, 'hook.cjs': hook })
      spawnSync(process.execPath, ['-r', './hook.cjs', bin, 'extract'], { cwd: app.dir })
      const catalog = 'hello: Hello\ncart:\n  yourCart: Your cart\n'
      expect(app.read('i18n/en.yml')).to.equal(catalog)
      // Only a kill can stop it halfway, and then the next run finishes the work.
      expect(app.read('src/Cart.jsx') === CART).to.equal(signal === 'SIGKILL')
      await app.run('extract')
      expect(app.read('src/Cart.jsx')).to.include('t.cart.yourCart()')
      expect(app.read('i18n/en.yml')).to.equal(catalog)
    })
  }

  it('refuses a wrong setting', async () => {
    const app = project({
      ...FILES,
      't18n.config.js': "export default { extract: { props: ['a'] } }",
    })
    const { status, stderr } = await app.run('extract')
    expect(status).to.equal(2)
    expect(stderr).to.include('ignoreAttributes')
  })
})

describe('HARD_CODED_TEXT', () => {
  const findings = async (app) =>
    JSON.parse((await app.run('check', '--src', 'src', '--json')).stdout).findings.filter(
      ({ code }) => code === 'HARD_CODED_TEXT',
    )

  it('is off by default', async () => {
    expect(await findings(project(FILES))).to.eql([])
  })

  it('names the text that extract would rewrite, and no doubt', async () => {
    const app = project({
      ...FILES,
      'src/errors.js': "export function fail() { throw new Error('No such user') }",
      't18n.config.js': "export default { rules: { HARD_CODED_TEXT: 'error' } }",
    })
    const found = await findings(app)
    expect(found).to.have.length(1)
    expect(found[0]).to.include({ severity: 'error', line: 2, column: 13 })
    await app.run('extract')
    expect(await findings(app)).to.eql([])
  })
})
