import type { Site } from '../flow/values.js'
import type { KeyNode } from '../keys.js'
import type { ModuleScan } from '../module.js'

/** A stretch of a module's text. */
export interface Span {
  module: ModuleScan
  start: number
  end: number
}

/** A string in the code, or one part of a template. The span is without its quotes. */
export interface Literal extends Span {
  text: string
  /** It gets to `t` through a variable. */
  isIndirect: boolean
  /** It is also shown, sent, or used as the key of other data. */
  isData: boolean
}

export type Form =
  /** `t.total` and `t['total']` */
  | 'member'
  /** `const { total } = t` */
  | 'pattern'
  /** A part of a dotted text, as in `t('cart.total')` and `useTranslations('cart')`. */
  | 'path'
  /** An item of `t(['cart', 'total'])`. */
  | 'item'
  /** A text that is one key, as in `t.cart[name]`. */
  | 'key'

/** One key as the code writes it. `t.cart.total` has two of them, and so has `t('cart.total')`. */
export interface Naming {
  /** The path from the top of the catalog, which ends in this key. */
  keys: readonly string[]
  /** Undefined if the catalog lacks it. */
  node?: KeyNode
  /** Without quotes. Undefined for a key that is put together, or is an object's own key. */
  span?: Span
  form: Form
  /** The start of an expression that asks for it. */
  site: Site
  /** If not, it may be a key of something that only looks like `t`, or of another namespace. */
  isSure: boolean
  /** Where the key before it is written: in the same chain or text, in an alias, or as a namespace. */
  above: Set<Naming>
  below: Set<Naming>
  /** The string that the span is in, unless the form is `member` or `pattern`. */
  literal?: Literal
  /** For a pattern, where its property ends. */
  patternEnd?: number
  /** Whose `t` is asked for it, if that has namespaces. */
  library?: 'i18next' | 'next-intl'
}
