import type { Call } from '../messages/call.js'
import { ownHtml, textOf } from '../messages/html.js'
import { print } from '../messages/print.js'

/** A pipe that t18n has. If it throws, it is skipped with a warning. */
export type BuiltInPipe = (value: unknown, argument: string | undefined, call: Call) => unknown

/** A value as a placeholder would show it, and a message without its markup. */
export function plainText(value: unknown, call: Call): string {
  const isMessage = typeof value === 'function' && '$html' in value
  return isMessage ? textOf(ownHtml(value) as string) : print(value, call)
}
