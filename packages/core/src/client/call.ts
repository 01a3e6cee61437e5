// What the parts of the client have in common.
import type { FormatKind, PortableLocalize } from '@t18n/locales/portable/localizer.js'
import type { Code, Instruction, StepArguments } from '../bundle/code.js'
import type { Bundle, Bundled, BundledBranch, BundledLocale } from '../bundle/format.js'
import type { Path } from '../fluent/types.js'
import type { Arguments } from '../messages/arguments.js'
import type { MissingKind } from '../messages/call.js'
import type { MessagePart } from '../messages/parts.js'
import type { ClientOptions } from './types.js'

/** A locale that wrote some of a bundle's messages. */
export interface DescribedLocale extends BundledLocale {
  code: string
  localize: PortableLocalize
  toString(): string
}

/** A bundle that has been opened. */
export interface ClientReader {
  bundle: Bundle
  parts: Parts
  options: ClientOptions
  locales: Record<string, DescribedLocale>
}

/** A path in a bundle. */
export interface Key {
  reader: ClientReader
  /** Absent at the root. */
  parent?: Key
  path: string
  /** False for a miss. */
  exists: boolean
  /** Null for a branch, a list or a miss. */
  message: Code | null
  /** The code of the locale that wrote it. */
  locale: string
  children: BundledBranch | Bundled[]
  /** The keys below it that have been given a node. */
  kept?: Map<string, Key>
  /** At the root, the keys that `t(path)` has found. */
  byPath?: Map<Path, Key>
  /** Its face in the fluent object. */
  node?: object
}

export type ChildOf = (parent: Key, name: string) => Key

/** Text or HTML; or for `$parts`, parts. */
export type Written = string | MessagePart[]

/** The form in which a call wants its result. */
export interface Manner {
  gives: 'text' | 'html' | 'parts'
  /** Writes the message's own text. */
  text(text: string): Written
  /** Writes what comes from elsewhere: an argument, or what stands in for a missing one. */
  value(value: unknown, call: ClientCall): Written
  join(left: Written, right: Written): Written
  /** The manner for the messages that this one refers to, if it is another. */
  outside?: Manner
}

/** One call of one message. */
export interface ClientCall {
  key: Key
  args: Arguments
  manner: Manner
  locale: DescribedLocale
}

/** The instruction of a kind. */
export type Of<Kind> = Extract<Instruction, [Kind, ...unknown[]]>

/** Runs one kind of instruction. */
export type Runner<Kind> = (instruction: Of<Kind>, call: ClientCall) => Written

/** What a bundle makes of a placeholder's format, or of a common pipe. */
export type OwnStep<Name extends keyof StepArguments> = (
  value: unknown,
  argument: StepArguments[Name],
  call: ClientCall,
) => unknown

/** Gives what a node has under a name such as `$html`. */
export type Helper = (key: Key) => unknown

/** What is missing of a path, and what `onMissing` has said to that. */
export type Miss = [found: string, rest: string, answer: string | undefined]

export type ShowMiss = (miss: Miss, manner: Manner, bundle: Bundle) => Written

/** What one client is made of. `fromBundle` has them all, and a build those that it needs. */
export interface Parts {
  instructions: { [Kind in Instruction[0]]?: Runner<Kind> }
  steps?: { [Name in keyof StepArguments]?: OwnStep<Name> }
  helpers: Record<string, Helper>
  /** What `l` can write. */
  formats: readonly FormatKind[]
  findByPath?(root: Key, path: Path): Key
  findDotted?(key: Key, path: string, step: ChildOf): Key
  listNode?(key: Key): object | undefined
  listing?(key: Key): ProxyHandler<object>
  /** The names for which a miss must give nothing, since libraries tell things by them. */
  PROBED?: RegExp
  missingKey?(key: Key, args: Arguments, manner: Manner): Written
  askMissing?(key: Key, kind: MissingKind, name?: string): string | undefined
  /** For a key that is missing, another that the arguments lead to. */
  contextVariant?(key: Key, args: Arguments): Key | undefined
  /** Writes a miss, for a bundle whose filters have a say in that. */
  filteredMiss?: ShowMiss
}
