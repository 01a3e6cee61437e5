import type { Code, Inline } from './sentence.js'

const isPlain = (part: Inline | undefined): part is Code =>
  typeof part === 'object' && !part.children && !part.sample

/** Makes one of neighbouring words, and of placeholders that touch, which an engine might pull apart. */
export function joined(items: readonly Inline[]): Inline[] {
  const parts: Inline[] = []
  for (const item of items) {
    const last = parts.at(-1)
    if (typeof item === 'string' && typeof last === 'string') parts.splice(-1, 1, last + item)
    else if (isPlain(item) && isPlain(last)) {
      parts.splice(-1, 1, { start: [...last.start, ...item.start] })
    } else if (item) parts.push(item)
  }
  return parts
}

/** Takes the white space off both ends of some joined parts. */
export function trimmed(parts: readonly Inline[]): {
  before: string
  inner: Inline[]
  after: string
} {
  const inner = [...parts]
  let [before, after] = ['', '']
  const [first] = inner
  if (typeof first === 'string') {
    inner[0] = first.trimStart()
    before = first.slice(0, first.length - inner[0].length)
  }
  const last = inner.at(-1)
  if (typeof last === 'string') {
    inner[inner.length - 1] = last.trimEnd()
    after = last.slice(last.trimEnd().length)
  }
  return { before, inner: inner.filter(Boolean), after }
}
