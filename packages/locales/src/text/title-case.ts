/** The first letter of a word, and the rest of it. */
const WORD = "([\\p{L}\\p{N}]\\p{M}*)[\\p{L}\\p{N}\\p{M}'’]*"
/** As a literal, its Unicode classes would cost every start a millisecond. */
let wordPattern: RegExp | undefined

/** Starts each word with a capital and puts the rest in lower case, by the rules of a language. */
export function titleCase(text: string, code: string): string {
  const language = /^[a-z]{2,3}\b/.exec(code)?.[0] ?? 'en'
  wordPattern ??= new RegExp(WORD, 'gu')
  return text.replace(wordPattern, (word, first: string) => {
    const lower = word.toLocaleLowerCase(language)
    // Georgian has upper case, but never for a first letter alone.
    if (/^[ა-ჿ]/.test(lower)) return lower
    // Dutch IJ is one letter.
    if (language === 'nl' && lower.startsWith('ij')) return `IJ${lower.slice(2)}`
    // Greek drops its accents only in a word that is all capitals.
    const [capital, ...more] = first.toLocaleUpperCase(language === 'el' ? 'en' : language)
    // The rest is cut from the whole word, whose last sigma has a form of its own.
    const rest = lower.slice(first.toLocaleLowerCase(language).length)
    // A ligature has two capitals, of which only the first stays one: ﬁ is Fi.
    return capital + more.join('').toLowerCase() + rest
  })
}
