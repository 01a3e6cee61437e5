import { normalizeLocale } from '../code.js'

/** Browsers send under 200 characters. What lies past these limits is not read. */
const MAX_LENGTH = 1024
const MAX_TAGS = 32

const parser = (): typeof import('accept-language-parser') => require('accept-language-parser')

/** The codes in an Accept-Language header, the most wanted first, without `q=0`, `*` or junk. */
export function parseAcceptLanguage(header: unknown): string[] {
  if (typeof header !== 'string') return []
  const entries = header.slice(0, MAX_LENGTH + 1).split(',')
  // An entry that the limit cuts could read as another language, or lose its weight.
  if (header.length > MAX_LENGTH) entries.pop()
  const codes = parser()
    .parse(entries.flatMap(plainEntry).slice(0, MAX_TAGS).join())
    .filter(({ quality }) => quality > 0)
    .map(({ code, script, region }) => [code, script, region].filter(Boolean).join('-'))
  return [...new Set(codes)]
}

/** The parser misreads spaces, `Q=`, underscores and a fourth subtag, so it is given none. */
function plainEntry(entry: string): string[] {
  const [tag = '', ...parameters] = entry.split(';').map((part) => part.trim())
  const code = normalizeLocale(tag)?.replace(/-\w-.{0,64}/, '')
  const weight = parameters.find((parameter) => /^q\s*=/i.test(parameter)) ?? 'q=1'
  const quality = /^q\s*=\s*(\d+(?:\.\d*)?|\.\d+)$/i.exec(weight)?.[1]
  if (!code || !quality) return []
  return [`${code.split('-', 3).join('-')};q=${Math.min(Number(quality), 1).toFixed(20)}`]
}
