/** What may start a placeholder, a tag or an escape in some syntax. A parser takes up to 700 bytes for each. */
const SIGN = /[{%]+|[<#@$|\\]|''/g

export const MAX_SIGNS_IN_TEXT = 100_000

export function countSigns(text: string): number {
  let count = 0
  while (SIGN.test(text)) count++
  return count
}

/** Whether a text has too many signs to be parsed. */
export function isCrowded(text: string): boolean {
  return text.length > MAX_SIGNS_IN_TEXT && countSigns(text) > MAX_SIGNS_IN_TEXT
}
