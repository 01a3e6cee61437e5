// What `t18n init` writes.
import { isAbsolute, relative, sep } from 'node:path'
import type { Settings } from '../settings.js'

export const STARTER = `hello: Hello, %{name}!
messages: !!pl
  1: You have one message
  n: You have %1 messages
`

export const VITE_TYPES = '/// <reference types="t18n/vite" />\n'

/** A string, a boolean, or a list or a table of them, as JavaScript. */
export function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`
  if (value?.constructor === Object) return `{ ${fields(value).join(', ')} }`
  const json = JSON.stringify(value)
  return typeof value === 'string' && !/['\\]/.test(json) ? `'${value}'` : json
}

export function fields(object: object): string[] {
  return Object.entries(object).flatMap(([name, value]) =>
    value === undefined ? [] : `${name}: ${literal(value)}`,
  )
}

export function pathFrom(folder: string, path: string): string {
  const short = relative(folder, path).replaceAll(sep, '/')
  return isAbsolute(short) || short.startsWith('../') ? short : `./${short}`
}

/** @param folder Where the config file lies, since its paths start there. */
export function configText(settings: Settings, folder: string, isCommonJs: boolean): string {
  const { defaultLocale, pattern, syntax, empty, regional, rules } = settings
  const dir = pathFrom(folder, settings.dir)
  const src = settings.src?.map((path) => pathFrom(folder, path))
  const lines = fields({ dir, defaultLocale, pattern, syntax, empty, regional, src, rules })
  return [
    '// Read by the t18n command and the Vite plugin. Give your catalog the same options.',
    isCommonJs ? 'module.exports = {' : 'export default {',
    ...lines.map((line) => `  ${line},`),
    '}\n',
  ].join('\n')
}
