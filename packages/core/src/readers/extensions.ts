// Pipes and functions. A translator's mistake in one is a warning, and never makes the call fail.
import { type Locale, T18nError } from '@t18n/locales'
import { configOf } from '../entries/entry.js'
import { functionFor, pipes } from '../filters/extensions.js'
import type { FilterConfig } from '../filters/filter.js'
import type { Call, MessageLocale } from '../messages/call.js'
import { textOf } from '../messages/html.js'
import type { FunctionCall, Placeholder } from '../messages/tree.js'
import { builtInPipes } from '../pipes/built-in.js'
import type { Key } from './key.js'

const warned = new WeakSet<Placeholder>()

function warnOnce(
  { key, locale }: Call<Key>,
  part: Placeholder,
  code: string,
  problem: string,
): void {
  if (warned.has(part)) return
  warned.add(part)
  key.reader.warn(
    new T18nError(code, `${part.source} in "${key.path}" (${locale.code}): ${problem}`),
  )
}

function configFor({ key, locale }: Call<Key>): FilterConfig {
  return key.message ? configOf(key.message) : { locale: locale as Locale, path: key.path }
}

/** A base word in a message's own language, which need not be the reader's. */
export function baseWord(name: 'yes' | 'no', from: Key, { language }: MessageLocale): string {
  const { shape, entries } = from.reader.root.child(name)
  const entry = entries.find(({ origin }) => origin.locale.language === language) ?? entries[0]
  if (shape !== 'message' || !entry) return name
  return entry.notes?.html ? textOf(String(entry.value)) : String(entry.value)
}

export function applyPipes(call: Call<Key>, part: Placeholder, start: unknown): unknown {
  let value = start
  let config: FilterConfig | undefined
  for (const { name, argument } of part.pipes ?? []) {
    const own = pipes.get(name)
    if (own) {
      config ??= configFor(call)
      value = own(value, argument, config)
    } else if (name === 'yesno' && argument === undefined) {
      value = baseWord(value ? 'yes' : 'no', call.key, call.locale)
    } else if (Object.hasOwn(builtInPipes, name)) {
      try {
        value = builtInPipes[name]?.(value, argument, call)
      } catch (error) {
        warnOnce(call, part, 'PIPE_FAILED', (error as Error).message)
      }
    } else warnOnce(call, part, 'UNKNOWN_PIPE', `there is no pipe "${name}". See Filters.addPipe.`)
  }
  return value
}

export function callFunction(call: Call<Key>, part: FunctionCall): unknown {
  const callback = functionFor(part.name, call.locale)
  if (callback) return callback(part.choices, call.args, configFor(call))
  warnOnce(call, part, 'UNKNOWN_FUNCTION', 'no such function. See Filters.addFunction.')
}
