import { fileURLToPath } from 'node:url'

/** Undefined for a document that is no file, such as an untitled one or one side of a diff. */
export function pathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri)
  } catch {
    return undefined
  }
}
