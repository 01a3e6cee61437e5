import { join } from 'node:path'
import { expect } from 'chai'
import { transformSync } from 'esbuild'
import * as react from 'react'
import * as runtime from 'react/jsx-runtime'
import { renderToStaticMarkup } from 'react-dom/server'
import { I18n, withI18n } from 't18n'
import * as client from 't18n/client'
import * as components from 't18n/react'
import { project } from '../cli/support.js'

const manifest = (...names) =>
  JSON.stringify({
    type: 'module',
    dependencies: Object.fromEntries(names.map((name) => [name, '*'])),
  })

export const REACT = { 'package.json': manifest('react', 'vite') }
export const NEXT = { 'package.json': manifest('react', 'next') }
export const EXPRESS = { 'package.json': manifest('express') }

/** Runs the command on some files, and sees that a second run finds nothing more to do. */
export async function extracted(files, ...flags) {
  const hasCatalog = Object.keys(files).some((name) => name.startsWith('i18n/'))
  const app = project({
    ...REACT,
    ...(hasCatalog ? {} : { 'i18n/en.yml': 'hello: Hello\n' }),
    ...files,
  })
  const args = ['extract', '--src', 'src', '--json', ...flags]
  const { status, stdout, stderr } = await app.run(...args)
  expect(status, stderr).to.equal(0)
  const again = await app.run(...args)
  expect(JSON.parse(again.stdout).messages, 'in a second run').to.eql([])
  expect(again.stderr.match(/UNPARSED_SOURCE/g), again.stderr).to.eql(
    stderr.match(/UNPARSED_SOURCE/g),
  )
  const { messages, left } = JSON.parse(stdout)
  const textsOf = (list) => list.map(({ text }) => text)
  return { ...app, stderr, messages, left, texts: textsOf(messages), leftTexts: textsOf(left) }
}

const MODULES = {
  react,
  'react/jsx-runtime': runtime,
  't18n/client': client,
  't18n/react': components,
}

/** A module's exports. It may import React and t18n. */
export function evaluate(source) {
  const { code } = transformSync(source, { loader: 'tsx', jsx: 'automatic', format: 'cjs' })
  const module = { exports: {} }
  new Function('module', 'require', code)(module, (name) => MODULES[name])
  return module.exports
}

/** Gives a function that renders a component with a project's catalog. */
export function rendererFor({ dir }, options = {}) {
  const i18n = new I18n('en', join(dir, 'i18n'), { onMissing: 'throw', ...options })
  const provided = (type, props) =>
    react.createElement(components.I18nProvider, { i18n }, react.createElement(type, props))
  return (type, props) => withI18n(i18n, () => renderToStaticMarkup(provided(type, props)))
}
