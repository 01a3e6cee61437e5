// The folder that `t18n compile` writes, which may hold files of the user's too.
import { readdirSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { T18nError } from '@t18n/core'
import { shortPath } from '@t18n/project/io/describe.js'
import { writeFiles } from '@t18n/project/io/write.js'
import { print } from '../output.js'

/** One kind of compiled file. */
export interface OutputFormat {
  /** The newest version that this release writes. */
  version: number
  /** The version of a file, if this command wrote it. */
  versionOf(path: string): number | undefined
}

/** The files of an earlier run. Throws if one of `targets` may not be replaced. */
function earlierFiles(out: string, targets: Map<string, string>, format: OutputFormat): string[] {
  if (!statSync(out, { throwIfNoEntry: false })?.isDirectory()) return []
  return readdirSync(out).flatMap((name) => {
    const file = join(out, name)
    const version = format.versionOf(file)
    if (version === undefined && targets.has(file)) {
      const message = 't18n compile did not write this file. Move it, or give another --out.'
      throw new T18nError('FILE_EXISTS', message, { file })
    }
    if (version && version > format.version) {
      const message = 'A newer t18n compiled this file. Upgrade t18n, or give another --out.'
      throw new T18nError('UNSUPPORTED_VERSION', message, { file })
    }
    return version === undefined ? [] : file
  })
}

/** Writes some texts, by their paths, and removes what an earlier run wrote besides. */
export function replaceOutput(out: string, files: Map<string, string>, format: OutputFormat): void {
  const gone = earlierFiles(out, files, format).filter((file) => !files.has(file))
  writeFiles(files)
  for (const file of gone) {
    rmSync(file)
    print(`Removed ${shortPath(file)}.`)
  }
}
