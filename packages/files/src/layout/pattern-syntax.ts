import { T18nError } from '@t18n/locales'

/** One step of a pattern: a field, or a character that stands for itself. */
export type Token =
  | { field: 'folders' | 'locale' | 'namespace' | 'extension' | 'star' }
  | { field: 'character'; character: string }

/** With the spellings of i18nice's `filename_format` and i18next's `loadPath`. */
const FIELDS = new Map<string, Token>([
  ['{locale}', { field: 'locale' }],
  ['{{lng}}', { field: 'locale' }],
  ['{namespace}', { field: 'namespace' }],
  ['{{ns}}', { field: 'namespace' }],
  ['{ext}', { field: 'extension' }],
  ['{format}', { field: 'extension' }],
  ['*', { field: 'star' }],
])

function invalid(problem: string): T18nError {
  const message = `The option "pattern" ${problem}. An example is '{namespace}.{locale}.{ext}'.`
  return new T18nError('INVALID_OPTION', message)
}

/** The pattern describes the end of the path, so the first token is for the folders above. */
export function parsePattern(pattern: unknown, extensions: readonly string[]): Token[] {
  if (typeof pattern !== 'string') throw invalid('must be a string or a list of strings')
  if (/^\/|(^|\/)\.\.\//.test(pattern)) throw invalid('must be a path inside the folder')
  const parts = pattern.replace(/^\.\//, '').match(/\{{1,3}\w*\}{1,3}|\*+|./gs) ?? []
  const tokens = parts.map(toToken)

  const has = (field: Token['field']) => tokens.some((token) => token.field === field)
  if (!has('locale')) throw invalid('must have {locale} in it')
  const isAlphanumeric = (at: number) => /^[a-z\d]$/i.test(parts[at] ?? '')
  for (const [at, { field }] of tokens.entries()) {
    if (field === 'locale' && (isAlphanumeric(at - 1) || isAlphanumeric(at + 1))) {
      throw invalid('must set {locale} apart with a dot, slash, dash or underscore')
    }
  }
  const extension = pattern.slice(pattern.lastIndexOf('.') + 1).toLowerCase()
  if (!has('extension') && !extension.endsWith('*') && !extensions.includes(extension)) {
    throw invalid(`must end in .{ext} or in a known extension (${extensions.join(', ')})`)
  }
  return [{ field: 'folders' }, ...tokens]
}

function toToken(part: string): Token {
  const field = FIELDS.get(part)
  if (field) return field
  if (part.length > 1)
    throw invalid(`has ${part}, but knows only {locale}, {namespace}, {ext} and *`)
  return { field: 'character', character: part === '\\' ? '/' : part.toLowerCase() }
}
