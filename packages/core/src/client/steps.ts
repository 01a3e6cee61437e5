// What a bundle makes of a placeholder's format, and of the common pipes.
import { isBag, isNumeric } from '../messages/arguments.js'
import { formatIntl } from '../messages/intl.js'
import { printWith } from '../messages/print.js'
import type { OwnStep } from './call.js'

export const rawStep: OwnStep<'$raw'> = (value) => (isNumeric(value) ? String(value) : value)

export const caseStep: OwnStep<'$case'> = (value, method, { locale }) =>
  printWith(value, locale)[method](locale.language)

export const numberStep: OwnStep<'$number'> = (value, [format, options], { locale }) =>
  locale.localize(value, format, options)

export const dateStep: OwnStep<'$date'> = (value, format, { locale }) =>
  locale.localize(typeof value === 'number' ? new Date(value) : value, format)

export const intlStep: OwnStep<'$intl'> = (value, [kind, options, unit, offset, scale], call) => {
  const format = { kind, options, unit: unit ?? undefined, offset, scale }
  return formatIntl(value, format, call.locale.formats.tag, call.key.reader.bundle.timeZone)
}

/** Gives an object that, like a message, knows for itself how it is written in the call's manner. */
export const isolateStep: OwnStep<'$isolate'> = (value, _, call) => {
  const { manner } = call
  if (manner.gives === 'parts' && [value].flat().some(isBag)) return value
  const pieces = [manner.text('\u2068'), manner.value(value ?? '', call), manner.text('\u2069')]
  const written = () => pieces.reduce(manner.join, manner.text(''))
  return { toString: written, $html: written, $parts: written }
}
