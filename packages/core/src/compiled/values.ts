// The reverse of `prepare`: from an entry to a source that the browser prepares into the same one.

import { T18nError } from '@t18n/locales'
import { type Entry, pathOf } from '../entries/entry.js'
import { ruleOf } from '../entries/message.js'
import { childOf, PARSED_TAG, prepare, RULE_KEY } from '../entries/prepare.js'
import { SPELLED_TAG, spellingsOf } from '../entries/spellings.js'
import { parseSource, syntaxNameOf } from '../entries/text.js'
import {
  isMapping,
  isPluralMapping,
  type Mapping,
  mapChildren,
  type Tree,
  Typed,
} from '../source/tree.js'
import { isUnknown, keepingTags, keptTag } from './tags.js'

function refuse(entry: Entry, problem: string): never {
  const message = `"${pathOf(entry)}" in ${entry.origin.locale} cannot be compiled: ${problem}`
  throw new T18nError('NOT_COMPILABLE', message)
}

function isData(value: unknown): boolean {
  if (typeof value === 'string' || typeof value === 'boolean') return true
  if (typeof value !== 'object') return Number.isFinite(value)
  if (Array.isArray(value) || value instanceof Typed) return true
  return [null, Object.prototype].includes(Object.getPrototypeOf(value))
}

/** Throws for what JSON would change or drop, such as a Date or a function. */
export function checkData(entry: Entry): void {
  if (isData(entry.value)) return
  refuse(
    entry,
    'it is no plain data. Have its loader or passive filter give text, lists or mappings.',
  )
}

/** A null under a key that is no plural category keeps a branch from being read as a plural. */
export function asBranch(mapping: Mapping): Mapping {
  return isPluralMapping(mapping) ? Object.assign(mapping, { $: null }) : mapping
}

function compileChildren(entry: Entry): Mapping | Tree[] {
  const children = entry.value as Mapping
  return mapChildren(children, (_, key) =>
    key === RULE_KEY && entry.tag ? ruleOf(children) : (compileEntry(childOf(entry, key)) ?? null),
  )
}

function compileTagged(entry: Entry, tag: string): Tree {
  const { value, notes } = entry
  const { pipeline } = entry.origin
  const unknown = isUnknown(tag, pipeline)
  const hasOwnFilter = pipeline.of(tag).some(({ run }) => run)
  if (hasOwnFilter && (notes?.html || pipeline.of(tag, true).some(({ toHtml }) => toHtml))) {
    if (tag === 'html' && typeof value === 'string') return new Typed(tag, value)
    // The browser could not tell the filter's result from plain text, and would not escape arguments.
    refuse(entry, `an active filter of !!${tag} works on HTML. Add it with { passive: true }.`)
  }

  if (hasOwnFilter && syntaxNameOf(entry) !== 't18n') {
    const problem = `a page has no ${syntaxNameOf(entry)} parser for what the filter of !!${tag} gives`
    refuse(entry, `${problem}. Add it with { passive: true }.`)
  }

  const origin = keepingTags(entry.origin, unknown || hasOwnFilter)
  if (typeof value !== 'object' || value instanceof Typed) {
    return new Typed(keptTag(tag), compileEntry(prepare(value, { ...entry, origin })))
  }
  const forms = compileChildren({ ...entry, origin, children: undefined, tag: unknown ? '' : tag })
  const isOpen = entry.open && isMapping(forms) && isPluralMapping(forms)
  return isOpen ? forms : new Typed(keptTag(tag), forms)
}

/** A text in another syntax is stored as its tree, unless it would read the same in t18n's. */
function compileText(entry: Entry): Tree {
  const marked = (text: string): Tree => (entry.notes?.html ? new Typed('html', text) : text)
  if (syntaxNameOf(entry) === 't18n') {
    const [text, spellings] = [marked(entry.value as string), spellingsOf(entry)]
    return spellings ? new Typed(SPELLED_TAG + JSON.stringify(spellings), text) : text
  }
  const message = parseSource(entry)
  if (typeof message === 'string' && !/[%{<]/.test(message)) return marked(message)
  return new Typed(PARSED_TAG, marked(JSON.stringify(message)))
}

export function compileEntry(entry: Entry | undefined): Tree {
  if (!entry) return
  const { value, tag } = entry
  checkData(entry)
  if (tag) return compileTagged(entry, tag)
  if (typeof value === 'string') return compileText(entry)
  if (typeof value !== 'object') return value
  const children = compileChildren(entry)
  return isMapping(children) ? asBranch(children) : children
}
