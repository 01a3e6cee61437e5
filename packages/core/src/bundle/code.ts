// A message as the client runs it. Whatever can be decided ahead has been, so that the client's
// interpreter is small. `toCode` writes it from the tree, and a property test holds the two equal.
import type { Lookup } from '../messages/arguments.js'
import type { IntlFormat } from '../messages/tree.js'

export const SEQUENCE = 0
export const VALUE = 1
export const CHOICE = 2
export const REFERENCE = 3
export const VARIANTS = 4
export const ELEMENT = 5
export const ATTRIBUTE = 6
export const EXTRA = 7

/** The argument of each of the client's own steps. */
export interface StepArguments {
  $raw: undefined
  $isolate: undefined
  $case: 'toLocaleUpperCase' | 'toLocaleLowerCase'
  $number: [format: string, options: Intl.NumberFormatOptions]
  $date: string | undefined
  $intl: [
    kind: IntlFormat['kind'],
    options: IntlFormat['options'],
    unit: string | null,
    offset?: number,
    scale?: number,
  ]
}

/** A pipe's name and argument. A name that starts with `$` is one of the client's own steps. */
export type Step = [name: string, argument?: unknown]

/** How a choice is made: by its value, also by any string among the arguments, or by a count. */
export type Chooser = 0 | 1 | ByCount
export type ByCount = [options: Intl.PluralRulesOptions, offset: number]

/** Steps run on a value. Pipes also run on null, and those after `default_if_none` even on nothing. */
export const ON_NULL = 1
export const ON_NOTHING = 2
export type Runs = typeof ON_NULL | typeof ON_NOTHING

export type Instruction =
  | [typeof SEQUENCE, items: Code[]]
  /** With keys in place of a lookup, the value is that message's text. With no source, it is optional. */
  | [typeof VALUE, lookup: Lookup | 0, source: string, steps?: Step[], runs?: Runs, keys?: string[]]
  | [
      typeof CHOICE,
      lookup: Lookup,
      forms: Record<string, Code>,
      aliases: Record<string, string>,
      chooser: Chooser,
      rule?: 'nullish' | 'namedFirst',
    ]
  | [typeof REFERENCE, keys: string[]]
  /** One message with tags: as a string, and for `$parts`. */
  | [typeof VARIANTS, asString: Code, asParts: Code, isHtml: 0 | 1]
  | [typeof ELEMENT, tag: string, children: Code, attributes: Record<string, Code>, isMarkup: 0 | 1]
  /** A link's whole value, which must not run script; or else a placeholder in an attribute. */
  | [typeof ATTRIBUTE, value: Code, isLink: 0 | 1]
  /** A message's tree, for the extra of that name to render. */
  | [typeof EXTRA, name: 'advanced' | 'filters', data: unknown]

/** A number or a boolean prints as text, and stays data for `$data`. */
export type Code = string | number | boolean | Instruction
