import { T18nError } from '@t18n/locales'
import type { Splice } from '../editing/splice.js'
import type { Entry } from './entries.js'
import { nameOf, parsePo } from './file.js'

/** The lines of each obsolete entry, with its flags, and their place, by `nameOf`. */
export function obsoleteEntries(text: string): Map<string, Splice> {
  const entries = new Map<string, Splice>()
  const lines = text.split('\n')
  let at = 0
  let offset = 0
  const skip = (isPart: (line: string) => boolean, most = lines.length) => {
    for (let taken = 0; taken < most && at < lines.length && isPart(lines[at] as string); taken++) {
      offset += (lines[at++] as string).length + 1
    }
  }
  while (at < lines.length) {
    const start = offset
    skip((line) => line.startsWith('#,'), 1)
    skip((line) => line.startsWith('#~') && !/^#~ *msgstr/.test(line))
    skip((line) => /^#~ *(?:msgstr|")/.test(line))
    const own = text.slice(start, offset)
    const entry = own.includes('#~') ? revived(own) : undefined
    if (entry) entries.set(nameOf(entry), { start, end: offset, text: own })
    if (offset === start) skip(() => true, 1)
  }
  return entries
}

function revived(lines: string): Entry | undefined {
  try {
    return parsePo(lines.replace(/^#~(?!\|)/gm, '')).entries[0]
  } catch (error) {
    // To the loader these lines are comments, so they may hold anything.
    if (error instanceof T18nError) return undefined
    throw error
  }
}
