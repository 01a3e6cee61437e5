// What a message asks of a client beyond what every client has.

import type { Locale } from '@t18n/locales'
import { definitions } from '@t18n/locales/definitions/settings.js'
import { describeFormats } from '@t18n/locales/portable/describe.js'
import { commonPipes } from '../client/pipes.js'
import { functionFor, pipes as ownPipes } from '../filters/extensions.js'
import type { Part, Pipe } from '../messages/tree.js'
import { builtInPipes } from '../pipes/built-in.js'

function needsOfPipe({ name, argument }: Pipe, formats: Locale): string[] {
  if (ownPipes.has(name)) return [`pipes.${name}`]
  // An unknown pipe is skipped, in the client as on the server.
  if (!Object.hasOwn(builtInPipes, name)) return []
  if (name === 'date' && argument) return ['pipes.date', 'formats']
  const needs = Object.hasOwn(commonPipes, name) ? [] : [`pipes.${name}`]
  const format = name === 'date' ? 'date' : name === 'datetime' && (argument ?? 'standard')
  const isPortable = !format || Object.hasOwn(describeFormats(formats).dates, format)
  return isPortable ? needs : [...needs, 'formats']
}

/**
 * @param locale The locale that wrote the message.
 * @param formats The one that formats its values.
 */
export function needsOf(part: Part, locale: Locale, formats: Locale): string[] {
  const needs = ('pipes' in part ? (part.pipes ?? []) : []).flatMap((pipe) =>
    needsOfPipe(pipe, formats),
  )
  if (part.type === 'filtered') needs.push('filters')
  if (part.type === 'function' && functionFor(part.name, locale)) needs.push('filters')
  if (part.type === 'variable' && definitions.settingsOf(formats.code).classes?.has(Date)) {
    needs.push('formats')
  }
  if (part.type === 'plural') {
    if (part.rule || part.rounded) needs.push('plurals')
    if (definitions.settingsOf(locale.code)[part.ordinal ? 'ordinal' : 'cardinal'])
      needs.push('formats')
  }
  return needs
}
