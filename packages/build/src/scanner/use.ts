import type { Position } from '@t18n/cli/io/output.js'

/** One step of an expression that starts at `t`. */
export type Access =
  /** `t.user` or `t['user']` */
  | { key: string }
  /** `t('user.name')` or `$get('user.name')` */
  | { path: string }
  /** `t[code]`, or `t('errors.' + code)`: only the start is known. */
  | { prefix: string }

/** Where a `t` comes from. Uses of one variable share one. */
export interface Origin {
  /** It is ours for sure, unlike the parameter of `tags.map((t) => t.id)`. */
  isCertain: boolean
}

/** A place where the code reaches into the translations. */
export interface Use {
  origin: Origin
  accesses: Access[]
  isCalled: boolean
  position: Position
}

/** A piece of a file that is code. */
export interface Fragment {
  /** Where it starts in the file. */
  offset: number
  code: string
  /** Code that declares variables. Any other is searched for expressions, in whatever language. */
  isScript?: boolean
}
