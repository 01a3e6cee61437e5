import { existsSync } from 'node:fs'
import { applySplices } from '@t18n/files/formats/editing/splice.js'
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff'
import { shortPath } from '../io/describe.js'
import { readText } from './disk.js'
import { type Edit, editsByFile } from './edit.js'

const NO_FILE = '/dev/null'

/** What some edits would do, as a unified diff. */
export function diffOf(edits: readonly Edit[]): string {
  const patches = Array.from(editsByFile(edits), ([file, own]) => {
    const before = readText(file)
    const name = shortPath(file)
    return createTwoFilesPatch(
      existsSync(file) ? `a/${name}` : NO_FILE,
      own[0]?.removesFile ? NO_FILE : `b/${name}`,
      before,
      applySplices(before, own),
      undefined,
      undefined,
      { context: 3, headerOptions: FILE_HEADERS_ONLY },
    )
  })
  return patches.join('')
}
