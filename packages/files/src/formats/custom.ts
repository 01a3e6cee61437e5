import { emptyMapping, type Tree, Typed } from '@t18n/core/source/tree.js'
import { T18nError } from '@t18n/locales'
import { MAX_DEPTH, tooDeep } from '../limits.js'
import type { Format, FormatReader } from './format.js'

/** Wraps the user's reader, so that its failures name the file and its result is a sound tree. */
export function customFormat(reader: FormatReader): Format {
  return {
    read({ text }, { file, locale, namespace, warn }) {
      try {
        return copyTree(reader(text, { file, locale, namespace, warn }), file, 0)
      } catch (cause) {
        if (cause instanceof T18nError && cause.file) throw cause
        const reason = cause instanceof Error ? cause.message : String(cause)
        const message = `The reader given in "formats" failed on this file: ${reason}`
        throw new T18nError('INVALID_FILE', message, { file, cause })
      }
    },
  }
}

function copyTree(value: unknown, file: string, depth: number): Tree {
  if (typeof value === 'function' || typeof value === 'symbol') throw notTree(typeof value)
  if (typeof value === 'bigint') return String(value)
  if (typeof value !== 'object' || value === null) return value as Tree
  if (depth >= MAX_DEPTH) throw tooDeep({ file })
  if (value instanceof Typed) return new Typed(value.tag, copyTree(value.value, file, depth + 1))
  if (Array.isArray(value)) return value.map((item) => copyTree(item, file, depth + 1))
  const kind = Object.prototype.toString.call(value).slice('[object '.length, -1)
  if (kind !== 'Object') throw notTree(kind)
  const mapping = emptyMapping()
  for (const [key, child] of Object.entries(value)) mapping[key] = copyTree(child, file, depth + 1)
  return mapping
}

function notTree(kind: string): TypeError {
  return new TypeError(
    `it gave a ${kind}. It must return, synchronously, plain objects, arrays, strings and Typed values.`,
  )
}
