import { T18nError } from '@t18n/core'
import type { Entry as PoEntry } from '@t18n/files/formats/po/entries.js'
import type { Splice } from '../editors/splice.js'
import { parsePo } from './file.js'

/** An entry's flags and `#~` lines, up to the end of its last msgstr. */
const OBSOLETE = /^(?:#,.*\n)?(?:#~(?! *msgstr).*\n)+(?:#~ *(?:msgstr|").*\n)*/gm

/** What gettext tells entries apart by. */
export function nameOf({ msgctxt = '', msgid }: PoEntry): string {
  return `${msgctxt}\x04${msgid}`
}

/** The lines of each obsolete entry and their place, by `nameOf`. */
export function obsoleteEntries(text: string, path: string): Map<string, Splice> {
  const entries = new Map<string, Splice>()
  for (const { 0: lines, index } of text.matchAll(OBSOLETE)) {
    try {
      const [entry] = parsePo(lines.replace(/^#~(?!\|)/gm, ''), path).entries
      if (entry)
        entries.set(nameOf(entry), { start: index, end: index + lines.length, text: lines })
    } catch (error) {
      // To the loader these lines are comments, so they may hold anything.
      if (!(error instanceof T18nError)) throw error
    }
  }
  return entries
}
