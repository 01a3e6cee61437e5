import { join, sep } from 'node:path'
import { fileURLToPath } from 'node:url'

/** Undefined for a document that is no file, such as an untitled one or one side of a diff. */
export function pathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri)
  } catch {
    return undefined
  }
}

/** Whether a path is that of a folder, or of something below it. */
export function isWithin(path: string, folder: string): boolean {
  return path === folder || path.startsWith(join(folder, sep))
}
