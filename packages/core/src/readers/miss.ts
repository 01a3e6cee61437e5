import { T18nError } from '@t18n/locales'
import { type FilterConfig, Untranslated } from '../filters/filter.js'
import type { Pipeline } from '../filters/pipeline.js'
import type { MessageLocale, MissingKind } from '../messages/call.js'
import { escapeHtml } from '../messages/html.js'
import type { Key, Reader } from './key.js'

export function askOnMissing(
  key: Key,
  kind: MissingKind,
  locale: MessageLocale,
  name?: string,
): string | undefined {
  const { onMissing } = key.reader
  if (!onMissing) return
  const { path } = key
  if (onMissing === 'throw') {
    const what = `${kind}${name ? ` "${name}"` : ''}`
    const remedy = kind === 'placeholder' ? 'Pass it as an argument' : 'Add it to the catalog'
    const message = `Missing ${what} for "${path}" in ${locale.code}. ${remedy}.`
    throw new T18nError(`MISSING_${kind.toUpperCase()}`, message)
  }
  const text = onMissing({ kind, path, locale: locale.code, ...(name && { name }) })
  return typeof text === 'string' ? text : undefined
}

/** Whether the application puts what stands in for a message into pages unescaped. */
export function missesAreHtml(pipeline: Pipeline): boolean {
  return pipeline.has('global_escape_html') || pipeline.has('untranslated_html')
}

/** The text for a miss, by the `Untranslated` filters, unless `onMissing` has given an answer. */
export function showMiss(
  { locale, pipeline }: Pick<Reader, 'locale' | 'pipeline'>,
  answer: string | undefined,
  found: string,
  rest: string,
  html: boolean,
): string {
  const path = found + rest
  const config: FilterConfig = { locale, path }
  let text = answer ?? path
  if (answer === undefined) {
    for (const { run } of [...pipeline.of(Untranslated, true), ...pipeline.of(Untranslated)]) {
      // The path may be a visitor's text, so the last filter has to vouch for the result.
      config.html = false
      text = String(run?.(text, config, found, rest, path) ?? '')
    }
  }
  return !config.html && (html || missesAreHtml(pipeline)) ? escapeHtml(text) : text
}

/** The text for a key that has no message: `user.[nope.deeper]`. */
export function missingKey(key: Key, html: boolean): string {
  let last = key.parent
  while (last && !last.shape) last = last.parent
  const found = last?.path ? `${last.path}.` : ''
  const answer = askOnMissing(key, 'translation', key.reader.locale)
  return showMiss(key.reader, answer, found, key.path.slice(found.length), html)
}

export function hasOwnMissFilter(pipeline: Pipeline): boolean {
  const filters = [...pipeline.of(Untranslated, true), ...pipeline.of(Untranslated)]
  return filters.some((filter) => filter.custom)
}

/** Whether no code of the application's has to see a miss, so that its text can be remembered. */
export function missesAreConstant({ onMissing, pipeline }: Reader): boolean {
  return !onMissing && !hasOwnMissFilter(pipeline)
}
