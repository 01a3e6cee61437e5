// From a value of a source tree to an entry: the passive filters, on first use.
import type { FilterTarget } from '../filters/filter.js'
import type { Pipeline } from '../filters/pipeline.js'
import { isBlankChoice } from '../messages/walk.js'
import {
  isMapping,
  isPluralMapping,
  type Mapping,
  mapChildren,
  type Tree,
  Typed,
} from '../source/tree.js'
import { WHOLE_NUMBERS } from './blank-forms.js'
import { configOf, type Entry, notesOf } from './entry.js'
import { linkedBranch, SYMBOL_TAG } from './lookup.js'
import { SPELLED_TAG } from './spellings.js'
import {
  convertWords,
  isHtmlByKey,
  parseText,
  reportBroken,
  skipsCrowded,
  syntaxNameOf,
} from './text.js'

/** Where a value stands, and what it inherits. */
export type Setting = Pick<Entry, 'origin' | 'parent' | 'name' | 'notes'>

/** The tag over a compiled message that is parsed already. */
export const PARSED_TAG = 't18n:parsed'

/** The key of a plural that holds a PO file's own rule, and is no form. */
export const RULE_KEY = '$rule'

const CATCH_ALLS = ['other', 'n', 'many']

/** Markup over a mapping or a list is markup on each text in it that has no tag of its own. */
function markTexts(tag: string, parent: Tree & object, pipeline: Pipeline): Tree {
  if (!(parent instanceof Typed)) return mapChildren(parent, (child) => new Typed(tag, child))
  const { value } = parent
  const filters = pipeline.of(parent.tag, true)
  if (filters.some((filter) => filter.syntax)) return new Typed(parent.tag, new Typed(tag, value))
  const isMarkup = filters.some((filter) => filter.toHtml)
  if (isMarkup || typeof value !== 'object' || !value) return parent
  return new Typed(parent.tag, markTexts(tag, value, pipeline))
}

/** Changes the entry in place. Its value may become null. */
function runPassive(target: FilterTarget, entry: Entry): void {
  const { pipeline, engines, compiled } = entry.origin
  for (const { name = '', run, toHtml, syntax } of pipeline.of(target, true)) {
    if (entry.value == null) return
    if (syntax) entry.notes = { ...entry.notes, syntax }
    else if (run && !compiled) {
      const config = configOf(entry)
      entry.value = run(entry.value, config) as Entry['value']
      entry.notes = notesOf(config)
    } else if (toHtml && typeof entry.value === 'object') {
      entry.value = markTexts(target as string, entry.value, pipeline) as Entry['value']
    } else if (toHtml && !entry.notes?.html) {
      const convert = engines.markup?.[name] ?? toHtml
      entry.value = convert === String ? String(entry.value) : convertWords(entry, convert)
      entry.notes = { ...entry.notes, html: true }
    }
  }
}

function followSymbol(entry: Entry, path: string): void {
  const branch = linkedBranch(entry, path)
  if (branch) Object.assign(entry, { value: branch, isLinked: true })
  else entry.notes = { ...entry.notes, syntax: SYMBOL_TAG }
}

/** Takes off tags, until one that has active filters. Gives false if the value has become null. */
function unwrap(entry: Entry): boolean {
  const { pipeline, skipsEmpty } = entry.origin
  while (entry.value instanceof Typed) {
    const { tag, value } = entry.value
    if (value == null || (value === '' && skipsEmpty)) return false
    entry.value = value
    if (tag === PARSED_TAG) {
      entry.notes = { ...entry.notes, syntax: 'parsed' }
      continue
    }
    if (tag.startsWith(SPELLED_TAG)) {
      entry.notes = { ...entry.notes, spellings: JSON.parse(tag.slice(SPELLED_TAG.length)) }
      continue
    }
    if (tag === SYMBOL_TAG && typeof value === 'string' && syntaxNameOf(entry) === 'rails') {
      followSymbol(entry, value)
      continue
    }
    runPassive(tag, entry)
    if (pipeline.of(tag).length) {
      entry.tag = tag
      break
    }
    const isUnknown = !pipeline.of(tag, true).length
    if (isUnknown || entry.unknownTag) entry.unknownTag = isUnknown
  }
  return entry.value != null
}

function prepareText(entry: Entry): boolean {
  const isForeign = syntaxNameOf(entry) !== 't18n'
  if (isForeign && isHtmlByKey(entry)) entry.notes = { ...entry.notes, html: true }
  runPassive(String, entry)
  // Only t18n's own syntax has no errors. A text with one must give way to the fallback.
  if (!isForeign || entry.value == null) return entry.value != null
  entry.parsed = parseText(entry)
  const mayFallBack = entry.origin.skipsEmpty && !Array.isArray(entry.parent?.value)
  return !(mayFallBack && isBlankChoice(entry.parsed))
}

/** In Russian and its like, `other` serves only fractions, and `many` can stand in for it. */
function servesWholeNumbers(entry: Entry): boolean {
  if (entry.tag !== 'pl') return false
  const { locale } = entry.origin
  return WHOLE_NUMBERS.every((count) => childOf(entry, String(locale.pluralize(count))))
}

/** A choice that has lost the form for all other cases would leave some calls with no text. */
function hasLostCatchAll(entry: Entry): boolean {
  const { value, origin } = entry
  if (!isMapping(value) || (!origin.skipsEmpty && syntaxNameOf(entry) === 't18n')) return false
  if (!origin.pipeline.of(entry.tag ?? '').some((filter) => filter.select)) return false
  const written = CATCH_ALLS.filter((key) => value[key] != null)
  const forms = written.length ? written.slice(0, 1) : Object.keys(value)
  if (forms.some((key) => key !== RULE_KEY && childOf(entry, key))) return false
  return !servesWholeNumbers(entry)
}

function prepareEntry(entry: Entry): boolean {
  if (!unwrap(entry)) return false
  const { value, tag, unknownTag, origin } = entry
  if (tag) return !hasLostCatchAll(entry)
  if (typeof value === 'string') return prepareText(entry)
  if (unknownTag || !isMapping(value) || !isPluralMapping(value)) return true
  if (!origin.pipeline.of('pl').length) return true
  entry.value = new Typed('pl', value)
  if (!unwrap(entry)) return false
  entry.open = isMapping(entry.value)
  return !hasLostCatchAll(entry)
}

/** Runs the passive filters on one value, not yet on its children. Null gives no entry. */
export function prepare(value: Tree, { origin, parent, name, notes }: Setting): Entry | undefined {
  if (value == null) return
  if (value === '' && origin.skipsEmpty && !Array.isArray(parent?.value)) return
  const entry: Entry = { origin, parent, name, value, shortcut: undefined, fitsDefault: false }
  if (notes) entry.notes = notes
  if (skipsCrowded(entry)) return
  try {
    return prepareEntry(entry) ? entry : undefined
  } catch (error) {
    // What the application's own filter throws passes through.
    if (syntaxNameOf(entry) === 't18n') throw error
    reportBroken(entry, error)
  }
}

/** The entry under a key of a mapping or list, prepared on first use. */
export function childOf(parent: Entry, key: string): Entry | undefined {
  const known = parent.children?.get(key)
  if (typeof known === 'object' && 'origin' in known) return known
  const { value, origin, notes } = parent
  if (known !== undefined) {
    const text = (value as Mapping)[key] as string
    return { origin, parent, name: key, value: text, shortcut: known, fitsDefault: true }
  }
  if (typeof value !== 'object' || !Object.prototype.propertyIsEnumerable.call(value, key)) return
  parent.children ??= new Map()
  if (parent.children.has(key)) return
  // The forms of a tagged message go by that message's path.
  const name = parent.tag && !parent.open ? undefined : key
  const child = prepare((value as Mapping)[key], { origin, parent, name, notes })
  parent.children.set(key, child)
  return child
}
