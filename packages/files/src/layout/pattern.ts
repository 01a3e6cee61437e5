import { languageOf } from '@t18n/locales/code.js'
import { isKnown, isPlausible, isWordy } from './locale-name.js'
import { type CodeInPath, codesIn } from './path-codes.js'
import { codesThatFit, matchPattern } from './pattern-match.js'
import { parsePattern, type Token } from './pattern-syntax.js'
import { type Layout, type Placement, toNamespace } from './placement.js'

/** The first code matches, unless a field is repeated. Each further one costs a pass over the path. */
const MAX_CODES_TRIED = 16

/** The layout of the option `pattern`. Of several patterns, the first that fits a file places it. */
export function patternLayout(pattern: unknown, extensions: readonly string[]): Layout {
  const given: unknown[] = Array.isArray(pattern) && pattern.length ? pattern : [pattern]
  const patterns = given.map((each) => parsePattern(each, extensions))
  return (names, _rootLocale, confirmed) => {
    const placed = new Map<string, Placement>()
    for (const name of names) {
      const codes = codesIn(name)
      const placement = patterns
        .map((tokens) => place(name, codes, tokens, confirmed))
        .find(Boolean)
      if (placement) placed.set(name, placement)
    }
    return placed
  }
}

/** `sign_up_pt_BR.yml` fits `{namespace}_{locale}.yml` with `BR` too, so the likeliest code is taken. */
function place(
  name: string,
  codes: readonly CodeInPath[],
  tokens: readonly Token[],
  confirmed: ReadonlySet<string>,
): Placement | undefined {
  const fits = codesThatFit(tokens, name, codes).filter(({ locale }) =>
    isPlausible(locale, confirmed),
  )
  // A code counts from where the path first has it, so `de/sign_in_de.yml` is German and not in-DE.
  const ranks = new Map(
    codes.map(({ spelling }, at) => [spelling.toLowerCase(), at] as const).reverse(),
  )
  const rankOf = ({ spelling }: CodeInPath) => ranks.get(spelling.toLowerCase()) ?? 0
  fits.sort((a, b) => rankOf(a) - rankOf(b))
  const isLikely = ({ locale }: CodeInPath) =>
    !isWordy(locale) && (confirmed.has(languageOf(locale)) || isKnown(locale))
  const likely = fits.length > 1 ? fits.filter(isLikely) : []
  for (const code of [...new Set([...likely, ...fits])].slice(0, MAX_CODES_TRIED)) {
    const match = matchPattern(tokens, name, code, codes)
    if (match)
      return { locale: code.locale, namespace: toNamespace([match.folders, match.namespace]) }
  }
  return undefined
}
