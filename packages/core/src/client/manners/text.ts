import { printWith } from '../../messages/print.js'
import type { Manner } from '../call.js'

/** What a plain call gives. */
export const asText: Manner = {
  gives: 'text',
  text: (text) => text,
  value: (value, { locale }) => (typeof value === 'string' ? value : printWith(value, locale)),
  join: (left: string, right: string) => left + right,
}
