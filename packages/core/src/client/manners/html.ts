import { escapeHtml, ownHtml } from '../../messages/html.js'
import type { Manner } from '../call.js'
import { asText } from './text.js'

/** What `$html` gives of a plain message. Another message, or `safe` text, brings its own HTML. */
export const asHtml: Manner = {
  gives: 'html',
  text: escapeHtml,
  value: (value, call) => ownHtml(value) ?? escapeHtml(asText.value(value, call) as string),
  join: (left: string, right: string) => left + right,
}

/** For a message whose own text is HTML already. */
export const asMarkup: Manner = {
  gives: 'html',
  text: (text) => text,
  value: (value, call) => asHtml.value(value, call),
  join: (left: string, right: string) => left + right,
  outside: asHtml,
}
