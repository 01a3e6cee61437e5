/** Flags, width, colons, modifier and letter; or else a stretch of text. */
const TOKEN = /%([-_0^#]{0,5})(\d{0,3})(:{0,2})([EO]?)([a-zA-Z%+])|%|[^%]+/g

/** A directive of a strftime pattern or, without a letter, plain text. */
export type Token = [
  text: string,
  flags: string,
  width: string,
  colons: string,
  modifier: string,
  letter?: string,
]

/** Directives that stand for another pattern. */
export const SHORTHANDS: Record<string, string> = {
  D: '%m/%d/%y',
  F: '%Y-%m-%d',
  R: '%H:%M',
  T: '%R:%S',
  r: '%I:%M:%S %p',
  v: '%e-%^b-%Y',
  '+': '%a %b %e %T %Z %Y',
  h: '%b',
  n: '\n',
  t: '\t',
  '%': '%',
}

export function tokensOf(pattern: string): Token[] {
  return [...pattern.matchAll(TOKEN)] as unknown as Token[]
}

/** The modifier and letter of each directive: `d` and `EY` for `%-d %EY`. */
export function directivesOf(pattern: string): string[] {
  return tokensOf(pattern).flatMap(([, , , , modifier, letter]) =>
    letter ? modifier + letter : [],
  )
}
