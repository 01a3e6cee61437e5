import type { Segment } from './syntax.js'

/** Runs a markup engine with the code of a text hidden behind words that it will not touch. */
export function aroundCode(segments: Segment[], convert: (text: string) => string): string {
  const words = segments.filter((segment) => typeof segment === 'string').join('')
  let longest = 0
  for (const [run] of words.matchAll(/qzq+/g)) longest = Math.max(longest, run.length - 2)
  const mark = `qzq${'q'.repeat(longest)}`
  const sources: string[] = []
  // The word starts with a digit so that <%{email}> is not read as a tag.
  const hidden = segments.map((segment) =>
    typeof segment === 'string' ? segment : `0${mark}${sources.push(segment.source) - 1}${mark}`,
  )
  const word = new RegExp(`0${mark}(\\d{1,9})${mark}`, 'g')
  return convert(hidden.join('')).replace(word, (_, index) => sources[index] as string)
}
