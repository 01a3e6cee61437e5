// Before version 21, i18next numbered the forms of every language that has not two: `item_0`, `item_1`.
import { emptyMapping, type Mapping, Typed } from '@t18n/core/source/tree.js'
import { languageOf } from '@t18n/locales/code.js'
import { CATEGORIES } from '../editing/forms.js'
import { categoryOf } from '../plural-categories.js'
import { addMessage } from './suffixes.js'

/** Where its order or number of forms is not CLDR's. A number is a form for exactly that count. */
const OWN_ORDERS: Record<string, string[][]> = {
  cy: [['one'], ['two'], ['other'], ['8', '11']],
  he: [['one'], ['two'], ['many'], ['other']],
  lv: [['one'], ['other'], ['0']],
  mt: [['one'], ['few', 'two'], ['many'], ['other']],
  sl: [['other'], ['one'], ['two'], ['few']],
}

/** For each number, the names of the forms that it stands for. */
export function numberedForms(locale: string): string[][] {
  const used = new Set(Array.from({ length: 201 }, (_, count) => categoryOf(locale, count)))
  return (
    OWN_ORDERS[languageOf(locale)] ??
    CATEGORIES.filter((name) => used.has(name)).map((name) => [name])
  )
}

/**
 * Adds `item` for `item_0` and its siblings, if there are just as many as the language has forms.
 *
 * @returns The keys that became forms of a plural.
 */
export function gatherNumbered(
  mapping: Mapping,
  suffixed: string[],
  formsByNumber: () => string[][],
): string[] {
  const used: string[] = []
  for (const first of suffixed.filter((key) => key.endsWith('_0'))) {
    const stem = first.slice(0, -2)
    const names = formsByNumber()
    const keys = names.map((_, number) => `${stem}_${number}`)
    const base = mapping[stem] ?? undefined
    if (!stem || names.length === 2 || `${stem}_${names.length}` in mapping) continue
    if (![base ?? '', ...keys.map((key) => mapping[key])].every((text) => typeof text === 'string'))
      continue
    const forms = emptyMapping()
    for (const [number, key] of keys.entries()) {
      for (const name of names[number] as string[]) forms[name] = mapping[key]
    }
    if (base !== undefined) forms.uncounted = base
    addMessage(mapping, suffixed, stem, new Typed('pl', forms))
    used.push(...keys)
  }
  return used
}
