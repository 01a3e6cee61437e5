import { parsePluralRule } from '@t18n/core/messages/gettext-rule.js'
import { categoriesOf, categoryOf, sampleCounts } from '../plural-categories.js'

/** How a file's `msgstr[n]` become the forms of a plural. */
export interface PluralForms {
  /** By CLDR category or exact number, the index of its form. */
  indexes: Map<string, number>
  /** A count whose form, in the file's rule, cannot be reached with the locale's categories. */
  unreachable?: number
}

/** What gettext assumes where a file does not say. */
export const DEFAULT_PLURAL_FORMS = 'nplurals=2; plural=n != 1'

/** A rule that departs from CLDR above this does so for ever, and exact numbers cannot follow it. */
const MAX_EXACT = 20

/** Matches a Plural-Forms header to a locale's categories, by trying both rules on the same counts. */
export function mapPluralForms(header: string, locale: string): PluralForms {
  const count = Number(/nplurals\s*=\s*(\d+)/i.exec(header)?.[1])
  const expression = /\bplural\s*=([^;]*)/i.exec(header)?.[1]
  if (!count || !expression) throw new SyntaxError('it needs both nplurals and plural')
  const rule = parsePluralRule(expression)
  const samples = sampleCounts().map((n) => ({
    n,
    index: rule(n),
    category: categoryOf(locale, n),
  }))
  const beyond = samples.find(({ index }) => !(index >= 0 && index < count))
  if (beyond) throw new SyntaxError(`it gives form ${beyond.index} for ${beyond.n}`)

  // gettext counts only whole things, but some editors add a last form for fractions.
  const hasSpare = samples.every(({ index }) => index !== count - 1)
  const indexes = new Map<string, number>()
  for (const category of categoriesOf(locale)) {
    const own = samples.filter((sample) => sample.category === category)
    const usual = own.some(({ n }) => n === 1) && category !== 'other' ? rule(1) : commonest(own)
    indexes.set(category, usual ?? (hasSpare ? count - 1 : rule(2)))
  }

  const departures = samples.filter(({ index, category }) => indexes.get(category) !== index)
  const unreachable = departures.find(({ n, category }) => !isExactKey(n, category))?.n
  for (const { n, index, category } of departures) {
    if (isExactKey(n, category)) indexes.set(String(n), index)
  }
  return { indexes, unreachable }
}

function commonest(samples: readonly { index: number }[]): number | undefined {
  const votes = new Map<number, number>()
  for (const { index } of samples) votes.set(index, (votes.get(index) ?? 0) + 1)
  return [...votes].sort((a, b) => b[1] - a[1])[0]?.[0]
}

/** As keys, 2 to 4 stand for whole categories in languages that have `few`. */
function isExactKey(n: number, category: string): boolean {
  return n <= MAX_EXACT && !(n >= 2 && n <= 4 && category === 'few')
}
