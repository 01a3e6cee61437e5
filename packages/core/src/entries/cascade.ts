// Runs the application's active filters, at each call.
import type { FilterConfig, FilterRecord } from '../filters/filter.js'
import type { Arguments } from '../messages/arguments.js'
import type { Call } from '../messages/call.js'
import { escapeHtml, textOf } from '../messages/html.js'
import { render } from '../messages/render.js'
import { isMapping, isPluralMapping } from '../source/tree.js'
import { configOf, type Entry, notesOf } from './entry.js'
import { builtInMessageOf, messageOf } from './message.js'
import { prepare } from './prepare.js'
import { templateOf } from './template.js'
import { parseText, reportBroken, syntaxNameOf } from './text.js'

type Cascade = readonly FilterRecord[]

function runAll(filters: Cascade, start: unknown, config: FilterConfig, args: Arguments): unknown {
  return filters.reduce((value, { run }) => (run ? run(value, config, ...args) : value), start)
}

/** The entry with what some filters have made of it. */
function changed(entry: Entry, value: unknown, config: FilterConfig): Entry {
  const { origin, parent, name, tag } = entry
  return { origin, parent, name, tag, value: value as Entry['value'], notes: notesOf(config) }
}

function fill(entry: Entry, call: Call): string {
  try {
    entry.parsed ??= parseText(entry)
  } catch (error) {
    reportBroken(entry, error)
    entry.parsed = { type: 'none' }
  }
  return render(entry.parsed, call)
}

/** The entry after the `String` filters that come before its placeholders are filled. */
function filterSource(entry: Entry, filters: Cascade, config: FilterConfig, call: Call): Entry {
  const source = String(entry.value)
  const template = syntaxNameOf(entry) === 'parsed' ? templateOf(source, call) : undefined
  const text = String(runAll(filters, template?.text ?? source, config, call.args) ?? '')
  return changed(entry, template?.toJson(text, config.html) ?? text, config)
}

/** Text, through the `String` filters: those before its placeholders are filled, and those after. */
function filterText(entry: Entry, before: Cascade, after: Cascade, call: Call): string {
  const { args, html } = call
  const config = configOf(entry)
  let result: unknown = fill(
    before.length ? filterSource(entry, before, config, call) : entry,
    call,
  )
  if (html && !config.html) {
    // Filters get a plain message as plain text, unless `safe` or a reference put markup in it.
    const plain = textOf(result as string)
    if (escapeHtml(plain) === result) result = plain
    else config.html = true
  }
  for (const filter of after) {
    const wasHtml = config.html
    result = runAll([filter], result, config, args)
    if (wasHtml || !config.html) continue
    // It made HTML of a text whose values went in unescaped, so it has to come before them.
    const rest = after.filter((other) => other !== filter)
    return filterText(entry, [...before, filter], rest, call)
  }
  const text = String(result ?? '')
  return html && !config.html ? escapeHtml(text) : text
}

function filterTagged(entry: Entry, filters: Cascade, call: Call): string {
  const config = configOf(entry)
  const result = changed(entry, runAll(filters, entry.value, config, call.args), config)
  const { value } = result
  if (isMapping(value)) {
    // Only a form that was chosen is an untagged plural: one handed on would go round again.
    const isChosen = isPluralMapping(value) && Object.values(entry.value).includes(value)
    if (isChosen) return render(messageOf(prepare(value, result)), call)
    if (!filters.some((filter) => filter.select)) return render({ type: 'none' }, call)
  }
  return render(builtInMessageOf(result), call)
}

export function renderFiltered(entry: Entry, call: Call): string {
  const filters = entry.origin.pipeline.of(entry.tag ?? String)
  if (entry.tag) return filterTagged(entry, filters, call)
  // The built-in `String` filters are the one pass that fills the placeholders.
  const pass = Math.max(
    filters.findIndex((filter) => !filter.run),
    0,
  )
  return filterText(entry, filters.slice(0, pass), filters.slice(pass), call)
}
