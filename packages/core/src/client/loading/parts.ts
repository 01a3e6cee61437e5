// Keeps the messages of lazy chunks in step with the locales that a page has loaded.
import type { Bundle } from '../../bundle/format.js'
import type { GetFile } from './files.js'
import type { Merge } from './merge.js'

/** What the chunks of one build share with its `load`. Either may run first. */
export interface OpenParts {
  /** The parts of the chunks that have been imported. */
  parts: Set<string>
  /** Brings some parts to every locale that is loaded. */
  fill?: (parts: string[]) => Promise<unknown>
}

/** Gives the files of `getFile`, with the messages of every open chunk in them, now and later. */
export const withOpenParts = (getFile: GetFile, open: OpenParts, merge: Merge): GetFile => {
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
