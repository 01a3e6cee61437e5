import type { CodeInPath } from './path-codes.js'
import type { Token } from './pattern-syntax.js'

// A regular expression would try every way to share a name among the wildcards, which for
// `*a*a*a*a*b` takes minutes. A table of where each token can start takes one pass for each token.

/** For each token, and then for the end, 1 at the offsets from which the rest of the pattern fits. */
type Table = Uint8Array[]

/**
 * A repeated `{namespace}` needs a search, which gives up after this many passes over the path for
 * each token. Only a path of dozens of folders that look like locales gets there, and `check` names it.
 */
const MAX_PASSES = 50

/** What a path gives the pattern's fields. */
export interface Match {
  folders: string
  namespace: string
}

/** The codes, in their order, at which `{locale}` may stand as far as the rest of the path goes. */
export function codesThatFit(
  tokens: readonly Token[],
  name: string,
  codes: readonly CodeInPath[],
): CodeInPath[] {
  const at = tokens.findIndex(({ field }) => field === 'locale')
  const [after] = tableFor(tokens.slice(at + 1), name, codes)
  // What comes before a code is matched in the same way, from right to left.
  const [before] = tableFor(
    tokens.slice(0, at).reverse(),
    name.split('').reverse().join(''),
    [],
    true,
  )
  return codes.filter(
    ({ start, spelling }) => before?.[name.length - start] && after?.[start + spelling.length],
  )
}

/** Matches a path whose first `{locale}` is `code`. A field that comes twice must agree with itself. */
export function matchPattern(
  tokens: readonly Token[],
  name: string,
  code: CodeInPath,
  codes: readonly CodeInPath[],
): Match | undefined {
  const spelling = code.spelling.toLowerCase()
  const repeats = codes.filter(
    (other) => other.start >= code.start && other.spelling.toLowerCase() === spelling,
  )
  const table = tableFor(tokens, name, repeats)
  // The table leaves no dead ends, unless a repeated `{namespace}` differs.
  const deadEnds = new Set<string>()
  let steps = MAX_PASSES * tokens.length * name.length

  function match(at: number, start: number, found: Partial<Match>): Partial<Match> | undefined {
    const token = tokens[at]
    if (!token) return found
    steps -= found.namespace?.length ?? 0
    const state = `${at} ${start} ${found.namespace}`
    if (!table[at]?.[start] || deadEnds.has(state)) return undefined
    for (const end of endsOf(token, start, found)) {
      if (--steps < 0) return undefined
      if (!table[at + 1]?.[end]) continue
      const isKept = token.field === 'folders' || token.field === 'namespace'
      const result = match(
        at + 1,
        end,
        isKept ? { [token.field]: name.slice(start, end), ...found } : found,
      )
      if (result) return result
    }
    deadEnds.add(state)
    return undefined
  }

  /** Where a token can end, the best first: the fewest folders above, and the longest wildcard. */
  function* endsOf(
    { field }: Token,
    start: number,
    { namespace }: Partial<Match>,
  ): Generator<number> {
    if (field === 'character') yield start + 1
    else if (field === 'locale') yield start + spelling.length
    else if (field === 'folders') {
      yield start
      for (let end = start + 1; end <= name.length; end++) if (name[end - 1] === '/') yield end
    } else if (field === 'namespace' && namespace !== undefined) {
      const end = start + namespace.length
      if (name.slice(start, end).toLowerCase() === namespace.toLowerCase()) yield end
    } else {
      let end = start
      while (end < name.length && takes(field, name.charAt(end))) end++
      for (const least = field === 'star' ? start : start + 1; end >= least; end--) yield end
    }
  }

  const found = match(0, 0, {})
  return found && { folders: '', namespace: '', ...found }
}

function takes(field: Token['field'], character: string): boolean {
  if (field === 'star') return character !== '/'
  return field !== 'extension' || (character !== '/' && character !== '.')
}

function tableFor(
  tokens: readonly Token[],
  name: string,
  codes: readonly CodeInPath[],
  isReversed = false,
): Table {
  let rest = new Uint8Array(name.length + 1)
  rest[name.length] = 1
  const table = [rest]
  for (const token of [...tokens].reverse()) {
    const fits = new Uint8Array(name.length + 1)
    if (token.field === 'locale') {
      for (const { start, spelling } of codes) if (rest[start + spelling.length]) fits[start] = 1
    } else if (token.field === 'character') {
      for (let at = 0; at < name.length; at++) {
        if (rest[at + 1] && name.charAt(at).toLowerCase() === token.character) fits[at] = 1
      }
    } else if (token.field === 'folders') fitFolders(fits, rest, name, isReversed)
    else fitWildcard(fits, rest, name, token.field)
    table.push(fits)
    rest = fits
  }
  return table.reverse()
}

/** Whole folders, from the start of the path up to a slash, or none. */
function fitFolders(fits: Uint8Array, rest: Uint8Array, name: string, isReversed: boolean): void {
  for (let at = 0; at <= name.length; at++) {
    if (isReversed && (at === name.length || name[at] === '/')) fits[at] = 1
    if (!isReversed && rest[at] && (at === 0 || name[at - 1] === '/')) fits[0] = 1
  }
}

function fitWildcard(
  fits: Uint8Array,
  rest: Uint8Array,
  name: string,
  field: Token['field'],
): void {
  for (let at = name.length; at >= 0; at--) {
    const mayBeEmpty = field === 'star' && rest[at]
    const goesOn =
      at < name.length && takes(field, name.charAt(at)) && (rest[at + 1] || fits[at + 1])
    if (mayBeEmpty || goesOn) fits[at] = 1
  }
}
