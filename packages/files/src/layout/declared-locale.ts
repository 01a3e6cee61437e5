import { readBytes, type Unsaved } from '../disk.js'
import { decodeFile } from '../encoding.js'
import { codeInName, isKnown, isPlausible } from './locale-name.js'

// What a file says of its own locale. It is not parsed, since it may be no translation at all, or
// belong to a locale that is not in use.

/** A line that starts a top-level key: not indented, and no comment, directive or document mark. */
const TOP_LEVEL = /^(?!---|\.\.\.)[^\s#%].*/gm
/** A key with nothing after it but an anchor or a comment. */
const OPENS_MAPPING = /^["':]?([\w@-]+)["']?:(?:[ \t]+&\S+)?(?:[ \t]+#|[ \t]*$)/
/** A key with a mapping in braces after it, or with an alias. */
const HOLDS_MAPPING = /^["':]?([\w@-]+)["']?:[ \t]+[{*]/
const LANGUAGE_HEADER = /^"Language: ?([\w@+-]+)/m

/** The known locale that all of a YAML file is under, as Rails has it. */
export function rootLocaleOf(path: string, unsaved?: Unsaved): string | undefined {
  const code = rootCodeOf(path, unsaved)
  return code && isPlausible(code) && isKnown(code) ? code : undefined
}

/** The same for any key that is shaped like a code. */
export function rootCodeOf(path: string, unsaved?: Unsaved): string | undefined {
  if (!/\.ya?ml$/i.test(path)) return
  const text = orEmpty(() => decodeFile(path, undefined, unsaved).text)
  const [first, second] = text.matchAll(TOP_LEVEL)
  return second ? undefined : codeInName(OPENS_MAPPING.exec(first?.[0] ?? '')?.[1] ?? '')
}

/** The top-level keys of a YAML file, if each of them opens a mapping. */
export function rootKeysOf(path: string, unsaved?: Unsaved): string[] {
  if (!/\.ya?ml$/i.test(path)) return []
  const keys: string[] = []
  for (const [line] of orEmpty(() => decodeFile(path, undefined, unsaved).text).matchAll(
    TOP_LEVEL,
  )) {
    const key = (OPENS_MAPPING.exec(line) ?? HOLDS_MAPPING.exec(line))?.[1]
    if (!key) return []
    keys.push(key)
  }
  return keys
}

/** The locale in the `Language` header of a PO file. */
export function headerLocaleOf(path: string, unsaved?: Unsaved): string | undefined {
  if (!/\.po$/i.test(path)) return
  // The header is ASCII in every charset, and in UTF-16 once the zero bytes are gone.
  const text = orEmpty(() => readBytes(path, unsaved).toString('latin1').replaceAll('\0', ''))
  return codeInName(LANGUAGE_HEADER.exec(text)?.[1] ?? '')
}

/** A file that cannot be read declares nothing. */
function orEmpty(read: () => string): string {
  try {
    return read()
  } catch {
    return ''
  }
}
