import { decodeFile } from '../encoding.js'
import { codeInName, isKnown, isPlausible } from './locale-name.js'

/** A line that starts a top-level key: not indented, and no comment, directive or document mark. */
const TOP_LEVEL = /^(?!---|\.\.\.)[^\s#%].*/gm
const OPENS_MAPPING = /^["':]?([\w-]+)["']?:[ \t]*(&\S+[ \t]*)?(#.*)?$/

/**
 * The locale that all of a YAML file is under, as Rails has it. The file is not parsed, since it
 * may be a stray or belong to a locale that is not in use.
 */
export function rootLocaleOf(path: string): string | undefined {
  if (!/\.ya?ml$/i.test(path)) return
  let text: string
  try {
    text = decodeFile(path).text
  } catch {
    return
  }
  const [first, second] = text.matchAll(TOP_LEVEL)
  const code = second ? undefined : codeInName(OPENS_MAPPING.exec(first?.[0] ?? '')?.[1] ?? '')
  return code && isPlausible(code) && isKnown(code) ? code : undefined
}
