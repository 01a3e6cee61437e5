import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { T18nError } from '@t18n/core'
import type { CatalogFile, FileContents } from '@t18n/files'
import type { Project } from './project.js'

/** Reads what a file would hold, with the loader's own reader. Undefined if it could not be read. */
export type ReadDraft = (file: CatalogFile, content: Uint8Array) => FileContents | undefined

/** Lets some work try new contents out in a scratch folder, before any real file is touched. */
export function withDrafts<Result>({ folder }: Project, work: (read: ReadDraft) => Result): Result {
  const scratch = mkdtempSync(join(tmpdir(), 't18n-'))
  let count = 0
  try {
    return work((file, content) => {
      const path = join(scratch, `${count++}-${basename(file.path)}`)
      writeFileSync(path, content)
      try {
        return folder.read({ ...file, path })
      } catch (error) {
        if (!(error instanceof T18nError)) throw error
        return undefined
      }
    })
  } finally {
    rmSync(scratch, { recursive: true, force: true })
  }
}
