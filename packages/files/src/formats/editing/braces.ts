// The members between two braces, with their commas: an object of JSON, or YAML's `{ … }`.
import { indentAt, indented } from './indent.js'
import type { Splice } from './splice.js'

/** Where one member is written. */
export interface Item {
  /** The start of the comments above it, or else of its key. */
  start: number
  valueEnd: number
  /** The end of its comma, or `valueEnd` if it has none. */
  commaEnd: number
  /** The end of a comment on its line, or else `commaEnd`. */
  end: number
}

/** What is to be put between braces. The comment goes after the comma. */
export interface Piece {
  body: string
  comment: string
}

export class Braces {
  readonly items: Item[] = []

  /**
   * @param open The offset of `{`, as `close` is that of `}`.
   * @param valueEnds Where each member's value ends.
   * @param comment A sticky pattern for a comment that ends a line, with the spaces before it.
   */
  constructor(
    private readonly text: string,
    private readonly open: number,
    private readonly close: number,
    valueEnds: readonly number[],
    comment: RegExp,
  ) {
    const after = (pattern: RegExp, at: number) => {
      pattern.lastIndex = at
      return pattern.test(text) ? pattern.lastIndex : at
    }
    let end = after(comment, open + 1)
    for (const valueEnd of valueEnds) {
      const start = after(/\s*/y, end)
      const commaEnd = after(/\s*,/y, valueEnd)
      end = after(comment, commaEnd)
      this.items.push({ start, valueEnd, commaEnd, end })
    }
  }

  get isOneLine(): boolean {
    const { items, text, open } = this
    return items.length > 0 && !text.slice(open, items[0]?.start).includes('\n')
  }

  removal(isGoing: (index: number) => boolean): Splice[] {
    const { items } = this
    const kept = items.filter((_, at) => !isGoing(at))
    const [first, last] = [kept[0], kept.at(-1)]
    if (!first || !last) return [{ start: this.open + 1, end: this.close, text: '' }]
    const splices = items.flatMap((item, at): Splice[] => {
      if (!isGoing(at)) return []
      // The first member's gap stays for the one that takes its place.
      const isLeading = item.start < first.start
      const [start, end] = isLeading
        ? [item.start, items[at + 1]?.start]
        : [items[at - 1]?.end, item.end]
      return [{ start: start as number, end: end as number, text: '' }]
    })
    if (this.#hasLastComma) return splices
    return [{ start: last.valueEnd, end: last.commaEnd, text: '' }, ...splices]
  }

  /** @param step One level of indentation. */
  insertion(index: number, pieces: readonly Piece[], step: string): Splice[] {
    const { items, text, open } = this
    const [next, last] = [items[index], items.at(-1)]
    const outer = indentAt(text, open)
    const indent = last && !this.isOneLine ? indentAt(text, last.start) : outer + step
    const gap = this.isOneLine ? this.#space : `\n${indent}`
    const spell = ({ body, comment }: Piece, hasComma: boolean) => {
      const lineEnd = comment && this.isOneLine ? '\n' : ''
      return `${indented(body, indent).trimStart()}${hasComma ? ',' : ''}${comment}${lineEnd}`
    }
    if (next) {
      const lines = pieces.map((piece) => spell(piece, true) + gap)
      return [{ start: next.start, end: next.start, text: lines.join('') }]
    }
    const lines = pieces.map(
      (piece, at) => gap + spell(piece, this.#hasLastComma || at < pieces.length - 1),
    )
    if (!last) {
      const inner = text.slice(open + 1, this.close).trimEnd()
      return [{ start: open + 1, end: this.close, text: `${inner}${lines.join('')}\n${outer}` }]
    }
    const lineEnd = this.isOneLine && last.end > last.commaEnd ? '\n' : ''
    return [
      { start: last.valueEnd, end: last.valueEnd, text: this.#hasLastComma ? '' : ',' },
      { start: last.end, end: last.end, text: lineEnd + lines.join('') },
    ]
  }

  get #hasLastComma(): boolean {
    const last = this.items.at(-1)
    return !!last && last.commaEnd > last.valueEnd
  }

  /** What follows a comma on one line. */
  get #space(): string {
    const [first, second] = this.items
    const sample = this.text.slice(first?.start, second ? second.start + 1 : first?.valueEnd)
    return /^"[^"]*":\S/.test(sample) ? '' : ' '
  }
}
