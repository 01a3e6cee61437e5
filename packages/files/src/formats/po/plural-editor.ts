import { keysOf, type Leaf, valueAt } from '../editing/leaves.js'
import { categoryOf } from '../plural-categories.js'
import type { Change, EditContext } from '../tools.js'
import type { Entry } from './entries.js'
import { isTranslated } from './file.js'
import type { PluralForms } from './plural-forms.js'
import { inSyntaxOf } from './printf.js'

/** The texts to write for a plural, by the index of their msgstr, in order. */
export function pluralEdits(
  entry: Entry,
  change: Change,
  forms: PluralForms,
  context: EditContext,
): Map<number, string> {
  const isNew = change.old == null
  const has = (name: string) => valueAt(change.value, [name]) != null
  const suppliers = Array.from({ length: forms.total }, (_, index) => {
    return namesFor(index, forms, context.locale, isNew).find(has)
  })
  const textAt = (index: number) => valueAt(change.value, [suppliers[index] ?? 'other'])
  const edited = new Set(change.leaves.map(formOf))

  for (const leaf of change.leaves) {
    const name = formOf(leaf)
    const index = forms.indexes.get(name)
    if (index !== undefined && textAt(index) === leaf.value) continue
    const [stored] = [...forms.indexes].find(([, at]) => isNew && textAt(at) === leaf.value) ?? []
    if (stored !== undefined) context.move(leaf, [{ tag: 'pl' }, { key: stored }])
    else context.drop(change, leaf, 'Plural-Forms has no place for')
  }

  const last = isNew ? forms.total - 1 : suppliers.findLastIndex((name) => edited.has(name ?? ''))
  const edits = new Map<number, string>()
  for (let index = 0; index <= last; index++) {
    const text = textAt(index)
    // A half-translated entry is not shown, but its texts are better than a stand-in.
    const isStandIn = suppliers[index] === 'other' && forms.indexes.get('other') !== index
    if (isNew && isStandIn && isTranslated(entry) && entry.msgstr[index]) continue
    if ((isNew || edited.has(suppliers[index] ?? '')) && text != null) {
      edits.set(index, inSyntaxOf(entry, String(text), context.syntax))
    } else if (index >= entry.msgstr.length) {
      // The numbers may have no gap, and msgstr[0] is what was shown in this one's place.
      edits.set(index, entry.msgstr[0] ?? '')
    }
  }
  return edits
}

function formOf({ steps }: Leaf): string {
  return keysOf(steps)[0] ?? ''
}

/**
 * The forms that may give a msgstr its text, the best first. Forms may share a msgstr, as Russian
 * `many` and `other` do, and it is for the one that most of its counts have.
 *
 * @param isNew A new message has the locale's categories, which need not be the file's forms.
 */
function namesFor(index: number, forms: PluralForms, locale: string, isNew: boolean): string[] {
  const own = [...forms.indexes].filter(([, at]) => at === index).map(([name]) => name)
  const counts = forms.counts.get(index) ?? []
  const categories = categoriesByUse(counts, locale)
  const best = [...categories.filter((name) => own.includes(name)), ...own]
  if (!isNew) return best
  if (categories.some((name) => own.includes(name))) return [...best, 'other']
  // `one` is written for 1, though it has larger counts too.
  const nearest = counts.includes(1)
    ? [categoryOf(locale, 1)]
    : categories.filter((name) => name !== 'one')
  return [...own.filter((name) => name !== 'other'), ...nearest, 'other']
}

/** The lists of counts are the same for each entry of a file. */
const ranked = new WeakMap<readonly number[], string[]>()

function categoriesByUse(counts: readonly number[], locale: string): string[] {
  let categories = ranked.get(counts)
  if (!categories) {
    const uses = new Map<string, number>()
    for (const category of counts.map((count) => categoryOf(locale, count))) {
      uses.set(category, (uses.get(category) ?? 0) + 1)
    }
    categories = [...uses].sort((a, b) => b[1] - a[1]).map(([category]) => category)
    ranked.set(counts, categories)
  }
  return categories
}
