import type { Role } from '../../text/rules.js'

/** What is known of a string from where it stands. */
export interface Place {
  role: Role
  /** Why a string there is only perhaps text. */
  doubt?: string
  /** Why it must stay though it is text. */
  obstacle?: string
}

export const CODE: Place = { role: 'code' }
export const UNKNOWN: Place = { role: 'unknown' }

export const ERROR: Place = {
  role: 'unknown',
  doubt:
    "An error's message may be for developers, or be read by code. Translate it where it is shown.",
}

export const STORED: Place = {
  role: 'unknown',
  doubt: "It seems to be stored or sent, and would then stay in one reader's language.",
}

export const usedAsCode = (name: string): string =>
  `The code also compares "${name}", or uses it as a key or an id.`

export const IS_VALUE =
  'With no value attribute, this text is also what the form sends. Give it a value.'

export const usedBothWays = (name: string): string =>
  `"${name}" is shown, but the code uses it in other ways too. Write a whole sentence for each of its words.`
