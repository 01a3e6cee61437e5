import type { PortableLocalize } from '@t18n/locales/portable/localizer.js'
import type { Bundle, BundledLocale } from '../bundle/format.js'
import type { Given } from '../filters/filter.js'
import type { Arguments } from '../messages/arguments.js'
import type { MissingKind } from '../messages/call.js'
import type { ClientOptions } from './types.js'

/** The helper that was called, if it was not the message itself. */
export type Mode = '$html' | '$parts' | undefined

export interface MessageLocale extends BundledLocale {
  code: string
  localize: PortableLocalize
}

/** One call of one message in the client. It is also the `config` that a pipe gets. */
export interface ClientCall {
  args: Arguments
  locale: MessageLocale
  path: string
  mode: Mode
  /** The root of the fluent object, for references. */
  t: Given
  bundle: Bundle
  options: ClientOptions
}

/** What `onMissing` says, or else the text that stands in. */
export const missing = (
  { options, path, locale }: ClientCall,
  text: string,
  kind: MissingKind,
  name?: string,
): string => {
  const answer = options.onMissing?.({ kind, path, locale: locale.code, ...(name && { name }) })
  return typeof answer === 'string' ? answer : text
}
