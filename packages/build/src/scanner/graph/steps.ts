// A module, reduced to how values move in it. Order and conditions are left out: each variable and
// expression is a numbered cell, which holds every value that it may ever have.

export type Cell = number

/** The cell of whatever the module cannot see, such as `this`. */
export const UNKNOWN_CELL: Cell = 0
/** The cell of a text or number that is worked out at run time. */
export const ANY_TEXT_CELL: Cell = 1
/** The cell of the object that holds the module's exports. */
export const EXPORTS_CELL: Cell = 2

export type Action =
  /** For a string or a part of a template, `at` is the offset of its first character. */
  | { op: 'text'; to: Cell; text: string; isNumber?: boolean }
  | { op: 'concat'; to: Cell; left: Cell; right: Cell }
  /** `load` reads a variable. `isLoose`: into a variable that may be given other values as well. */
  | { op: 'copy' | 'load'; to: Cell; from: Cell; isLoose?: boolean }
  /** With a `length`, an array. */
  | { op: 'object'; to: Cell; length?: number }
  | { op: 'function'; to: Cell; params: Cell[]; returns: Cell; traits: Traits }
  | {
      op: 'read'
      to: Cell
      from: Cell
      key: string | Cell
      spelling?: Spelling
      /** The offset of the key's first character, if it is written out. */
      keyAt?: number
      /** Where the property ends, if it is one of a destructuring pattern. */
      patternEnd?: number
    }
  /** `isForDevelopment`: it stands under `if (import.meta.env.DEV)`. */
  | { op: 'write'; to: Cell; from: Cell; key: string | Cell; isForDevelopment?: boolean }
  | { op: 'spread'; to: Cell; from: Cell; skipsDefault?: boolean }
  /** What iteration gives: every item, or the one at an index. */
  | { op: 'items'; to: Cell; from: Cell; index?: number }
  | { op: 'keys'; to: Cell; from: Cell }
  /** With a `method`, `from` is the object that has it. */
  | {
      op: 'call'
      to: Cell
      from: Cell
      args: Cell[]
      method?: string
      /** The offset of the method's name. */
      keyAt?: number
      isSpread?: boolean
      isDiscarded?: boolean
    }
  /** The value goes where it cannot be followed. */
  | { op: 'escape'; from: Cell }
  | { op: 'import'; to: Cell; source: string }
  /** An import of any file whose path starts so. */
  | { op: 'glob'; prefix: string }
  | { op: 'global'; to: Cell; name: string; isCertain: boolean }
  /** A variable that has one of the names of `t`. */
  | { op: 'named'; to: Cell }
  /** An import that has such a name, here or in its module. */
  | { op: 'importedT'; to: Cell; source: string; isCertain: boolean }
  /** A `t` comes from a call with this text, which may be its namespace. */
  | { op: 'scope'; text: string }

/**
 * What the code around a property shows. `holder`: a `t` in this object is ours, as in `req.t`.
 * `import`: the object is a module. `called`: what is read under a computed key is called at once.
 */
export type Spelling = 'holder' | 'import' | 'called'

export interface Traits {
  /** How many characters its code has. */
  length?: number
  usesThis?: boolean
  /** From this index on, arguments are reached through a rest parameter or `arguments`. */
  restFrom?: number
}

/** `at` is an offset in the file. */
export type Step = Action & { at: number }

export interface Graph {
  steps: Step[]
  /** How many cells the steps name. */
  cells: number
  /** Where each variable is read, and the cell that has its values there. */
  loads: { cell: Cell; at: number }[]
  /** The code that could not be parsed. */
  failures: { at: number; reason: string }[]
}
