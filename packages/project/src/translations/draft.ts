import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { T18nError } from '@t18n/core'
import type { CatalogFile, FileContents } from '@t18n/files'
import { holdSignals } from '../io/signals.js'
import type { Translations } from './translations.js'

/** Reads what a file would hold, with the loader's own reader. Undefined if it could not be read. */
export type ReadDraft = (file: CatalogFile, content: Uint8Array) => FileContents | undefined

/**
 * Lets some work try new contents out in a scratch folder, before any real file is touched. After
 * a Ctrl+C the folder is removed, and the process ends before the promise is settled.
 */
export async function withDrafts<Result>(
  { folder }: Translations,
  work: (read: ReadDraft) => Result,
): Promise<Result> {
  const release = holdSignals()
  let scratch: string | undefined
  try {
    return work((file, content) => {
      scratch ??= mkdtempSync(join(tmpdir(), 't18n-'))
      const path = join(scratch, basename(file.path))
      writeFileSync(path, content)
      try {
        return { ...folder.read({ ...file, path }), file }
      } catch (error) {
        if (!(error instanceof T18nError)) throw error
        return undefined
      }
    })
  } finally {
    if (scratch) rmSync(scratch, { recursive: true, force: true })
    await release()
  }
}
