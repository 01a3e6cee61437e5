import type { FileContents } from '@t18n/files'
import { keySpan } from '@t18n/files/formats/written-key.js'
import { loadedFile } from '../translations/files.js'
import type { Language } from './language.js'

/** Where a key is written. The line and the column count from 1. */
export interface KeyRange {
  file: string
  line: number
  column: number
  /** Zero for a key that is the name of its file, or whose format gives no places. */
  length: number
}

/** Finds the ranges of one locale's keys. It keeps the texts of the files, so is for one task. */
export class KeyRanges {
  readonly #lines = new Map<FileContents, string[]>()

  constructor(private readonly language: Language) {}

  /** The range of a key, or else of its nearest parent. */
  of(keys: readonly string[]): KeyRange | undefined {
    const { file, line, column = 1 } = this.language.locate(keys)
    const contents = this.language.files.find((each) => each.file.path === file)
    if (!file || !contents) return
    if (!line || keys.length <= contents.namespace.length) {
      return { file, line: 1, column: 1, length: 0 }
    }
    // A PO entry with a context has its key on its second line.
    const [first = '', second = ''] = this.#linesOf(contents).slice(line - 1, line + 1)
    const { format } = contents.file
    const { start, end } = keySpan(`${first}\n${second}`, column - 1, format, keys.at(-1))
    return start > first.length
      ? { file, line: line + 1, column: start - first.length, length: end - start }
      : { file, line, column: start + 1, length: end - start }
  }

  #linesOf(contents: FileContents): string[] {
    const lines = this.#lines.get(contents) ?? loadedFile(contents).text().split('\n')
    this.#lines.set(contents, lines)
    return lines
  }
}
