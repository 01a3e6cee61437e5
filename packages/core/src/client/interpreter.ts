// Runs the code of a bundle, by handing each instruction to the part for its kind.
import type { Code, Instruction } from '../bundle/code.js'
import type { Arguments } from '../messages/arguments.js'
import type { ClientCall, Key, Manner, Runner, Written } from './call.js'
import { localeOf } from './key.js'
import { asText } from './manners/text.js'

export function run(code: Code, call: ClientCall): Written {
  if (typeof code !== 'object') return call.manner.text(`${code}`)
  const runner = call.key.reader.parts.instructions[code[0]] as Runner<Instruction[0]>
  return runner(code, call)
}

export function callOf(key: Key, args: Arguments, manner: Manner): ClientCall {
  return { key, args, manner, locale: localeOf(key) }
}

export function write(key: Key, args: Arguments, manner: Manner): Written {
  if (typeof key.message === 'string') return manner.text(key.message)
  if (key.message !== null) return run(key.message, callOf(key, args, manner))
  return key.reader.parts.missingKey?.(key, args, manner) ?? manner.text(`[${key.path}]`)
}

export const textOf = (key: Key, args: Arguments): string => write(key, args, asText) as string
