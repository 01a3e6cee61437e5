import type { FileContents } from '@t18n/files'
import { keySpan } from '@t18n/files/formats/written-key.js'
import { untagged } from './forms.js'
import type { Language } from './language.js'

/** Where a key is written. The line and the column count from 1. */
export interface KeyRange {
  file: string
  line: number
  column: number
  /** Zero for a key that is the name of its file, or whose format gives no places. */
  length: number
}

/** The range of one of a locale's keys. */
export function keyRange(language: Language, keys: readonly string[]): KeyRange | undefined {
  const { file } = language.locate(keys)
  const contents = language.files.find((each) => each.file.path === file)
  return contents && rangeIn(contents, keys)
}

/** Each key that a file spells out, from the top of the catalog, and parents before their children. */
export function keysWrittenIn(contents: FileContents): { keys: string[]; range: KeyRange }[] {
  const written: { keys: string[]; range: KeyRange }[] = []
  function visit(tree: unknown, above: readonly string[], parent?: KeyRange): void {
    for (const [key, child] of typeof tree === 'object' ? Object.entries(tree ?? {}) : []) {
      const keys = [...above, key]
      const range = rangeIn(contents, keys)
      // What comes from an alias, or is added by the reader, has its parent's place.
      if (!range.length || (range.line === parent?.line && range.column <= parent.column)) continue
      written.push({ keys, range })
      visit(untagged(child), keys, range)
    }
  }
  visit(contents.tree, contents.namespace)
  return written
}

const lines = new WeakMap<FileContents['source'], string[]>()

function rangeIn(contents: FileContents, keys: readonly string[]): KeyRange {
  const { namespace, source } = contents
  const { path: file, format } = contents.file
  const { line, column = 1 } = contents.locate(keys.slice(namespace.length))
  if (!line || keys.length <= namespace.length) return { file, line: 1, column: 1, length: 0 }
  if (!lines.has(source)) lines.set(source, source.text.split('\n'))
  // A PO entry with a context has its key on its second line.
  const [first = '', second = ''] = lines.get(source)?.slice(line - 1, line + 1) ?? []
  const { start, end } = keySpan(`${first}\n${second}`, column - 1, format, keys.at(-1))
  return start > first.length
    ? { file, line: line + 1, column: start - first.length, length: end - start }
    : { file, line, column: start + 1, length: end - start }
}
