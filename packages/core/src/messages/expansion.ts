// Stops references that go in a circle, or that multiply.
import { T18nError } from '@t18n/locales/error.js'

interface Referrer {
  readonly path: string
}

const MAX_DEPTH = 100
const MAX_EXPANSIONS = 10_000
const MAX_LENGTH = 10_000_000

/** The messages that are being expanded, outermost first, and what that has cost so far. */
const referrers: Referrer[] = []
let expansions = 0
let length = 0

function refusal(from: Referrer): T18nError {
  const paths = referrers.map((key) => key.path)
  const { path } = from
  // A message may well refer to itself with other arguments, as one plural form to another.
  if (paths.length >= MAX_DEPTH && paths.includes(path)) {
    const circle = paths.slice(0, paths.indexOf(path, paths.indexOf(path) + 1) + 1 || undefined)
    const problem = 'References go in a circle. Remove one of them'
    return new T18nError('REFERENCE_CYCLE', `${problem}: ${circle.join(' → ')}.`)
  }
  const problem = 'References expand too far. Use fewer of them'
  return new T18nError('REFERENCE_LIMIT', `${problem}: ${[...paths, path].join(' → ')}.`)
}

/** Gives what `expand` gives for a reference in a message, unless references have gone too far. */
export function withinLimits(from: Referrer, expand: () => string): string {
  if (!referrers.length) expansions = length = 0
  if (referrers.length >= MAX_DEPTH || ++expansions > MAX_EXPANSIONS || length > MAX_LENGTH) {
    throw refusal(from)
  }
  referrers.push(from)
  try {
    const text = expand()
    length += text.length
    return text
  } finally {
    referrers.pop()
  }
}
