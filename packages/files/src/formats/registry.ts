import { T18nError } from '@t18n/locales'
import { customFormat } from './custom.js'
import type { Format, FormatReader } from './format.js'
import { jsonFormat } from './json/index.js'
import { poFormat, potFormat } from './po/index.js'
import { yamlFormat } from './yaml/index.js'

/** Formats by lower-case extension, without the dot. */
export type Formats = ReadonlyMap<string, Format>

const BUILT_IN: Formats = new Map([
  ['yml', yamlFormat],
  ['yaml', yamlFormat],
  ['json', jsonFormat],
  ['po', poFormat],
  ['pot', potFormat],
])

/** The built-in formats, with the user's own added or put in their place. */
export function resolveFormats(custom?: Readonly<Record<string, FormatReader>>): Formats {
  if (custom === undefined) return BUILT_IN
  const invalid = (problem: string) =>
    new T18nError('INVALID_OPTION', `${problem} Write formats: { xml: (text) => tree }.`)
  if (Object.prototype.toString.call(custom) !== '[object Object]') {
    throw invalid('The option "formats" must be an object.')
  }
  const formats = new Map(BUILT_IN)
  for (const [extension, reader] of Object.entries(custom)) {
    if (!/^\.?[\w-]+$/.test(extension)) throw invalid(`"${extension}" is not a file extension.`)
    if (typeof reader !== 'function') throw invalid(`The format "${extension}" is not a function.`)
    formats.set(extension.replace('.', '').toLowerCase(), customFormat(reader))
  }
  return formats
}
