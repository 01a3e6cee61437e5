import { SourceText } from '../../source-text.js'
import { type Entry, readEntries } from './entries.js'

export interface PoFile {
  source: SourceText
  /** Without the header. */
  entries: Entry[]
  header?: Entry
}

export function isGettext(format: string): boolean {
  return format === 'po' || format === 'pot'
}

export function parsePo(text: string, path?: string): PoFile {
  const source = new SourceText(text, path)
  const all = [...readEntries(source)]
  const isHeader = ({ msgctxt, msgid }: Entry) => !msgctxt && !msgid
  return { source, header: all.find(isHeader), entries: all.filter((entry) => !isHeader(entry)) }
}

/** Undefined for a field that is empty, or that still has a template's `nplurals=INTEGER`. */
export function headerField({ header }: PoFile, name: string): string | undefined {
  const start = `${name.toLowerCase()}:`
  const lines = header?.msgstr.join().split('\n') ?? []
  const values = lines
    .filter((line) => line.toLowerCase().startsWith(start))
    .map((line) => line.slice(start.length).trim())
  return values.find((value) => value && !value.includes('=INTEGER'))
}

/** Whether gettext would show the entry. */
export function isTranslated({ msgstr, flags }: Entry): boolean {
  return msgstr.some(Boolean) && !flags.includes('fuzzy')
}

/** Whether Lingui has marked the msgid as a name that the programmer chose, and so as no text. */
export function isExplicitId({ commentsOffset, offset }: Entry, { text }: SourceText): boolean {
  return text.slice(commentsOffset, offset).includes('js-lingui-explicit-id')
}

/** What gettext tells entries apart by. */
export function nameOf({ msgctxt = '', msgid }: Entry): string {
  return `${msgctxt}\x04${msgid}`
}

export function pathKey(keys: readonly string[]): string {
  return keys.join('\x04')
}

/** The entries by the `pathKey` of each path that leads to them. A translated one comes first. */
export function entriesByKey(
  { entries }: PoFile,
  namespace: readonly string[],
): Map<string, Entry> {
  const byKey = new Map<string, Entry>()
  for (const entry of entries) {
    const { msgctxt, msgid } = entry
    const paths = msgctxt ? [[msgctxt, msgid], [`${msgctxt}.${msgid}`]] : [[msgid]]
    for (const keys of paths) {
      const key = pathKey([...namespace, ...keys])
      const earlier = byKey.get(key)
      const keepsEarlier = earlier && isTranslated(earlier) && !isTranslated(entry)
      const isSecondName = msgctxt && keys.length === 1 && earlier && !earlier.msgctxt
      if (!keepsEarlier && !isSecondName) byKey.set(key, entry)
    }
  }
  return byKey
}
