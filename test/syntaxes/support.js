import { IntlMessageFormat } from 'intl-messageformat'
import { Catalog, MemoryLoader } from 't18n'

/** A reader of some messages in a syntax, and the warnings that it has given. */
export function reading(syntax, messages, { locale = 'en', ...options } = {}) {
  const warnings = []
  const onWarning = (warning) => warnings.push(warning)
  const loader = new MemoryLoader({ [locale]: messages })
  const catalog = new Catalog(loader, { syntax, onWarning, ...options })
  return { t: catalog.i18n(locale).t, warnings }
}

/** What intl-messageformat gives, with each tag written back as it was. */
export function formatJs(text, locale, values) {
  const tags = Array.from(text.matchAll(/<\/(\w+)>/g), ([, tag]) => [
    tag,
    (chunks) => `<${tag}>${chunks.join('')}</${tag}>`,
  ])
  return new IntlMessageFormat(text, locale).format({ ...values, ...Object.fromEntries(tags) })
}
