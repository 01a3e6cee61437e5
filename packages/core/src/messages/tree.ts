// A message as data. Every syntax has one parser, and all of them give this tree. It is JSON, and
// bundles and compiled catalogs store it, so a field's meaning never changes.

/** Text, a sequence, or one of the parts below. */
export type Message =
  string | Message[] | Placeholder | Plural | Select | Element | Rich | Html | Filtered | NoMessage

/** Where in a call a value is found. */
export interface Argument {
  /** A property of an object argument, or a dotted path. For `%1` it is `'1'`, and only a label. */
  name: string
  /** The index among the call's arguments. */
  position?: number
  /** Both the name and the position count, as for ICU's `{0}`. */
  either?: boolean
  /** The call's count stands in for it: `t.files(5)`. */
  count?: boolean
  anyCase?: boolean
}

export interface Pipe {
  name: string
  argument?: string
}

/** What all placeholders have. */
interface Filled {
  /** As it was written, which is also what shows when it has no value. */
  source: string
  pipes?: Pipe[]
  /** It stands in the quoted value of an HTML attribute. */
  inAttribute?: boolean
}

/** The work of one `Intl` formatter, which other libraries' syntaxes ask for by its options. */
export interface IntlFormat {
  kind: 'NumberFormat' | 'DateTimeFormat' | 'RelativeTimeFormat' | 'ListFormat'
  options?: Record<string, unknown>
  /** Of a relative time. */
  unit?: string
  /** A number is first lessened by `offset`, and multiplied by `scale`. */
  offset?: number
  scale?: number
}

export interface Variable extends Argument, Filled {
  type: 'variable'
  /** A number prints as JavaScript writes it, not as the locale does. */
  raw?: boolean
  intl?: IntlFormat
  /** Shown in place of `source`, and with no call of `onMissing`, when there is no value. */
  absent?: string
  /** Unicode's bidi isolates go round the value. */
  isolate?: boolean
}

/** Another message, called with the same arguments. */
export interface Reference extends Filled {
  type: 'reference'
  /** A dotted path, sought from the root and then from each branch above the referring key. */
  name: string
  /** It is sought from the root alone. */
  absolute?: boolean
  /** Named arguments that go before the caller's. An `Argument` is one of the caller's own. */
  given?: [name: string, value: string | number | boolean | Argument][]
  /** In a bundle, where the search ended. */
  keys?: string[]
}

/** A call of the application's function: `%{name(a|b)}`. */
export interface FunctionCall extends Filled {
  type: 'function'
  name: string
  choices: string
}

export type Placeholder = Variable | Reference | FunctionCall

interface Choice {
  /** By the keys that they were written under. */
  forms: Record<string, Message>
  /** The key of the form for what has no form of its own name, as `{ few: '2', m: 'male' }`. */
  aliases?: Record<string, string>
  inAttribute?: boolean
}

/**
 * Chooses `=5` for exactly 5, or else the count's category, or else `other`. The form `1` also
 * serves the whole numbers of `one`, `uncounted` a call with no count, and `ordinal` one with
 * `{ ordinal: true }`.
 */
export interface Plural extends Choice {
  type: 'plural'
  /** By default, the call's count. With it, three decimals decide the category, as in ICU. */
  of?: Argument
  ordinal?: boolean
  /** Taken off the count before its category is found. */
  offset?: number
  /** A PO file's own rule: the keys of the forms with commas between, `;`, and a C expression. */
  rule?: string
  /** For each form that rounds the count, the argument of its pipe `number`. */
  rounded?: Record<string, string>
  /** As in vue-i18n, a number named `count`, or else `n`, goes before a bare one. */
  namedFirst?: boolean
}

/** Chooses the form that is named by a value, or else `other`. */
export interface Select extends Choice {
  type: 'select'
  of: Argument
  /** If there is no such value, any argument that is a string may name the form. */
  anyString?: boolean
  /** The forms `undefined` and `null` serve those values, and not only the words. */
  nullish?: boolean
}

/** `<link>…</link>` in a plain message. Only `$parts` takes it for more than text. */
export interface Element {
  type: 'element'
  tag: string
  children?: Message
  /** How one that has no children was written: `<br />`. */
  source?: string
}

/** A plain message of which `$parts` has another reading than a plain call, as under i18next. */
export interface Rich {
  type: 'rich'
  children: Message
  /** What `$parts` reads: placeholders, and texts that are HTML with the marks of `toParts`. */
  markup: Message
}

/** A message whose text is markup, and whose values are escaped. */
export interface Html {
  type: 'html'
  children: Message
  /** A value goes into an attribute, so links must be checked once they are whole. */
  hasLinks?: boolean
}

/** A message that waits for the application's active filters, and so is made anew at each call. */
export interface Filtered {
  type: 'filtered'
  /** What the filters start from. It means something only to the reader. */
  input: unknown
}

/** A form that is a branch or a list. It prints as a missing key. */
export interface NoMessage {
  type: 'none'
}

export type Part = Exclude<Message, string | Message[]>
