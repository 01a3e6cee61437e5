import { type Position, T18nError } from '@t18n/locales'

/** A file's text, which turns offsets into positions. Lines are counted only when one is asked for. */
export class SourceText {
  #lineStarts: number[] | undefined

  constructor(
    readonly text: string,
    readonly file?: string,
  ) {}

  position(offset: number): Required<Omit<Position, 'file'>> & Position {
    this.#lineStarts ??= lineStarts(this.text)
    const starts = this.#lineStarts
    let low = 0
    let high = starts.length - 1
    while (low < high) {
      const middle = (low + high + 1) >> 1
      if ((starts[middle] as number) <= offset) low = middle
      else high = middle - 1
    }
    return { file: this.file, line: low + 1, column: offset - (starts[low] as number) + 1 }
  }

  /** The whole line that holds an offset, without its line end. */
  lineAt(offset: number): string {
    const end = this.text.indexOf('\n', offset)
    return this.text.slice(offset - this.position(offset).column + 1, end < 0 ? undefined : end)
  }

  problem(code: string, message: string, offset: number): T18nError {
    return new T18nError(code, message, this.position(offset))
  }

  duplicate(key: string, earlier: number, later: number): T18nError {
    const lines = `line ${this.position(earlier).line} and again on line ${this.position(later).line}`
    const message = `The key "${key}" is set on ${lines}. The last one wins; remove the other.`
    return this.problem('DUPLICATE_KEY', message, later)
  }
}

function lineStarts(text: string): number[] {
  const starts = [0]
  for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
    starts.push(end + 1)
  }
  return starts
}
