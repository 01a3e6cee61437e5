import { isKnown, isPlausible, isWordy, languageOf } from './locale-name.js'
import { type CodeInPath, codesIn } from './path-codes.js'
import { codesThatFit, matchPattern } from './pattern-match.js'
import { parsePattern, type Token } from './pattern-syntax.js'
import { type Layout, type Placement, toNamespace } from './placement.js'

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
  const isLikely = ({ locale }: CodeInPath) =>
    !isWordy(locale) && (confirmed.has(languageOf(locale)) || isKnown(locale))
  const likely = fits.length > 1 ? fits.filter(isLikely) : []
  for (const code of new Set([...likely, ...fits])) {
    const match = matchPattern(tokens, name, code, codes)
    if (match)
      return { locale: code.locale, namespace: toNamespace([match.folders, match.namespace]) }
  }
  return undefined
}
