import { Catalog, MemoryLoader } from 't18n'
import { fromBundle } from 't18n/client'
import { advanced } from 't18n/client/extras'
import { folder } from '../support/folders.js'

export const FILES = {
  'en.yml': `
hello: Hello, %{name}
first: First %1
pair: "%1 and %2"
files: !!pl { 1: <b>One</b> file, n: "<b>%1</b> files" }
accept: Accept the <link>terms</link>, %{name}
numbered: <0>a</0><1/>
plain: <em>a</em><br/><u>b</u><constructor>c</constructor><br>d</br>
note: !!markdown_inline Read **[this](%{url})**
table: !!markdown "| a |\\n|--:|\\n| b |"
form: !!html <label class="a b" for="x" data-row-id="1" aria-colspan="2" style="margin-top:1px; --my-gap:2px;background:url(http://a/b);" tabindex="0" onclick="go()" ref="r">a</label><img alt="" src="/a.png"><details open><time datetime="2024">b</time></details>
counted: <count>%{count}</count> left
orders: !!html <b ONCLICK="go()" ^onclick="go()">a</b><span innerHTML="%{n}" .innerHTML="%{n}" dangerouslySetInnerHTML="%{n}" children="c" title="t">b</span><script>go()</script>
shop: { title: Shop, less: 1 < 2, cart: { total: Total } }
only: { one: "<b>One</b>", two: Two }
`,
  'de.yml':
    'hello: Hallo, %{name}\nshop: { title: Laden, less: 1 < 2 \ue000, cart: { total: Summe } }',
  'pl.yml': 'hello: Cześć, %{name}',
}

export const catalog = new Catalog(folder(FILES))

/** One message, as the server has it and as the client has. */
export function onBothSides(m, syntax) {
  const i18n = new Catalog(new MemoryLoader({ en: { m } }), { syntax }).i18n('en')
  return [i18n.t.m, fromBundle(i18n.bundle(), { advanced }).t.m]
}

/** Makes each test of the suite fail if it writes an error or a warning to the console. */
export function refuseWarnings() {
  const { error, warn } = console
  const said = []
  beforeEach(() => {
    console.error = console.warn = (...args) => said.push(args.join(' '))
  })
  afterEach(() => {
    Object.assign(console, { error, warn })
    if (said.length) throw new Error(said.splice(0).join('\n'))
  })
}
