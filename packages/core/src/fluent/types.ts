// biome-ignore-all lint/suspicious/noExplicitAny: only `any` lets every key compile under noUncheckedIndexedAccess

import type { MessagePart } from '../messages/parts.js'
import type { SafeHtml } from '../messages/safe.js'

/** A dotted path, or the keys one by one. */
export type Path = string | number | readonly (string | number)[]

/** `t18n types` fills this in, to type every `t` from the catalog. */
// biome-ignore lint/suspicious/noEmptyInterface: it is there to be augmented
export interface Register {}

// Global, because TypeScript keeps only one augmentation of an interface that is re-exported.
declare global {
  /** The arguments of your own tags, by tag: `inflect: [form: 's' | 'p']`. */
  interface T18nTags {}
}

/** A `t` with no generated types: any key compiles. */
export interface UntypedTranslations {
  (path: Path, ...args: unknown[]): string
  [key: string]: any
  // Without these, the members of Function and Object would hide the keys.
  name: any
  length: any
  apply: any
  call: any
  bind: any
  caller: any
  arguments: any
  prototype: any
  constructor: any
}

/** The type of `t`. */
export type Translations = Register extends { translations: infer T } ? T : UntypedTranslations

/** The count of a plural. */
export type Count = number | bigint

/** What a placeholder can show. `toJSON` lets in URLs, decimals and other messages. */
export type Value = string | Count | boolean | Date | SafeHtml | { toJSON(): string }

/** Anything that a selector may be given, in a form that keeps an editor's suggestions. */
export type Choice = (string & {}) | number | boolean | null | undefined

/** The arguments of a message under a tag of your own, as `T18nTags` has them; by default, any. */
export type TagArguments<Tag extends string> =
  T18nTags extends Record<Tag, infer Args extends unknown[]> ? Args : unknown[]

/** What every node of the fluent object has. */
interface Helpers {
  /** Whether the key exists in some locale of the reader's chain. */
  readonly $translated: boolean
  /** The code of the locale that supplied it. */
  readonly $locale: string | undefined
  readonly $path: string
  readonly $keys: string[]
  /** The node at a path below this one. The key may be missing: `t.$get('new').$or('New')`. */
  $get(path: Path): any
  /** The message, or else this text, with the arguments filled in. */
  $or(text: string, ...args: unknown[]): string
  /** Plain data: numbers, booleans, arrays and objects. */
  $data(...args: unknown[]): unknown
}

/** A group of keys in generated types. */
export interface Branch extends Helpers {
  // Without this, the member of Object would pass for a key.
  constructor: unknown
}

/**
 * The same, for a loop or a computed key. TypeScript's `keyof` lists the helpers among the keys, and
 * has no way to leave them out. So each also has the type of one key, `Member`, and then
 * `branch[keyof typeof branch]` can do whatever all the keys can.
 */
export type BranchOf<Member, Constructor = never> = {
  // `if (x)` is an error for what can be called, so this one is left out of that union altogether.
  readonly [Name in keyof Helpers]: Name extends '$translated' ? never : Helpers[Name] & Member
} & { constructor: Constructor }

/** A list in generated types. */
export interface List<Item> extends Helpers, ReadonlyArray<Item> {}

/** Where any value can be shown, so can a component. */
type OrComponent<Given> = Value extends Given ? Given | object : Given

type WithComponent<Given> = Given extends Value | readonly unknown[]
  ? Given
  : { [Name in keyof Given]: OrComponent<Given[Name]> }

/** The arguments of a message for `$parts`. */
export type WithComponents<Args extends unknown[]> = {
  [Index in keyof Args]: Value extends Args[Index]
    ? Args[Index] | object
    : WithComponent<Args[Index]>
}

/** Go to Definition on a call offers an interface's call signature beside the key, but no function type. */
type Call<Args extends unknown[]> = (...args: Args) => string

/** A message in generated types. */
export interface Message<Args extends unknown[] = [], Tags extends string = string>
  extends Helpers,
    Call<Args> {
  /** The text, safe to put in a page. */
  $html(...args: Args): string
  /** The text as strings, elements, and the arguments that have no text, such as components. */
  $parts(...args: WithComponents<Args>): MessagePart[]
  /** For types alone: the names of the tags in its text. */
  readonly $tags?: Tags
  toJSON(): string
}

/** Looks up one key. Generated types have reserved keys, such as `then`, under `$:`. */
type Child<Node, Key extends string> =
  Node extends Record<`$:${Key}`, infer Found>
    ? Found
    : Key extends keyof Helpers
      ? never
      : Node extends Record<Key, infer Found extends { $path: string }>
        ? Found
        : never

/** Follows a dotted path one key at a time, so its cost does not depend on the catalog's size. */
type At<Node, Rest extends string, Start extends string = ''> = [
  Child<Node, `${Start}${Rest}`>,
] extends [never]
  ? Rest extends `${infer Key}.${infer Below}`
    ? [Child<Node, `${Start}${Key}`>] extends [never]
      ? At<Node, Below, `${Start}${Key}.`>
      : At<Child<Node, `${Start}${Key}`>, Below> | At<Node, Below, `${Start}${Key}.`>
    : never
  : Child<Node, `${Start}${Rest}`>

/** Whether a path is known only at run time, as `string` and `errors.${string}` are. */
type IsDynamic<Key extends string> = Record<never, never> extends Record<Key, 1> ? true : false

type KnownPath<Node, Key> = Key extends string
  ? IsDynamic<Key> extends true
    ? Key
    : [Extract<At<Node, Key>, { $html: unknown }>] extends [never]
      ? `There is no message ${Key}`
      : Key
  : Key

type ArgumentsAt<Node, Key> = Key extends string
  ? IsDynamic<Key> extends true
    ? unknown[]
    : ArgumentsOf<At<Node, Key>>
  : unknown[]

type ArgumentsOf<Found> = [Found] extends [never]
  ? unknown[]
  : Found extends { $html(...args: infer Args): string }
    ? Args
    : unknown[]

/** `t` in generated types. A literal path is checked, and one that is known only at run time is not. */
export interface Root<Self> extends Branch {
  <Key extends Path>(
    path: Key extends KnownPath<Self, Key> ? Key : KnownPath<Self, Key>,
    ...args: ArgumentsAt<Self, Key>
  ): string
  // Without these, the members of Function would pass for keys.
  name: unknown
  length: unknown
  apply: unknown
  call: unknown
  bind: unknown
  caller: unknown
  arguments: unknown
  prototype: unknown
}
