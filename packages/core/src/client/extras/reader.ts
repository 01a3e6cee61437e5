// The server's renderer and pipes, run for a call in the client.

import type { Call, MessageReader } from '../../messages/call.js'
import { formatIntl } from '../../messages/intl.js'
import type { BuiltInPipe } from '../../pipes/pipe.js'
import type { ClientCall } from '../call.js'
import type { ClientPipe } from '../types.js'

/** What a pipe asks of a reader. */
export const formatting: Pick<MessageReader<ClientCall>, 'localize' | 'formatIntl'> = {
  localize: ({ key }, value, format, options) => key.locale.localize(value, format, options),
  formatIntl: ({ key }, value, format) =>
    formatIntl(value, format, [key.locale.formats.tag], key.bundle.timeZone),
}

/** One of t18n's pipes, for `fromBundle`. */
export function forClient(pipe: BuiltInPipe): ClientPipe {
  return (value, argument, key: ClientCall) => {
    const call = { args: key.args, locale: key.locale, key, reader: formatting, html: false }
    return pipe(value, argument, call as unknown as Call)
  }
}
