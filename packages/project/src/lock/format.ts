import { T18nError } from '@t18n/core'
import { normalizeLocale } from '@t18n/locales'
import { idOf, parseId, quote } from '../model/id.js'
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
  const parseLine = lineParser()
  for (const [index, written] of text.split('\n').entries()) {
    const line = written.trim()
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
      if (!records.get(name)?.push(record)) records.set(name, [record])
    }
  }
  return { records, conflictLine }
}

/** The start of nearly every line: a locale, and a key of ASCII words, which is its own id. */
const USUAL_START = /^(\S+) ([\w$-]+(?:\.[\w$-]+)*)(?= )/
const RECORD = /^\s+([\da-f]{8})\s+(?:(machine|mixed)\s+)?(["{].*)$/s

/** A source text stands once for each locale, and is read once. */
function lineParser(): (line: string) => [string, LockRecord] | undefined {
  const locales = new Map<string, string | undefined>()
  const sources = new Map<string, string | undefined>()
  return (line) => {
    const { code, id, rest } = splitLine(line)
    const [, translation, mark, text = ''] = RECORD.exec(rest) ?? []
    const locale = locales.get(code) ?? normalizeLocale(code)
    const source = sources.get(text) ?? sourceIn(text)
    if (!locale || !id || !translation || !source) return
    locales.set(code, locale)
    sources.set(text, source)
    return [`${locale} ${id}`, { translation, source, mark: mark as Mark | undefined }]
  }
}

function splitLine(line: string): { code: string; id: string; rest: string } {
  const usual = USUAL_START.exec(line)
  if (usual) return { code: `${usual[1]}`, id: `${usual[2]}`, rest: line.slice(usual[0].length) }
  const [, code = '', rest = ''] = /^(\S+)\s+(.*)$/s.exec(line) ?? []
  const { keys, length } = parseId(rest)
  return { code, id: idOf(keys), rest: rest.slice(length) }
}

/** A source text as `textOf` spells it, whichever way it is written. */
function sourceIn(text: string): string | undefined {
  try {
    if (text[0] === '"') return quote(JSON.parse(text))
    const forms = parseText(text)
    return [...forms.values()].every((form) => typeof form === 'string') ? textOf(forms) : undefined
  } catch {
    return undefined
  }
}
