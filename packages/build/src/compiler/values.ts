// The reverse of `prepare`: from an entry to a source that the browser prepares into the same one.

import { childOf, type Entry, prepare } from '@t18n/core/source/entry.js'
import {
  isMapping,
  isPluralMapping,
  type Mapping,
  mapChildren,
  type Tree,
  Typed,
} from '@t18n/core/source/tree.js'
import { T18nError } from '@t18n/locales'
import { isUnknown, keepingTags, keptTag, losesTag } from './tags.js'

function refuse({ config }: Entry, problem: string): never {
  const message = `"${config.path}" in ${config.locale} cannot be compiled: ${problem}`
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
  return mapChildren(entry.value as Mapping, (_, key) => compileEntry(childOf(entry, key)) ?? null)
}

function compileTagged(entry: Entry, tag: string): Tree {
  const { value, config } = entry
  const { pipeline } = entry.layer
  const unknown = isUnknown(tag, pipeline)
  const hasOwnFilter = pipeline.of(tag).some(({ run }) => run)
  if (hasOwnFilter && (config.html || pipeline.of(tag, true).some(({ toHtml }) => toHtml))) {
    if (tag === 'html' && typeof value === 'string') return new Typed(tag, value)
    // The browser could not tell the filter's result from plain text, and would not escape arguments.
    refuse(entry, `an active filter of !!${tag} works on HTML. Add it with { passive: true }.`)
  }

  const layer = keepingTags(entry.layer, unknown || hasOwnFilter)
  if (typeof value !== 'object' || value instanceof Typed) {
    return new Typed(keptTag(tag), compileEntry(prepare(value, { ...config }, layer)))
  }
  const forms = compileChildren({ ...entry, layer, children: undefined, tag: unknown ? '' : tag })
  const isOpen = entry.open && isMapping(forms) && isPluralMapping(forms)
  return isOpen ? forms : new Typed(keptTag(tag), forms)
}

function compileEntry(entry: Entry | undefined): Tree {
  if (!entry) return
  const { value, tag, config } = entry
  checkData(entry)
  if (tag) return compileTagged(entry, tag)
  if (typeof value === 'string') return config.html ? new Typed('html', value) : value
  if (typeof value !== 'object') return value
  const children = compileChildren(entry)
  return isMapping(children) ? asBranch(children) : children
}

/** What stands under a key of a branch, whole, with its passive filters applied. */
export function compileChild(parent: Entry, key: string, underOwnTag: boolean): Tree {
  const layer = keepingTags(parent.layer, underOwnTag)
  // Preparing it again runs its passive filters again, so that is kept for where it matters.
  const again = underOwnTag || losesTag(parent, key)
  const entry = childOf(again ? { ...parent, layer, children: undefined } : parent, key)
  return compileEntry(entry && { ...entry, layer, children: undefined })
}
