// Runs the code of a bundle, by handing each instruction to the part for its kind.
import type { Code, Instruction } from '../bundle/code.js'
import type { Arguments } from '../messages/arguments.js'
import type { MissingKind } from '../messages/call.js'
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

/** What `onMissing` has to say, if anything. */
export function askMissing(key: Key, kind: MissingKind, name?: string): string | undefined {
  const { path, locale, reader } = key
  const answer = reader.options.onMissing?.({ kind, path, locale, ...(name && { name }) })
  return typeof answer === 'string' ? answer : undefined
}

/** An application may put what a plain call gives into its pages. What stands in is then escaped. */
export function standInManner({ reader }: Key, manner: Manner): Manner {
  return (manner.gives === 'text' && reader.bundle.escapes && reader.parts.escaped) || manner
}

/** The text for a key that has no message: `user.[nope.deeper]`. */
export function missingKey(key: Key): string {
  let last = key.parent
  while (last && !last.exists) last = last.parent
  const found = last?.path ? `${last.path}.` : ''
  return askMissing(key, 'translation') ?? `${found}[${key.path.slice(found.length)}]`
}

/** The text for a form that a choice lacks: `files.[few]`. */
export function missingForm(key: Key, kind: MissingKind, form: string): string {
  return askMissing(key, kind, form) ?? `${key.path}.[${form}]`
}

export function write(key: Key, args: Arguments, manner: Manner): Written {
  if (key.message !== null) return run(key.message, callOf(key, args, manner))
  const variant = key.reader.parts.variantOf?.(key, args)
  if (variant) return write(variant, args, manner)
  return standInManner(key, manner).text(missingKey(key))
}

export const textOf = (key: Key, args: Arguments): string => write(key, args, asText) as string
