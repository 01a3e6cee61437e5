import { emptyMapping, type Mapping, type Tree, Typed } from '@t18n/core/source/tree.js'

const PLURAL_SUFFIX = /(?!^)(_ordinal)?_(zero|one|two|few|many|other|plural)$/
const GENDER = /^(male|female|masculine|feminine)$/
/** The most words that a context may have: `status_in_progress` has one of two. */
const MAX_CONTEXT_WORDS = 4

type Forms = Record<string, string>

export interface Conventions {
  /** Gives the plural categories of the file's locale. */
  categories(): Set<string>
  /** Whether a category is among them. */
  uses(category: string): boolean
  /** Whether the syntax `i18next` is named, so that the file is surely one of its own. */
  isNamed: boolean
}

/** The keys that one key may be a variant of, the longest first: `a_b_c` gives `a_b` and `a`. */
export function stemsOf(key: string): string[] {
  const stems: string[] = []
  for (let end = key.lastIndexOf('_'); end > 0; end = key.lastIndexOf('_', end - 1)) {
    if (stems.push(key.slice(0, end)) === MAX_CONTEXT_WORDS) break
  }
  return stems
}

/**
 * Adds the messages that i18next finds by suffix: `item` for `item_one` and `item_other`, and the
 * contexts of `friend` for `friend_male`. Nothing is removed, and a call without a count or context
 * gives what it gave, since the same spellings are ordinary snake_case keys to other people.
 *
 * @param suffixed The mapping's keys that have a `_`, in their order.
 * @param numbered The keys that are forms of a plural already.
 * @returns The keys that became forms of a plural.
 */
export function gatherSuffixes(
  mapping: Mapping,
  suffixed: string[],
  numbered: string[],
  conventions: Conventions,
): string[] {
  const used = numbered.concat(gatherPlurals(mapping, suffixed, conventions))
  const forms = new Set(used)
  const others = suffixed.filter((key) => !forms.has(key))
  if (others.length) gatherContexts(mapping, others, conventions)
  return used
}

/** A new key may have a suffix of its own, as the plural `friend_male` has. */
export function addMessage(
  mapping: Mapping,
  suffixed: string[],
  key: string,
  message: Typed,
): void {
  if (key.includes('_') && !(key in mapping)) suffixed.push(key)
  mapping[key] = message
}

function gatherPlurals(mapping: Mapping, suffixed: string[], conventions: Conventions): string[] {
  const groups = new Map<string, { cardinal: Forms; ordinal: Forms; keys: string[] }>()
  for (const key of suffixed) {
    const text = mapping[key]
    const suffix = PLURAL_SUFFIX.exec(key)
    if (!suffix || typeof text !== 'string') continue
    const stem = key.slice(0, suffix.index)
    const group = groups.get(stem) ?? { cardinal: {}, ordinal: {}, keys: [] }
    groups.set(stem, group)
    group[suffix[1] ? 'ordinal' : 'cardinal'][suffix[2] as string] = text
    group.keys.push(key)
  }
  const used: string[] = []
  for (const [stem, { cardinal, ordinal, keys }] of groups) {
    const base = mapping[stem] ?? undefined
    if (base !== undefined && !isI18nextText(base, conventions)) continue
    if (`${stem}_three` in mapping) continue
    const plural = toPlural(base, cardinal, ordinal, conventions)
    if (!plural) continue
    addMessage(mapping, suffixed, stem, plural)
    used.push(...keys)
  }
  return used
}

/** A message with `%1` is called with a number that must not be taken for a count. */
function isI18nextText(value: Tree, { isNamed }: Conventions): value is string {
  return typeof value === 'string' && (isNamed || !/%\{?[1-9]/.test(value))
}

function toPlural(
  base: string | undefined,
  { plural, ...cardinal }: Forms,
  ordinal: Forms,
  conventions: Conventions,
): Typed | undefined {
  // `inbox` with `inbox_zero` shows no count, and is a plural only to i18next.
  const isBeside = base !== undefined && ('zero' in cardinal || 'one' in cardinal)
  const hasOrdinal = Object.keys(ordinal).length > 0
  const forms = emptyMapping()
  if (plural !== undefined && base !== undefined) {
    // Before version 21, i18next wrote `item` and `item_plural`.
    Object.assign(forms, { one: base, other: plural }, cardinal)
  } else if ((conventions.isNamed && isBeside) || isPlural(base, cardinal, conventions)) {
    Object.assign(forms, cardinal)
  } else if (!hasOrdinal) return undefined
  else if (base === undefined) return new Typed('ordinal', Object.assign(forms, ordinal))

  // An ordinal form that is missing falls to the cardinal key of the same name.
  if (hasOrdinal || Object.keys(forms).some((name) => name !== 'zero' && !conventions.uses(name))) {
    const { zero: _, ...byName } = forms
    forms.ordinal = new Typed(
      'ordinal',
      Object.assign(emptyMapping(), { other: base }, byName, ordinal),
    )
  }
  if (base !== undefined) {
    for (const category of conventions.categories()) forms[category] ??= base
    forms.uncounted = base
  }
  return new Typed('pl', forms)
}

/**
 * `step_one` and `step_two` are no plural, and neither are `link_one` and `link_many`, or the
 * `reason_other` of a list of reasons.
 */
function isPlural(base: string | undefined, forms: Forms, conventions: Conventions): boolean {
  const names = Object.keys(forms)
  if ('other' in forms && names.length > 1) return true
  const texts = [base ?? '', ...Object.values(forms)]
  const hasCount = texts.some((text) => /\{[- ]*count\b/.test(text))
  if ('other' in forms) {
    const canServe = base === undefined || forms.other !== ''
    return hasCount || (canServe && conventions.categories().size === 1)
  }
  if (names.length > 1 && ('few' in forms || 'many' in forms)) {
    // Russian and Polish need `other` only for fractions.
    const areOwnForms = names.length > 2 && names.every(conventions.uses)
    if (areOwnForms || hasCount || texts.some((text) => /%\{?1/.test(text))) return true
  }
  return hasCount && names.length > 0 && base !== undefined
}

function gatherContexts(mapping: Mapping, keys: string[], conventions: Conventions): void {
  const isMessage = (value: Tree): value is string | Typed =>
    isI18nextText(value, conventions) || value instanceof Typed
  const groups = new Map<string, Mapping>()
  for (const key of keys) {
    const message = mapping[key]
    if (!isMessage(message)) continue
    for (const stem of stemsOf(key)) {
      const context = key.slice(stem.length + 1)
      const base = mapping[stem]
      // Without a key to hang on, every `button_ok` would bring a message `button` into being.
      if (context === 'other' || (base == null ? !GENDER.test(context) : !isMessage(base))) continue
      const contexts = groups.get(stem) ?? emptyMapping()
      groups.set(stem, contexts)
      contexts[context] = withUncounted(message, base)
    }
  }
  for (const [stem, contexts] of groups) {
    // One gender alone is more likely a half-translated list, whose bare key should fall back.
    if (mapping[stem] == null && Object.keys(contexts).length < 2) continue
    const other = mapping[stem] ?? mapping[`${stem}_other`]
    if (isMessage(other)) contexts.other = other
    mapping[stem] = new Typed('context', contexts)
  }
}

/** A context that has only plural forms, called without a count, falls to the bare key. */
function withUncounted(message: string | Typed, base: Tree): Tree {
  const uncounted = base instanceof Typed ? (base.value as Mapping).uncounted : base
  if (typeof message === 'string' || message.tag !== 'pl' || uncounted == null) return message
  return new Typed('pl', Object.assign(emptyMapping(), { uncounted }, message.value))
}
