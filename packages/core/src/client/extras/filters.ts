// The extra `filters`: a bundle's filtered messages, run through the page's own `Filters`.
import { getLocale, T18nError } from '@t18n/locales'
import type { BundledInput, BundledTree } from '../../bundle/format.js'
import { clock } from '../../clock.js'
import { renderFiltered } from '../../entries/cascade.js'
import type { Entry } from '../../entries/entry.js'
import { messageOf } from '../../entries/message.js'
import { prepare } from '../../entries/prepare.js'
import { functionFor, pipes } from '../../filters/extensions.js'
import type { FilterConfig } from '../../filters/filter.js'
import { createPipeline } from '../../filters/pipeline.js'
import type { MessageReader } from '../../messages/call.js'
import { render } from '../../messages/render.js'
import { type Mapping, mapChildren, type Tree, Typed } from '../../source/tree.js'
import type { ClientCall, Key, Written } from '../call.js'
import type { ClientExtra, ClientPipe } from '../types.js'
import { bundleReader, renderTree } from './advanced.js'

function fromJson(json: unknown): Tree {
  if (typeof json !== 'object' || !json) return json as Tree
  if (!Array.isArray(json)) return mapChildren(json as Mapping, fromJson)
  const [tag, value] = json
  return tag === null ? value.map(fromJson) : new Typed(tag, fromJson(value))
}

function notAdded(path: string, what: string): never {
  throw new T18nError(
    'MISSING_FEATURE',
    `"${path}" needs ${what}. Add it to Filters in the page too.`,
  )
}

const configOf = ({ locale, path }: Key): FilterConfig => ({ locale: getLocale(locale), path })

const prepared = /* @__PURE__ */ new WeakMap<BundledInput, { entry?: Entry; filtersRead: number }>()

function entryOf(input: BundledInput, key: Key): Entry | undefined {
  if (prepared.get(input)?.filtersRead !== clock.filters) {
    const { locale, path } = configOf(key)
    const pipeline = createPipeline(key.reader.bundle.switches)
    const origin = {
      locale,
      pipeline,
      engines: {},
      warn: console.warn,
      authority: 1,
      compiled: true,
    }
    const entry = prepare(fromJson(input.source), { origin, name: path })
    prepared.set(input, { entry, filtersRead: clock.filters })
  }
  return prepared.get(input)?.entry
}

/** Below a bundle's filtered part the parts are live, and references come straight from the parser. */
function readerWithin({ targets }: BundledInput): MessageReader<Key> {
  return {
    ...filteringReader,
    applyFilters: (call, part) => renderFiltered(part.input as Entry, call),
    refer(call, reference, args) {
      const keys = Object.hasOwn(targets, reference.name) ? targets[reference.name] : undefined
      return bundleReader.refer(call, { ...reference, keys }, args)
    },
  }
}

const filteringReader: MessageReader<Key> = {
  ...bundleReader,
  callFunction({ key, locale, args }, { name, choices }) {
    const callback = functionFor(name, locale) ?? notAdded(key.path, `the function "${name}"`)
    return callback(choices, args, configOf(key))
  },
  applyFilters(call, part) {
    const input = part.input as BundledInput
    const message = messageOf(entryOf(input, call.key))
    if (Object(message).type !== 'filtered') notAdded(call.key.path, 'an active filter of yours')
    return render(message, { ...call, reader: readerWithin(input) })
  },
}

/** Renders the messages that have active filters or functions, by the page's own `Filters`. */
export const filters: ClientExtra = (tree: BundledTree, call: ClientCall): Written =>
  renderTree(tree, call, filteringReader)

/** The pipe that the page has given `Filters.addPipe` under a name. */
export function addedPipe(name: string): ClientPipe {
  return (value, argument, { key }: ClientCall) => {
    const pipe = pipes.get(name)
    if (pipe) return pipe(value, argument, configOf(key))
    console.warn(`t18n: "${key.path}" needs the pipe "${name}". Add it to Filters in the page too.`)
    return value
  }
}
