// Which counts get which form. Core chooses, and this asks it about a sample of counts.
import { getLocale, type Mapping } from '@t18n/core'
import type { Call } from '@t18n/core/messages/call.js'
import { categoryOf, choose, firstForm } from '@t18n/core/messages/choices.js'
import { chooseSpecialPlural } from '@t18n/core/messages/special-plurals.js'
import type { Plural } from '@t18n/core/messages/tree.js'
import { byCount } from '@t18n/core/syntaxes/selectors.js'
import { compareForms, isNumberKey } from '@t18n/files/formats/editing/forms.js'
import type { Selection } from './forms.js'

export { compareForms, isNumberKey }

/** Enough counts to meet every case of every language's rule. */
const EVERYDAY_COUNTS = [...Array(201).keys(), 1000]
const RARE_COUNTS = [1.5, 0.5, 2.5, 0.1, 1_000_000]

/** How one plural counts in one locale. */
export interface Counting {
  /** The everyday whole numbers of each category that has some. */
  everyday: Map<string, number[]>
  /** Every category, also one that only fractions or millions have. */
  categories: Set<string>
  /** The sample counts that get each form, whole numbers first. */
  byForm: Map<string | undefined, number[]>
  /** The form for the counts that have none of their own. */
  rest: string | undefined
  /** The everyday categories that get a form that was not written for them, with those counts. */
  missing: Map<string, number[]>
}

/** The choice that a mapping of forms makes. Its texts are left out. */
export function pluralOf({ tag, forms, rule }: Omit<Selection, 'steps'>, code: string): Plural {
  const keys = Object.keys(forms).filter((key) => forms[key] != null)
  const blanks = Object.fromEntries(keys.map((key) => [key, '']))
  return byCount(blanks, { tag, locale: getLocale(code), rule }) as Plural
}

export function catchAll(forms: Mapping): string | undefined {
  return firstForm(pluralOf({ tag: 'pl', forms }, 'en'), ['other'])
}

/** The everyday whole numbers of each of a locale's categories. */
export function everydayCounts(code: string, tag = 'pl'): Map<string, number[]> {
  return countingOf(pluralOf({ tag, forms: {} }, code), code).everyday
}

const countings = new Map<string, Counting>()

export function countingOf(plural: Plural, code: string): Counting {
  const { forms, aliases, ordinal, offset, rule } = plural
  const of = plural.of && { name: 'count', count: true }
  const name = JSON.stringify([code, Object.keys(forms), aliases, ordinal, offset, rule, of])
  const counting = countings.get(name) ?? sample({ ...plural, of }, code)
  countings.set(name, counting)
  return counting
}

function sample(plural: Plural, code: string): Counting {
  const locale = getLocale(code)
  const reader = { choosePlural: chooseSpecialPlural }
  const formOf = (count: number, part = plural) =>
    choose(part, { args: [count], locale, reader } as unknown as Call)[0]
  // A PO file's own rule has its own categories, which are the forms that it names.
  const named = plural.rule?.split(';', 1)[0]?.split(',')
  const whole = named && pluralOf({ ...ownForms(named), rule: plural.rule }, code)
  const classOf = (count: number) =>
    whole
      ? (formOf(count, whole) as string)
      : categoryOf(plural, count, locale).replace(/^n$/, 'other')
  try {
    classOf(1)
  } catch (error) {
    if (error instanceof SyntaxError) return sample({ ...plural, rule: undefined }, code)
    throw error
  }

  const usual = EVERYDAY_COUNTS.filter((count) => count >= (plural.offset ?? 0))
  const exact = Object.keys({ ...plural.forms, ...plural.aliases })
    .map((key) => key.replace(/^=/, ''))
    .filter(isNumberKey)
    .map(Number)
  const everyday = groupCounts(usual, classOf)
  const categories = new Set([...everyday.keys(), ...(named ?? RARE_COUNTS.map(classOf)), 'other'])
  const byForm = groupCounts(new Set([...usual, ...exact, ...RARE_COUNTS]), formOf)
  const rest = firstForm(plural, ['other'])

  const missing: [string, number[]][] = []
  for (const [category, counts] of everyday) {
    const hasForm = firstForm(plural, [category, category === 'one' && !named ? 1 : null])
    // Where only fractions are `other`, R18n's `n` is the form for `many`.
    const isRest = category === 'many' && !everyday.has('other') && rest === 'n'
    const unserved = counts.filter((count) => formOf(count) === rest)
    if (category === 'other' || hasForm || isRest || !unserved.length) continue
    missing.push([category, unserved])
  }
  if (!rest || (rest === 'many' && everyday.has('other'))) {
    missing.push(['other', everyday.get('other')?.filter((count) => formOf(count) === rest) ?? []])
  }
  missing.sort(([a], [b]) => compareForms(a, b))
  return { everyday, categories, byForm, rest, missing: new Map(missing) }
}

function ownForms(keys: string[]): Pick<Selection, 'tag' | 'forms'> {
  return { tag: 'pl', forms: Object.fromEntries([...keys, 'other'].map((key) => [key, ''])) }
}

function groupCounts<Key>(counts: Iterable<number>, keyOf: (count: number) => Key) {
  const groups = new Map<Key, number[]>()
  for (const count of counts) {
    const key = keyOf(count)
    if (!groups.has(key)) groups.set(key, [])
    groups.get(key)?.push(count)
  }
  return groups
}

/** `2, 3, 4, …` */
export function describeCounts(counts: readonly number[]): string {
  return counts.slice(0, 3).join(', ') + (counts.length > 3 ? ', …' : '')
}
