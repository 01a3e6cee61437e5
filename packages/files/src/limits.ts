import { type Position, T18nError } from '@t18n/locales'

// The most that one file may hold: within these, it loads in a heap of 256 MB. docs/reference/files.md has them.
export const MAX_BYTES = 8 * 1024 * 1024
export const MAX_DEPTH = 100
export const MAX_VALUES = 250_000
export const MAX_ALIASED_VALUES = 500_000
/** A plain `key: value` line is seven tokens, and they are what takes up the parser's memory. */
export const MAX_YAML_TOKENS = 1_000_000
/** The YAML and PO parsers take 32 bytes for each character of the text that they are reading. */
export const MAX_TEXT_LENGTH = 1_000_000
export const MAX_WARNINGS = 1000

/** Folders that each link twice to the next would double the paths at every step. */
export const MAX_PATHS_TO_FOLDER = 1000

export function tooManyLinks(folder: string): T18nError {
  const message = `Symbolic links lead to this folder by more than ${MAX_PATHS_TO_FOLDER} paths. Remove some of them.`
  return new T18nError('TOO_MANY_LINKS', message, { file: folder })
}

export function tooDeep(position: Position): T18nError {
  const message = `Keys are nested more than ${MAX_DEPTH} levels deep. Flatten them.`
  return new T18nError('NESTING_TOO_DEEP', message, position)
}

/** @param limit What the file has too much of, such as `8 MB`. */
export function tooLarge(limit: string, position: Position): T18nError {
  const message = `The file holds more than ${limit}. Split it into several files.`
  return new T18nError('FILE_TOO_LARGE', message, position)
}

export function tooLong(position: Position): T18nError {
  const message = `This text is longer than ${MAX_TEXT_LENGTH} characters. Split it, or keep it in a file of its own.`
  return new T18nError('FILE_TOO_LARGE', message, position)
}
