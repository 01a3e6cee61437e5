import { fs } from '../file-system.js'

/** Stands for the state of a file or folder: it differs once that is written to or replaced. */
export type Stamp = string

export const EMPTY: Stamp = 'empty'

/** Undefined for what is not there. */
export function stampOf(path: string): Stamp | undefined {
  try {
    const stats = fs().statSync(path)
    if (stats.isFile() && stats.size === 0) return EMPTY
    return [stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs].join()
  } catch {
    return undefined
  }
}
