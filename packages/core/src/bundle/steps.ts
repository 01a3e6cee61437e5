// A placeholder's format and pipes, as steps for the client. The common ones become its own steps.
import type { Locale } from '@t18n/locales'
import { describeFormats } from '@t18n/locales/portable/describe.js'
import { pipes as ownPipes } from '../filters/extensions.js'
import type { Pipe, Placeholder } from '../messages/tree.js'
import { builtInPipes } from '../pipes/built-in.js'
import { numberOptions } from '../pipes/numbers.js'
import type { Step } from './code.js'

/** The client's own step for a pipe, if it has one. */
function ownStep({ name, argument }: Pipe): Step | undefined {
  if (name === 'upper') return ['$case', 'toLocaleUpperCase']
  if (name === 'lower') return ['$case', 'toLocaleLowerCase']
  if (name === 'raw') return ['$raw']
  if (name === 'number') return ['$number', ['standard', numberOptions(argument)]]
  if (name === 'currency' && argument) return ['$number', ['currency', { currency: argument }]]
  if (name === 'datetime') return argument === undefined ? ['$date'] : ['$date', argument]
  if (name === 'date' && !argument) return ['$date', 'date']
}

/** Notes in `needs` what must be passed to the client for some pipes. */
export function stepsOfPipes(pipes: readonly Pipe[], formats: Locale, needs: Set<string>): Step[] {
  return pipes.flatMap((pipe): Step[] => {
    const { name, argument } = pipe
    const isOwn = ownPipes.has(name)
    // An unknown pipe is skipped, in the client as on the server.
    if (!isOwn && !Object.hasOwn(builtInPipes, name)) return []
    const step = isOwn ? undefined : ownStep(pipe)
    if (!step) needs.add(`pipes.${name}`)
    const isPattern =
      step?.[0] === '$date' &&
      !Object.hasOwn(describeFormats(formats).dates, `${step[1] ?? 'standard'}`)
    if (isPattern || (!step && !isOwn && name === 'date')) needs.add('formats')
    return [step ?? (argument === undefined ? [name] : [name, argument])]
  })
}

export function stepsOf(part: Placeholder, formats: Locale, needs: Set<string>): Step[] {
  const steps = stepsOfPipes(part.pipes ?? [], formats, needs)
  if (part.type !== 'variable') return steps
  if (part.raw) steps.unshift(['$raw'])
  if (part.isolate) steps.push(['$isolate'])
  if (part.intl) {
    const { kind, options = {}, unit, offset = 0, scale = 1 } = part.intl
    const shift = offset || scale !== 1 ? [offset, scale] : []
    steps.unshift(['$intl', [kind, options, unit ?? null, ...shift]])
  }
  return steps
}
