// Renders a component's source before and after `t18n extract`, with the framework's own compiler.
import { symlinkSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { expect } from 'chai'
import { transformSync } from 'esbuild'
import { I18n, withI18n } from 't18n'
import * as client from 't18n/client'
import * as vueBinding from 't18n/vue'
import * as vue from 'vue'
import { renderToString } from 'vue/server-renderer'
import { project } from '../cli/support.js'
import { root } from '../support/examples.js'
import * as svelte from '../svelte/support.js'

const sfc = createRequire(import.meta.url)('vue/compiler-sfc')

function evaluate(code, imports) {
  const module = { exports: {} }
  const { code: commonJs } = transformSync(code, { format: 'cjs', loader: 'ts' })
  new Function('module', 'require', commonJs)(module, (id) => imports[id])
  return module.exports
}

function vueComponent(source) {
  const imports = { vue, 't18n/vue': vueBinding, 't18n/client': client }
  // As in a production build.
  const compilerOptions = { comments: false }
  const { descriptor, errors } = sfc.parse(source, { templateParseOptions: compilerOptions })
  expect(errors, source).to.eql([])
  const hasScript = descriptor.script || descriptor.scriptSetup
  const options = { id: 'x', inlineTemplate: true, templateOptions: { compilerOptions } }
  const script = hasScript && sfc.compileScript(descriptor, options).content
  const component = script ? evaluate(script, imports).default : {}
  if (!descriptor.scriptSetup) {
    const { content, ast } = descriptor.template
    const template = { id: 'x', filename: 'x', source: content, ast, compilerOptions }
    component.render = evaluate(sfc.compileTemplate(template).code, imports).render
  }
  if (descriptor.styles.some(({ scoped }) => scoped)) component.__scopeId = 'data-v-x'
  return component
}

const Box = { props: ['label'], template: '<u :title="label"><slot /></u>' }

async function renderVue(component, i18n, props) {
  const app = vue.createSSRApp(component, props).component('BoxLink', Box)
  const warnings = []
  app.config.warnHandler = (warning) => warnings.push(warning)
  if (i18n) app.use(await vueBinding.createI18n({ i18n }))
  const render = () => renderToString(app)
  const html = await (i18n ? withI18n(i18n, render) : render())
  expect(warnings).to.eql([])
  return html.replace(/<!--.*?-->/g, '')
}

const box = svelte.component(
  '<script>const { label, children } = $props()</script><u title={label}>{@render children?.()}</u>',
)

async function renderSvelte(component, i18n, props) {
  const context = i18n && (await svelte.binding.createI18n({ i18n }))
  const render = () => svelte.html(component, { props, context })
  return i18n ? withI18n(i18n, render) : render()
}

/** The HTML for each of some sets of props. */
export async function render(file, source, i18n, propSets = [{}]) {
  const [component, show] = file.endsWith('.vue')
    ? [vueComponent(source), renderVue]
    : [svelte.component(source, { 't18n/client': client, './BoxLink.svelte': box }), renderSvelte]
  const results = []
  for (const props of propSets) results.push(await show(component, i18n, props))
  return results
}

export const CATALOGS = {
  YAML: { 'i18n/en.yml': 'old: Old\n' },
  ICU: { 'i18n/en.json': '{ "old": "Old" }', 't18n.config.js': "export default { syntax: 'icu' }" },
  i18next: {
    'i18n/en.json': '{ "old": "Old" }',
    't18n.config.js': "export default { syntax: 'i18next' }",
  },
}

/** A project that has both frameworks, and some files in src/. */
export function app(sources, catalog = 'YAML') {
  const files = Object.entries(sources).map(([name, text]) => [`src/${name}`, text])
  const manifest = { type: 'module', dependencies: { vue: '*', svelte: '*', vite: '*' } }
  const own = project({
    'package.json': JSON.stringify(manifest),
    ...CATALOGS[catalog],
    ...Object.fromEntries(files),
  })
  for (const name of ['vue', 'svelte']) {
    symlinkSync(join(root, 'node_modules', name), join(own.dir, 'node_modules', name))
  }
  const syntax = catalog === 'YAML' ? undefined : catalog.toLowerCase()
  return {
    ...own,
    code: (name) => own.read(`src/${name}`),
    i18n: (locale = 'en') => new I18n(locale, join(own.dir, 'i18n'), { syntax }),
    async extract() {
      const { status, stdout, stderr } = await own.run('extract', '--src', 'src', '--json')
      expect(status, stderr).to.equal(0)
      return { ...JSON.parse(stdout), stderr }
    },
  }
}

/** Extracts from one component, and holds its render equal. Gives its code and the texts. */
export async function extracted(file, before) {
  const own = app({ [file]: before })
  const { messages, left, stderr } = await own.extract()
  expect(stderr).not.to.include('UNPARSED')
  const code = own.code(file)
  const shown = async (...args) => asShown((await render(file, ...args))[0], file, before)
  expect(await shown(code, own.i18n()), code).to.equal(await shown(before))
  return { code, texts: messages.map(({ text }) => text), left: left.map(({ text }) => text) }
}

/** Where no style shows it, a line break in one of Svelte's texts becomes a space. */
export function asShown(html, file, source) {
  const same = html.replaceAll('<br/>', '<br>')
  if (file.endsWith('.vue') || source.includes('pre-line')) return same
  return same.replace(/(?<=^|>)[^<]+/g, (text) => text.replace(/[ \t\n]+/g, ' '))
}
