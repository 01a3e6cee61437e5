// Runs a generated program with the real React, Vue and i18next, and notes the messages that it shows.
import { transformSync } from 'esbuild'
import { createInstance } from 'i18next'
import * as react from 'react'
import { renderToString } from 'react-dom/server'
import { useTranslation } from 'react-i18next'
import * as vue from 'vue'
import { renderToString as renderVue } from 'vue/server-renderer'
import { tree } from './support.js'

/** A `t` that notes the messages that are shown. */
function recorder(node, shown, parent) {
  const find = (path) =>
    [path]
      .flat()
      .join('.')
      .split('.')
      .reduce((at, key) => at[key], self)
  const show = (options) => {
    const variant = parent.children.get(`${node.keys.at(-1)}_${options?.context}`)
    shown.push((variant ?? node).keys)
  }
  const self =
    node.shape === 'message' ? show : parent ? {} : (path, options) => find(path)(options)
  for (const [key, child] of node.children) self[key] = recorder(child, shown, node)
  Object.defineProperty(self, '$get', { value: find })
  return node.shape === 'message' ? Object.defineProperty(self, 'toJSON', { value: show }) : self
}

/** Each text is its own path. The messages at the top are the default namespace. */
function i18nextFor(shown) {
  const textsOf = (node) =>
    node.shape === 'message'
      ? node.keys.join('.')
      : Object.fromEntries(Array.from(node.children, ([key, child]) => [key, textsOf(child)]))
  const note = {
    type: 'postProcessor',
    name: 'note',
    process: (text) => shown.push(text.split('.')),
  }
  const resources = { en: { ...textsOf(tree), translation: textsOf(tree) } }
  const i18n = createInstance().use(note)
  i18n.init({ lng: 'en', resources, postProcess: 'note', initAsync: false })
  return i18n
}

function Hook({ namespace, options, results }) {
  results.push(useTranslation(namespace, options))
}

/** @param files The code by the name that imports it. The program starts at `./m0.jsx`. */
export async function run(files) {
  const shown = []
  const t = recorder(tree, shown)
  const i18n = i18nextFor(shown)
  const pending = []
  let current
  const libraries = {
    react,
    vue,
    i18next: i18n,
    'virtual:t18n/client': { load: () => ({ t }) },
    't18n/client': {
      setI18n: (client) => {
        current = client
      },
      get t() {
        return current.t
      },
    },
    'react-i18next': {
      useTranslation(namespace, options) {
        const results = []
        const props = { namespace, options: { ...options, i18n, useSuspense: false }, results }
        renderToString(react.createElement(Hook, props))
        return results[0]
      },
    },
    'next-intl': { useTranslations: (path) => (key) => t(path ? `${path}.${key}` : key) },
  }
  const window = {}
  const globals = {
    window,
    yes: true,
    opaque: (value) => value,
    // What no scanner sees: another way to the messages, and a script outside the build.
    elsewhere: t,
    evaluate: (code) => new Function('window', 'opaque', code)(window, globals.opaque),
    mount: (app) => pending.push(renderVue(app)),
    React: {
      createElement: (component, props, ...children) =>
        component.$$typeof
          ? renderToString(react.createElement(component, props, ...children))
          : component(props),
    },
  }
  function load(path) {
    if (path in libraries) return libraries[path]
    const module = { exports: {} }
    const { code } = transformSync(files[path], { loader: 'jsx', format: 'cjs' })
    const given = { ...globals, module, require: load }
    new Function(...Object.keys(given), code)(...Object.values(given))
    return module.exports
  }
  load('./m0.jsx')
  do await new Promise(setImmediate)
  while ((await Promise.all(pending.splice(0))).length)
  return shown
}
