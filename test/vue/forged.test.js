import { expect } from 'chai'
import fc from 'fast-check'
import { parseFragment } from 'parse5'
import { Trans } from 't18n/vue'
import { createSSRApp, h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { onBothSides } from '../react/support.js'

const messages = onBothSides('Hi %{name}')
const asJson = (node) => JSON.parse(JSON.stringify(node))

async function render(of, name) {
  const warnings = []
  const app = createSSRApp(() => h(Trans, { of, values: { name } }))
  app.config.warnHandler = (warning) => warnings.push(warning)
  const html = (await renderToString(app)).replace(/<!--[[\]]?-->/g, '')
  return { html, warnings }
}

describe("Vue's Trans, given JSON that passes for a node", () => {
  it('sets no inner HTML, and says what to do', async () => {
    const name = asJson(h('span', { innerHTML: '<img src=x onerror=go()>' }))
    for (const of of messages) {
      const { html, warnings } = await render(of, name)
      expect(html).to.equal('Hi <span></span>')
      expect(warnings).to.eql([
        'Trans left out the prop innerHTML of a value that may be JSON. Give it as a slot or a function.',
      ])
    }
  })

  it('keeps the nodes of h', async () => {
    const Raw = { setup: () => () => h('i', { innerHTML: '<u></u>' }) }
    const icon = h('svg', { viewBox: '0 0 1 1' }, h('path', { d: 'M0' }))
    for (const [node, html] of [
      [
        h('a', { href: '/a', class: ['b'], style: { top: 0 }, key: 1 }, ['c', 1, h('br'), icon]),
        '<a href="/a" class="b" style="top:0;">c1<br><svg viewBox="0 0 1 1"><path d="M0"></path></svg></a>',
      ],
      [h('b', h(Raw)), '<b><i><u></u></i></b>'],
      [h('my-icon', { onClick() {} }), '<my-icon></my-icon>'],
    ]) {
      expect(await render(messages[0], node)).to.eql({ html: `Hi ${html}`, warnings: [] })
    }
    const inRender = () =>
      h(Trans, { of: messages[0], values: { name: h('i', { innerHTML: '<u></u>' }) } })
    expect(await renderToString(createSSRApp(inRender))).to.include('<i><u></u></i>')
  })

  const RAW = '<img src=x onerror=go()>'
  const URLS = ['javascript:go()', ' JAVA\nscript:go()', ['javascript:go()'], 'data:text/html,a']
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof({ depthSize: 'small' }, fc.constantFrom(RAW, {}, 1), tie('node'), tie('list')),
    list: fc.array(tie('value'), { maxLength: 3 }),
    node: fc.record({
      __v_isVNode: fc.constant(true),
      type: fc.constantFrom(
        ...['a', 'a', 'b', 'button', 'svg', 'script', 'SCRIPT', 'iframe', 'object', 'style', 'set'],
        ...['img src=x onerror=go()', { template: RAW }, { __isTeleport: true }, null],
      ),
      props: fc.dictionary(
        fc.constantFrom(
          ...['innerHTML', '.innerHTML', 'outerHTML', 'srcdoc', 'onclick', 'ONCLICK', '^onclick'],
          ...['href', 'HREF', '^href', 'xlink:href', 'src', 'formaction', 'protocol', 'a onclick'],
        ),
        fc.constantFrom(RAW, ...URLS),
      ),
      children: tie('value'),
      shapeFlag: fc.constantFrom(1, 4, 9, 17),
      ctx: fc.constantFrom(null, { emit: 'function' }),
      scopeId: fc.constantFrom(null, 'onclick=go()'),
    }),
  }))

  function expectHarmless({ tagName, attrs = [], childNodes = [] }) {
    expect([undefined, 'a', 'b', 'button', 'svg']).to.include(tagName)
    for (const { name, value } of attrs) {
      expect(['href', 'xlink:href', 'src']).to.include(name)
      expect(value).to.equal(RAW)
    }
    childNodes.forEach(expectHarmless)
  }

  it('gives no script, raw HTML or unsafe URL, and does not throw', async () => {
    const property = fc.asyncProperty(value, fc.constantFrom(...messages), async (name, of) => {
      expectHarmless(parseFragment((await render(of, asJson(name))).html))
    })
    await fc.assert(property, { seed: 1, numRuns: 400 })
  })
})
