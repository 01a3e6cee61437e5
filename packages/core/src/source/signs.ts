/** What may start a placeholder, a tag or an escape in some syntax. A parser takes up to 700 bytes for each. */
const SIGN = /[{%]+|[<#@$|\\]|''/g

/** In one text. */
export const MAX_SIGNS = 300_000

function countSigns(text: string): number {
  let count = 0
  while (SIGN.test(text)) count++
  return count
}

/** Whether a text has too many signs to be parsed. */
export function isCrowded(text: string): boolean {
  return text.length > MAX_SIGNS && countSigns(text) > MAX_SIGNS
}
