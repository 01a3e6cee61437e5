// Apertium gives a sentence's capital to the first word that it knows, wherever that stands.

/** Words, and the placeholders and numbers that count as words. Each has at most 99 characters. */
const TOKEN = /<[^<>]{1,20}>|&\w{1,9};|[\p{L}\p{M}\p{N}]{1,99}|[.!?:]/gu

interface Word {
  text: string
  index: number
  opensSentence: boolean
}

function wordsOf(xml: string): Word[] {
  const words: Word[] = []
  let opensSentence = true
  for (const { 0: text, index } of xml.matchAll(TOKEN)) {
    if (/^(<\/?g|&)/.test(text)) continue
    const isStop = '.!?:'.includes(text)
    if (!isStop) words.push({ text, index, opensSentence })
    opensSentence = isStop
  }
  return words
}

const isCapital = (word?: Word): boolean => /^\p{Lu}/u.test(word?.text ?? '')
const isSmall = (word?: Word): boolean => /^\p{Ll}/u.test(word?.text ?? '')

/** A translation that starts as its source does, and has no stray capital after a name or a placeholder. */
export function withCapitalsOf(reply: string, source: string): string {
  const [own, model] = [wordsOf(reply), wordsOf(source)]
  const placeInSource = (word?: Word) => model.findIndex(({ text }) => text === word?.text)

  function initialOf(word: Word, at: number): string | undefined {
    const initial = word.text.charAt(0)
    if (!at && isCapital(model[0])) return initial.toUpperCase()
    // What is not translated keeps its spelling.
    if (placeInSource(word) >= 0 || /\p{Lu}/u.test(word.text.slice(1))) return
    if (!at) return isSmall(model[0]) ? initial.toLowerCase() : undefined
    const run = own.slice(
      own.findLastIndex((each, place) => place <= at && each.opensSentence),
      at,
    )
    if (!run.length || run.some((each) => placeInSource(each) < 0)) return
    const next = model
      .slice(placeInSource(run.at(-1)) + 1)
      .find((each) => isSmall(each) || isCapital(each))
    return isSmall(next) ? initial.toLowerCase() : undefined
  }

  return own.reduceRight((text, word, at) => {
    const initial = initialOf(word, at)
    return initial ? text.slice(0, word.index) + initial + text.slice(word.index + 1) : text
  }, reply)
}
