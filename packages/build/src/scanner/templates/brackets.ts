/** The longest string that is recognised as one, so that a stray quote costs a bounded search. */
const MAX_STRING = 500

/** The offset after the string that starts at an offset, if one does. The `'` of `it's` starts none. */
export function stringEnd(text: string, start: number): number | undefined {
  const quote = text[start]
  if ((quote !== '"' && quote !== "'") || /\w/.test(text[start - 1] ?? '')) return
  const limit = Math.min(text.length, start + MAX_STRING)
  for (let at = start + 1; at < limit && text[at] !== '\n'; at++) {
    if (text[at] === quote) return at + 1
    if (text[at] === '\\') at++
  }
}

/** Finds closing brackets in one text. A search notes every pair that it passes, so none is repeated. */
export class Brackets {
  readonly #ends = new Map<number, number | undefined>()

  constructor(private readonly text: string) {}

  /** The offset after the bracket that closes the one at `start`. */
  closingOf(start: number): number | undefined {
    if (this.#ends.has(start)) return this.#ends.get(start)
    const { text } = this
    const open = [start]
    for (let at = start + 1; at < text.length && open.length; ) {
      const character = text[at] as string
      if (this.#ends.has(at)) {
        at = this.#ends.get(at) ?? text.length
        continue
      }
      if ('([{'.includes(character)) open.push(at)
      else if (')]}'.includes(character)) this.#ends.set(open.pop() as number, at + 1)
      at = stringEnd(text, at) ?? at + 1
    }
    for (const at of open) this.#ends.set(at, undefined)
    return this.#ends.get(start)
  }
}
