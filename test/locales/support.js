import { execFileSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { expect } from 'chai'
import { build } from 'esbuild'
import { T18nError } from 't18n/locales'

const require = createRequire(import.meta.url)

export const root = fileURLToPath(new URL('../..', import.meta.url))

export const cldr = (file, key = file) =>
  require(`cldr-core/supplemental/${file}.json`).supplemental[key]

/** Every CLDR locale that this engine supports. */
export const everyLocale = Intl.NumberFormat.supportedLocalesOf(
  require('cldr-core/availableLocales.json').availableLocales.full,
)

export const everyLanguage = everyLocale.filter((code) => !code.includes('-'))

export function expectError(call, code, message) {
  expect(call).to.throw(T18nError, message).with.property('code', code)
}

/** Runs a module in a process of its own, and gives the JSON that it printed. */
export function runApart(source, { env, flags = [] } = {}) {
  const output = execFileSync(process.execPath, [...flags, '--input-type=module', '-e', source], {
    cwd: root,
    env: { ...process.env, ...env },
  })
  return JSON.parse(output)
}

/** Bundles a file of packages/locales/src, which no entry exports by itself. */
export async function bundleSource(contents, options) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: `${root}packages/locales/src`, loader: 'ts' },
    bundle: true,
    format: 'esm',
    target: 'es2022',
    charset: 'utf8',
    write: false,
    ...options,
  })
  return outputFiles[0].text
}

export async function importSource(contents) {
  return import(`data:text/javascript,${encodeURIComponent(await bundleSource(contents))}`)
}
