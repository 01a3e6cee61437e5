import type { Arguments } from './arguments.js'
import type { Filtered, FunctionCall, IntlFormat, Placeholder, Plural, Reference } from './tree.js'

/** The locale that wrote a message, as far as the message needs it. */
export interface MessageLocale {
  readonly code: string
  readonly language: string
  pluralize(count: number | bigint, type?: 'cardinal' | 'ordinal'): string | number
}

/** One call of one message. */
export interface Call<Key = unknown> {
  args: Arguments
  locale: MessageLocale
  /** Which message it is. This means something only to the reader. */
  key: Key
  reader: MessageReader<Key>
  /** Whether the result is to be HTML. */
  html: boolean
  /** For `$parts`, collects the arguments that have no text. */
  values?: unknown[]
}

export type MissingKind = 'translation' | 'plural' | 'placeholder'

/** All that a message asks of its reader. A catalog's reader is one, and so is a bundle's. */
export interface MessageReader<Key = unknown> {
  /** As `l` does, in the reader's zone and region. */
  localize(call: Call<Key>, value: unknown, format?: string, options?: object): string
  formatIntl(call: Call<Key>, value: unknown, format: IntlFormat): string
  /** The text of another message, in the call's manner. */
  refer(call: Call<Key>, reference: Reference, args: Arguments): string
  callFunction?(call: Call<Key>, part: FunctionCall): unknown
  applyPipes(call: Call<Key>, part: Placeholder, value: unknown): unknown
  applyFilters(call: Call<Key>, part: Filtered): string
  /** The key of the form of a plural that has a `rule`, or is `rounded`. */
  choosePlural(call: Call<Key>, part: Plural, count: number | bigint): string | undefined
  /** What `onMissing` has to say of a placeholder. */
  askMissing(call: Call<Key>, kind: MissingKind, name: string): string | undefined
  /** What stands in for a form, or with no form named for the whole message. */
  showMissing(call: Call<Key>, kind: MissingKind, form?: string): string
}
