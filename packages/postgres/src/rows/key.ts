import { MAX_DEPTH } from './data.js'
import { escapeUnstorable } from './text.js'

// The `key` column is the dotted path. Within one name, `\.` is a dot, `\\` a backslash and
// `\uXXXX` a UTF-16 unit; `\e` is the empty name, because the empty key is the locale itself.

const TOKEN = /\\u[\da-f]{4}|\\[.\\e]|[^.\\]+|./gs

export function encodeKey(path: readonly string[]): string {
  return path.map((name) => escapeUnstorable(name.replace(/[.\\]/g, '\\$&')) || '\\e').join('.')
}

export function decodeKey(key: string): string[] {
  if (!key) return []
  if (!key.includes('\\')) return key.split('.')
  const path: string[] = []
  let name = ''
  for (const token of key.match(TOKEN) ?? []) {
    if (token === '.') {
      path.push(name)
      name = ''
    } else if (token[0] !== '\\' || token.length === 1) name += token
    else if (token[1] === 'u') name += String.fromCharCode(Number.parseInt(token.slice(2), 16))
    else if (token[1] !== 'e') name += token[1]
  }
  return [...path, name]
}

/**
 * The keys of the branches above a key, from the locale down. Plain SQL can write a key of any
 * depth, but no valid key lies below the limit, so the list stops there.
 */
export function ancestorsOf(key: string): string[] {
  const ancestors = key ? [''] : []
  for (let index = 0; index < key.length && ancestors.length <= MAX_DEPTH; index++) {
    if (key[index] === '\\') index++
    else if (key[index] === '.') ancestors.push(key.slice(0, index))
  }
  return ancestors
}

/** Whether a key is the other one, or lies under it. */
export function isWithin(key: string, branch: string): boolean {
  return !branch || key === branch || key.startsWith(`${branch}.`)
}
