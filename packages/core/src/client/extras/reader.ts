// The server's renderer and pipes, run for a call in the client.
import { pluralCategory } from '@t18n/locales/numbers/plural.js'
import type { Call, MessageLocale, MessageReader } from '../../messages/call.js'
import { formatIntl } from '../../messages/intl.js'
import type { BuiltInPipe } from '../../pipes/pipe.js'
import type { ClientCall, Key } from '../call.js'
import { localeOf } from '../key.js'
import type { ClientPipe } from '../types.js'

/** What a pipe asks of a reader. */
export const formatting: Pick<MessageReader<Key>, 'localize' | 'formatIntl'> = {
  localize: ({ key }, value, format, options) => localeOf(key).localize(value, format, options),
  formatIntl: ({ key }, value, format) =>
    formatIntl(value, format, localeOf(key).formats.tag, key.reader.bundle.timeZone),
}

/** The locale that wrote a message. With the extra `formats`, it has the rules of `defineLocale`. */
export function messageLocale(key: Key): MessageLocale {
  const { code, language, tag } = localeOf(key)
  const pluralize: MessageLocale['pluralize'] = (count, type) =>
    pluralCategory(tag, { type, maximumFractionDigits: 20 }, Number(count))
  return key.reader.options.formats?.(code) ?? { code, language, pluralize }
}

/** One of t18n's pipes, for `fromBundle`. */
export function forClient(pipe: BuiltInPipe): ClientPipe {
  return (value, argument, { key, args, locale }: ClientCall) => {
    const call = { args, locale, key, reader: formatting, html: false }
    return pipe(value, argument, call as unknown as Call)
  }
}
