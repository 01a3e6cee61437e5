import { getLocale, type Mapping } from '@t18n/core'
import { parsePluralRule } from '@t18n/core/messages/gettext-rule.js'
import { numericAliases } from '@t18n/core/messages/plural.js'
import { compareForms, isNumberKey } from '@t18n/files/formats/editing/forms.js'

export { compareForms, isNumberKey }

/** Enough counts to meet every case of every language's rule. */
const EVERYDAY_COUNTS = [...Array(201).keys(), 1000]
const RARE_COUNTS = [1.5, 0.5, 2.5, 0.1, 1_000_000]

/** How one locale counts, with cardinals or with ordinals. */
export interface Counting {
  /** The everyday whole numbers of each category that has some. */
  everyday: Map<string, number[]>
  /** Every category, also one that only fractions or millions have. */
  categories: Set<string>
  /** The key of the form that a count gets, as the runtime chooses it. */
  choose(forms: Mapping, count: number): string | undefined
  /** The numeric key that stands for a whole category, as R18n has it. */
  aliases: Record<string, string>
}

const countings = new Map<string, Counting>()

/** @param rule A plural's own, which takes the place of the locale's for whole counts. */
export function countingOf(code: string, tag: string, rule?: string): Counting {
  const name = `${code} ${tag} ${rule}`
  const counting =
    countings.get(name) ??
    (rule ? withRule(countingOf(code, tag), rule) : createCounting(code, tag))
  countings.set(name, counting)
  return counting
}

function withRule(counting: Counting, rule: string): Counting {
  const [list = '', expression = ''] = rule.split(';')
  const keys = list.split(',')
  let indexOf: (count: number) => number
  try {
    indexOf = parsePluralRule(expression)
  } catch (error) {
    if (error instanceof SyntaxError) return counting
    throw error
  }
  const keyOf = (count: number) => keys[indexOf(Math.abs(count))] ?? 'other'
  return {
    everyday: groupCounts(keyOf),
    categories: new Set([...keys, 'other']),
    aliases: {},
    choose(forms, count) {
      if (!Number.isInteger(count)) return counting.choose(forms, count)
      return forms[keyOf(count)] == null ? catchAll(forms) : keyOf(count)
    },
  }
}

function groupCounts(keyOf: (count: number) => string): Map<string, number[]> {
  const groups = new Map<string, number[]>()
  for (const count of EVERYDAY_COUNTS) {
    const key = keyOf(count)
    if (!groups.has(key)) groups.set(key, [])
    groups.get(key)?.push(count)
  }
  return groups
}

function createCounting(code: string, tag: string): Counting {
  const locale = getLocale(code)
  const type = tag === 'ordinal' ? 'ordinal' : 'cardinal'
  const aliases = numericAliases(locale, type)
  const categoryOf = (count: number) =>
    String(locale.pluralize(count, type)).replace(/^n$/, 'other')
  const everyday = groupCounts(categoryOf)
  const categories = new Set([...everyday.keys(), ...RARE_COUNTS.map(categoryOf), 'other'])
  const standsForCategory = new Set(Object.values(aliases).map(Number))

  function choose(forms: Mapping, count: number): string | undefined {
    const has = (key?: string) => key !== undefined && forms[key] != null
    const category = categoryOf(count)
    const isExact = count === 1 || !standsForCategory.has(count)
    const takesAlias = category !== 'one' || (count > 0 && Number.isInteger(count))
    const keys = [
      isExact ? String(count) : undefined,
      count === 0 ? 'zero' : undefined,
      category,
      takesAlias ? aliases[category] : undefined,
    ]
    return keys.find(has) ?? catchAll(forms)
  }
  return { everyday, categories, choose, aliases }
}

/** The form for the counts that have none of their own. */
export function catchAll(forms: Mapping): string | undefined {
  return ['other', 'n', 'many'].find((key) => forms[key] != null)
}

/** The sample counts that get each form, whole numbers first. */
export function countsByForm(
  forms: Mapping,
  counting: Counting,
): Map<string | undefined, number[]> {
  const byForm = new Map<string | undefined, number[]>()
  const exact = Object.keys(forms).filter(isNumberKey).map(Number)
  for (const count of new Set([...EVERYDAY_COUNTS, ...exact, ...RARE_COUNTS])) {
    const form = counting.choose(forms, count)
    if (!byForm.has(form)) byForm.set(form, [])
    byForm.get(form)?.push(count)
  }
  return byForm
}

/** The everyday categories that are served by a form that was not written for them. */
export function missingCategories(forms: Mapping, counting: Counting): string[] {
  const { everyday, aliases, choose } = counting
  const lacks = ([category, counts]: [string, number[]]) => {
    if (category === 'other' || forms[category] != null) return false
    if (forms[aliases[category] ?? category] != null) return false
    // Where only fractions are `other`, R18n's `n` is the form for `many`.
    if (category === 'many' && !everyday.has('other') && catchAll(forms) === 'n') return false
    return counts.some((count) => choose(forms, count) === catchAll(forms))
  }
  const missing = [...everyday].filter(lacks).map(([category]) => category)
  const rest = catchAll(forms)
  const needsOther = !rest || (rest === 'many' && everyday.has('other'))
  return [...missing, ...(needsOther ? ['other'] : [])].sort(compareForms)
}

/** `2, 3, 4, …` */
export function describeCounts(counts: readonly number[]): string {
  return counts.slice(0, 3).join(', ') + (counts.length > 3 ? ', …' : '')
}
