// Keeps the messages of lazy chunks in step with the locales that a page has loaded.
import type { Bundle } from '../../bundle/format.js'
import type { Given } from '../../filters/filter.js'
import type { GetFile } from './files.js'

/** What the chunks of one build share with its `load`. Either may run first. */
export interface OpenParts {
  /** The parts of the chunks that have been imported. */
  parts: Set<string>
  /** Brings some parts to every locale that is loaded. */
  fill?: (parts: string[]) => Promise<unknown>
}

/** Adds to the very objects that a `t` looks into, so one that is held sees the new keys. */
const merge = (into: Given, from: Given): void => {
  // A part that has all the keys of a branch also knows their order.
  const isWhole = !Array.isArray(into) && Object.keys(into).every((key) => Object.hasOwn(from, key))
  for (const key of Object.keys(from)) {
    const value = Object.hasOwn(into, key) ? into[key] : from[key]
    if (value && typeof value === 'object' && value !== from[key]) merge(value, from[key])
    if (isWhole) delete into[key]
    Object.defineProperty(into, key, { value, enumerable: true, configurable: true })
  }
}

/** Gives the files of `getFile`, with the messages of every open chunk in them, now and later. */
export const withOpenParts = (getFile: GetFile, key: string): GetFile => {
  const holder = globalThis as unknown as Record<symbol, OpenParts>
  holder[Symbol.for(key)] ??= { parts: new Set() }
  const open = holder[Symbol.for(key)] as OpenParts
  // The page may still hold the `t` of any of them.
  const loaded = new Set<Bundle>()
  const add = async (bundle: Bundle, part: string) =>
    merge(bundle.messages, (await getFile(part, bundle.locale)).messages)

  open.fill = (parts) =>
    Promise.all([...loaded].flatMap((bundle) => parts.map((part) => add(bundle, part))))

  return async (main, locale) => {
    const [bundle] = await Promise.all([main, ...open.parts].map((part) => getFile(part, locale)))
    // The loop also meets the parts that are opened while it waits.
    for (const part of open.parts) await add(bundle as Bundle, part)
    loaded.add(bundle as Bundle)
    return bundle as Bundle
  }
}
