import { T18nError } from '@t18n/core'
import { normalizeLocale } from '@t18n/locales'
import { idOf, parseId } from '../model/id.js'
import { type LockRecord, type Mark, parseText, textOf } from './record.js'

/** Version 1.1 adds the marks. A file that has none stays at 1, which every release reads. */
const VERSION = 1.1

const HEADER = `# The source text that each translation was made for. Commit this file; \`t18n lock\` writes it.
# locale, key, fingerprint of the translation, source text
`

/** By locale, a space and the key. After a merge, a key may have several. */
export type Records = Map<string, LockRecord[]>

/** One sorted line for each translation, so that unrelated changes merge. */
export function formatLock(records: Records): string {
  const lines = [...records].flatMap(([name, own]) =>
    own.map(
      ({ translation, mark, source }) =>
        `${name} ${translation} ${mark ? `${mark} ` : ''}${source}\n`,
    ),
  )
  const hasMarks = [...records.values()].some((own) => own.some(({ mark }) => mark))
  return `${HEADER}version ${hasMarks ? VERSION : 1}\n${lines.sort().join('')}`
}

/**
 * Both sides of a merge conflict are read, since each line is true of some translation. Marks are
 * read under either version, since a merge may take that line from the side that has none.
 */
export function parseLock(text: string, file: string): { records: Records; conflictLine?: number } {
  const records: Records = new Map()
  let conflictLine: number | undefined
  let version: number | undefined
  for (const [index, line] of text
    .split('\n')
    .map((each) => each.trim())
    .entries()) {
    const position = { file, line: index + 1, column: 1 }
    const declared = /^version\s+(\d+(?:\.\d+)?)$/.exec(line)?.[1]
    if (/^([<=>|])\1{6}/.test(line)) conflictLine ??= index + 1
    else if (declared) {
      version = Number(declared)
      if (version <= VERSION) continue
      const message = `The lock file has version ${version}, and this t18n reads ${VERSION}. Update t18n.`
      throw new T18nError('UNSUPPORTED_VERSION', message, position)
    } else if (line && !line.startsWith('#')) {
      const [name, record] = (version && parseLine(line)) || []
      if (!name || !record) {
        const problem = version ? 'is not a record of the lock file' : 'should be "version 1"'
        const message = `This line ${problem}. Restore the file from version control.`
        throw new T18nError('INVALID_LOCK', message, position)
      }
      if (!records.has(name)) records.set(name, [])
      records.get(name)?.push(record)
    }
  }
  return { records, conflictLine }
}

function parseLine(line: string): [string, LockRecord] | undefined {
  const [, code = '', rest = ''] = /^(\S+)\s+(.*)$/s.exec(line) ?? []
  const locale = normalizeLocale(code)
  const { keys, length } = parseId(rest)
  const [, translation, mark, text] =
    /^\s+([\da-f]{8})\s+(?:(machine|mixed)\s+)?(["{].*)$/s.exec(rest.slice(length)) ?? []
  if (!locale || !keys.length || !translation || !text) return
  try {
    const forms = parseText(text)
    if ([...forms.values()].some((form) => typeof form !== 'string')) return
    return [
      `${locale} ${idOf(keys)}`,
      { translation, source: textOf(forms), mark: mark as Mark | undefined },
    ]
  } catch {
    return undefined
  }
}
