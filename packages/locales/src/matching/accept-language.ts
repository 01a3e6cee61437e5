import { normalizeLocale } from '../code.js'

/** Browsers send under 200 characters. What lies past these limits is not read. */
const MAX_LENGTH = 1024
const MAX_TAGS = 32

interface Wish {
  code: string
  quality: number
}

/** The codes in an Accept-Language header, the most wanted first, without `q=0`, `*` or junk. */
export function parseAcceptLanguage(header: unknown): string[] {
  if (typeof header !== 'string') return []
  const entries = header.slice(0, MAX_LENGTH + 1).split(',')
  // An entry that the limit cuts could read as another language, or lose its weight.
  if (header.length > MAX_LENGTH) entries.pop()
  const wishes = entries.flatMap(readWish).slice(0, MAX_TAGS)
  const ranked = wishes.filter(({ quality }) => quality > 0).sort((a, b) => b.quality - a.quality)
  return [...new Set(ranked.map(({ code }) => code))]
}

/** `en_us ; Q=0.8`, with at most three subtags and no extension. */
function readWish(entry: string): Wish[] {
  const [tag = '', ...parameters] = entry.split(';').map((part) => part.trim())
  const code = normalizeLocale(tag)?.replace(/-\w-.{0,64}/, '')
  const weight = parameters.find((parameter) => /^q\s*=/i.test(parameter)) ?? 'q=1'
  const quality = /^q\s*=\s*(\d+(?:\.\d*)?|\.\d+)$/i.exec(weight)?.[1]
  if (!code || !quality) return []
  return [{ code: code.split('-', 3).join('-'), quality: Math.min(Number(quality), 1) }]
}
