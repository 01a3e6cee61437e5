import { parsePluralRule } from '@t18n/core/messages/gettext-rule.js'
import { categoriesOf, categoryOf } from '../plural-categories.js'

/** How a file's `msgstr[n]` become the forms of a plural. */
export interface PluralForms {
  /** By CLDR category or exact number, the index of its form. */
  indexes: Map<string, number>
  /** By index, the sample counts that get it. An index that only fractions get is not here. */
  counts: Map<number, number[]>
  /** The header's nplurals. */
  total: number
  /** The index for 2, which serves fractions where the form for them is left empty. */
  usual: number
  /** The value of `$rule`, where categories and exact numbers cannot say what the header does. */
  rule?: string
}

interface Sample {
  n: number
  index: number
  category: string
}

/** What gettext assumes where a file does not say. */
export const DEFAULT_PLURAL_FORMS = 'nplurals=2; plural=n != 1'

/** A rule that departs from CLDR above this does so for ever, and exact numbers cannot follow it. */
const MAX_EXACT = 20
/** No language has more than six forms. */
const MAX_FORMS = 100

/** Every count up to 1,000, and the endings that rules look at after some larger round numbers. */
function sampleCounts(): number[] {
  const endings = [0, 1, 2, 3, 5, 11, 12, 21, 22, 100]
  const rounds = [1e3, 2e3, 1e4, 2e4, 1e5, 1e6, 2e6, 1e7]
  return [...Array(1000).keys(), ...rounds.flatMap((round) => endings.map((end) => round + end))]
}

/** Matches a Plural-Forms header to a locale's categories, by trying both rules on the same counts. */
export function mapPluralForms(header: string, locale: string): PluralForms {
  const total = Number(settingIn(header, 'nplurals')?.match(/^\d+/)?.[0])
  const expression = settingIn(header, 'plural')
  if (!total || !expression) throw new SyntaxError('it needs both nplurals and plural')
  if (total > MAX_FORMS) throw new SyntaxError(`it has more than ${MAX_FORMS} forms`)
  const rule = parsePluralRule(expression)
  const samples = sampleCounts().map((n) => ({
    n,
    index: rule(n),
    category: categoryOf(locale, n),
  }))
  const counts = new Map<number, number[]>()
  for (const { n, index } of samples) {
    if (!(index >= 0 && index < total)) throw new SyntaxError(`it gives form ${index} for ${n}`)
    if (!counts.has(index)) counts.set(index, [])
    counts.get(index)?.push(n)
  }

  // gettext counts only whole things, but some editors add a last form for fractions.
  const usual = rule(2)
  const forFractions = counts.has(total - 1) ? usual : total - 1
  const byCategory = new Map<string, number>()
  for (const category of categoriesOf(locale)) {
    const own = samples.filter((sample) => sample.category === category)
    byCategory.set(category, commonest(own) ?? forFractions)
  }

  const indexes = new Map(byCategory)
  if (indexes.has('one') && categoryOf(locale, 1) === 'one') indexes.set('one', rule(1))
  const departures = samples.filter(({ index, category }) => indexes.get(category) !== index)
  // As keys, 2 to 4 stand for whole categories in languages that have `few`.
  const isExactKey = (n: number) => n <= MAX_EXACT && !(n >= 2 && n <= 4 && indexes.has('few'))
  if (departures.every(({ n }) => isExactKey(n))) {
    for (const { n, index } of departures) indexes.set(String(n), index)
    return { indexes, counts, total, usual }
  }

  const names = namesByIndex(byCategory, samples, counts)
  const own = new Map(Array.from(names, ([index, name]) => [name, index]))
  for (const [category, index] of byCategory) {
    const isForFractions = !samples.some((sample) => sample.category === category)
    if (isForFractions || category === 'other') own.set(category, index)
  }
  const keys = Array.from({ length: total }, (_, index) => names.get(index) ?? 'other')
  return { indexes: own, counts, total, usual, rule: `${keys.join()};${expression}` }
}

/** The value after `name=`, up to the next semicolon. */
function settingIn(header: string, name: string): string | undefined {
  const parts = header.split('=')
  const at = parts.findIndex((part) => part.trimEnd().toLowerCase().endsWith(name))
  if (at < 0) return undefined
  return parts
    .slice(at + 1)
    .join('=')
    .split(';', 1)[0]
    ?.trim()
}

/** One name for each msgstr that a count gets, so that a translator is given each text once. */
function namesByIndex(
  byCategory: Map<string, number>,
  samples: readonly Sample[],
  counts: Map<number, number[]>,
): Map<number, string> {
  const counted = [...new Set(samples.map(({ category }) => category))]
  const names = new Map<number, string>()
  for (const [index, own] of counts) {
    const sharers = counted.filter((category) => byCategory.get(category) === index)
    const isGeneral = sharers.length > 1 && byCategory.get('other') === index
    names.set(index, isGeneral ? 'other' : (sharers[0] ?? String(own.includes(1) ? 1 : own[0])))
  }
  return names
}

function commonest(samples: readonly Sample[]): number | undefined {
  const votes = new Map<number, number>()
  for (const { index } of samples) votes.set(index, (votes.get(index) ?? 0) + 1)
  return [...votes].sort((a, b) => b[1] - a[1])[0]?.[0]
}
