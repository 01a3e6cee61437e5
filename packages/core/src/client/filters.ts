// The extra `filters`: a bundle's filtered messages, run through the page's own `Filters`.
import { getLocale, T18nError } from '@t18n/locales'
import type { Bundle, BundledInput } from '../bundle/format.js'
import { clock } from '../clock.js'
import { renderFiltered } from '../entries/cascade.js'
import type { Entry } from '../entries/entry.js'
import { messageOf } from '../entries/message.js'
import { prepare } from '../entries/prepare.js'
import { functionFor, pipes } from '../filters/extensions.js'
import { createPipeline, type Pipeline } from '../filters/pipeline.js'
import type { Call } from '../messages/call.js'
import { render } from '../messages/render.js'
import { showMiss } from '../readers/miss.js'
import { type Mapping, mapChildren, type Tree, Typed } from '../source/tree.js'
import type { ClientReader } from './from-bundle.js'
import type { ClientKey } from './keys.js'

function fromJson(json: unknown): Tree {
  if (typeof json !== 'object' || !json) return json as Tree
  if (!Array.isArray(json)) return mapChildren(json as Mapping, fromJson)
  const [tag, value] = json
  return tag === null ? value.map(fromJson) : new Typed(tag, fromJson(value))
}

function missingFilter(path: string): T18nError {
  const message = `"${path}" needs an active filter of yours. Add it to Filters in the page too.`
  return new T18nError('MISSING_FEATURE', message)
}

const configOf = ({ locale, key }: Call<ClientKey>) => ({
  locale: getLocale(locale.code),
  path: key.path,
})

export function filters(reader: ClientReader, bundle: Bundle): void {
  let pipeline: Pipeline
  let entries: WeakMap<BundledInput, Entry | undefined>
  let filtersRead = -1

  function currentPipeline(): Pipeline {
    if (filtersRead !== clock.filters) {
      filtersRead = clock.filters
      pipeline = createPipeline(bundle.switches)
      entries = new WeakMap()
    }
    return pipeline
  }

  function entryOf(input: BundledInput, call: Call<ClientKey>): Entry | undefined {
    const { locale, path } = configOf(call)
    const settings = { engines: {}, warn: console.warn, authority: 1, compiled: true }
    const origin = { ...settings, locale, pipeline: currentPipeline() }
    if (!entries.has(input))
      entries.set(input, prepare(fromJson(input.source), { origin, name: path }))
    return entries.get(input)
  }

  for (const [name, pipe] of pipes) {
    reader.pipes[name] = (value, argument, call) => pipe(value, argument, configOf(call))
  }

  reader.callFunction = (call, { name, choices }) =>
    functionFor(name, call.locale)?.(choices, call.args, configOf(call))

  reader.mark = ({ html }, found, rest) => {
    const settings = { locale: getLocale(bundle.locale), pipeline: currentPipeline() }
    return showMiss(settings, undefined, found, rest, html)
  }

  reader.applyFilters = (call, part) => {
    const input = part.input as BundledInput
    const message = messageOf(entryOf(input, call))
    if (Object(message).type !== 'filtered') throw missingFilter(call.key.path)
    // Below here the parts are live, and their references come straight from the parser.
    const inner: ClientReader = {
      ...reader,
      applyFilters: (innerCall, live) => renderFiltered(live.input as Entry, innerCall),
      refer(innerCall, reference, args) {
        const keys = Object.hasOwn(input.targets, reference.name)
          ? input.targets[reference.name]
          : undefined
        return reader.refer(innerCall, { ...reference, keys }, args)
      },
    }
    return render(message, { ...call, reader: inner })
  }
}
