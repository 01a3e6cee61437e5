// Libraries probe, wrap and print the values that they are given. Ours must survive that.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { run } from '../support/commands.js'
import { blocksOf, root } from '../support/examples.js'
import { installedProject } from '../support/package.js'
import { CATALOGS, EXPECTED, PROGRAM } from './packaged/app.js'

const VALUES = `
const catalog = new Catalog('./i18n')
const i18n = catalog.i18n('en')
const { t, locale } = i18n
`

const UNIT_TESTS = `${VALUES}
test('reads every format', () => {
  const console = { log: (text) => expect(JSON.parse(text)).toEqual(${JSON.stringify(EXPECTED)}) }
  ${PROGRAM}
  expect.assertions(1)
})

test('shares its state between entries', () => {
  expect(runtime.Filters).toBe(Filters)
})

test('takes snapshots', () => {
  expect(t.user).toMatchSnapshot('branch')
  expect({ t }).toMatchSnapshot('root')
  expect(t.user.edit).toMatchSnapshot('message')
  expect({ i18n, catalog, locale }).toMatchSnapshot('objects')
})

test('compares', () => {
  for (const value of [t, t.user, t.user.edit, i18n, catalog, locale]) {
    expect(value).toEqual(value)
    expect({ value }).toStrictEqual({ value })
    expect(value).not.toEqual({ other: 1 })
    expect({ other: 1 }).not.toEqual(value)
  }
  expect(t.user).not.toEqual(t.signup)
  expect(t.user.edit).not.toEqual(t.user.name)
})

test('shows the text when a comparison fails', () => {
  expect(() => expect(t.user).toEqual(1)).toThrow(/expect/)
  expect(() => expect(t.user).toEqual(1)).not.toThrow(/call stack|MockFunction/)
})

test('passes through a mock', () => {
  const render = mockFunction()
  render(t, t.user)
  expect(render).toHaveBeenCalledWith(t, t.user)
})
`

const FILES = {
  ...CATALOGS,
  'package.json': '{ "private": true }',
  'by-jest/app.test.js': `
    const { Catalog, Filters, I18n } = require('t18n')
    const runtime = require('t18n/runtime')
    const mockFunction = jest.fn
    ${UNIT_TESTS}`,
  'by-vitest/app.test.js': `
    import { Catalog, Filters, I18n } from 't18n'
    import * as runtime from 't18n/runtime'
    import { expect, test, vi } from 'vitest'
    const mockFunction = vi.fn
    ${UNIT_TESTS}`,
  'by-vitest/docs.test.js': blocksOf(
    readFileSync(join(root, 'docs/guides/deploying.md'), 'utf8'),
  ).find(({ file }) => file?.endsWith('.test.js')).code,
}

describe('the packed package', () => {
  let project
  before(() => {
    const packages = ['vue', 'react', 'react-dom']
    project = installedProject(FILES, { tools: ['hosts'], packages })
  })

  /** Runs a module with the values in scope, and gives its `result`. A warning fails it. */
  function resultOf(code) {
    const strict = "console.warn = console.error = (...args) => { throw new Error(args.join(' ')) }"
    const source = `import { Catalog } from 't18n'\n${strict}\n${VALUES}${code}`
    writeFileSync(join(project, 'case.mjs'), `${source}\nconsole.log(JSON.stringify(result))`)
    return JSON.parse(run(project, 'node', ['case.mjs'], { NODE_ENV: 'development' }))
  }

  describe('in Fastify', () => {
    const answerTo = (handler) =>
      resultOf(`
        import Fastify from 'fastify'
        const app = Fastify().decorate('i18n', i18n).decorate('t', t).get('/', ${handler})
        const response = await fetch(await app.listen({ host: '127.0.0.1', port: 0 }))
        const result = [response.status, await response.text()]
        await app.close()`)

    it('answers with a message that was not called', () => {
      for (const handler of ['() => t.user.edit', 'async () => t.user.edit']) {
        const [status, body] = answerTo(handler)
        expect([status, body.replaceAll('"', '')]).to.eql([200, 'Edit user'])
      }
    })

    it('answers with a branch', () => {
      expect(answerTo('() => t.user')[1]).to.include('Edit user')
    })

    it('takes `t` as a decoration, which it probes for `getter` and `setter`', () => {
      expect(answerTo('(request) => request.server.t.user.count(2)')).to.eql([
        200,
        'There are 2 users',
      ])
    })
  })

  describe('in Vue', () => {
    for (const [expression, expected] of Object.entries({
      'ref(t).value.user.count(2)': 'There are 2 users',
      'ref(t.user).value.edit()': 'Edit user',
      'unref(t).user.edit()': 'Edit user',
      'toRaw(readonly({ t }).t).user.edit()': 'Edit user',
      'ref(i18n).value.locale.code': 'en',
      'ref(i18n).value.t.user.edit()': 'Edit user',
      'ref(i18n).value.l(1234.5)': '1,234.5',
      "reactive({ catalog }).catalog.i18n('en').t.user.edit()": 'Edit user',
      'ref(locale).value.direction': 'ltr',
      'ref(locale).value.localize(1234.5)': '1,234.5',
    })) {
      it(expression, () => {
        const imports = "import { reactive, readonly, ref, toRaw, unref } from 'vue'"
        expect(resultOf(`${imports}\nconst result = ${expression}`)).to.equal(expected)
      })
    }

    it('renders from props, state and a deep watcher', () => {
      const html = resultOf(`
        import { createSSRApp, reactive, watch } from 'vue'
        import { renderToString } from 'vue/server-renderer'
        watch(reactive({ t, i18n, catalog, locale }), () => {}, { deep: true })
        const Child = { props: ['user'], template: '<b>{{ user.edit }}|{{ user.count(2) }}</b>' }
        const app = createSSRApp({
          components: { Child },
          setup: () => ({ t }),
          data: () => ({ i18n }),
          template: '<p :lang="i18n.locale.code"><Child :user="t.user" /></p>',
        })
        const result = await renderToString(app)`)
      expect(html).to.equal('<p lang="en"><b>Edit user|There are 2 users</b></p>')
    })
  })

  describe("in React's development build", () => {
    it('renders from props, state and context', () => {
      const html = resultOf(`
        import { createContext, createElement as h, memo, StrictMode, useContext, useState } from 'react'
        import { renderToStaticMarkup } from 'react-dom/server'
        const Context = createContext()
        const Child = memo((props) => {
          const [state] = useState({ t, i18n, catalog, locale })
          // React calls a function that is given as state, so a node is wrapped.
          const [user] = useState(() => props.t.user)
          const texts = [props.user.edit(), state.t.user.count(2), user.name('Ann'), useContext(Context).user.edit()]
          return h('p', { lang: state.locale.code }, texts.join('|'))
        })
        const child = h(Child, { t, user: t.user, i18n, catalog, locale })
        const result = renderToStaticMarkup(h(StrictMode, null, h(Context.Provider, { value: t }, child)))`)
      expect(html).to.equal(
        '<p lang="en">Edit user|There are 2 users|User name is Ann|Edit user</p>',
      )
    })

    it('is not taken for an element, a promise or a component of a special kind', () => {
      const result = resultOf(`
        import { isValidElement } from 'react'
        const result = [t, t.user, t.user.edit].flatMap((node) =>
          [isValidElement(node), node.$$typeof, node.then].filter(Boolean))`)
      expect(result).to.eql([])
    })
  })

  for (const [name, args] of Object.entries({
    jest: ['node_modules/jest/bin/jest.js', 'by-jest', '--ci=false'],
    vitest: ['node_modules/vitest/vitest.mjs', 'run', 'by-vitest', '--update'],
  })) {
    it(`passes unit tests under ${name} with no config, and its snapshots show the text`, () => {
      run(project, 'node', args)
      const file = readFileSync(join(project, `by-${name}/__snapshots__/app.test.js.snap`), 'utf8')
      const branch = file.split('exports[').find((each) => each.includes('branch 1'))
      expect(branch).to.include('Edit user').and.include('User name is')
      expect(file).not.to.include('MockFunction')
    })
  }
})
