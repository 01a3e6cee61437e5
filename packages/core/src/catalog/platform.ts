import type { Bundle } from '../bundle/format.js'
import type { Engines } from '../entries/origin.js'
import type { FilterSwitches } from '../filters/pipeline.js'
import type { Loader } from '../loaders/loader.js'
import type { Reader } from '../readers/key.js'
import type { Place } from './options.js'

/** What a catalog can do beyond reading loaders. `t18n/runtime` alone has none of it, and `t18n` all. */
export interface Platform {
  engines: Engines
  openFolder?(folder: Exclude<Place, Loader>): Loader
  baseWords?: Loader
  /** The character of one of HTML's entities, such as `&copy;`. */
  decodeEntity?(entity: string): string
  bundle?(reader: Reader, paths: unknown, switches?: FilterSwitches): Bundle
}

/** A page has no table of entities, but its parser knows them. */
function decodeInPage(entity: string): string {
  const { DOMParser } = globalThis as { DOMParser?: new () => PageParser }
  return DOMParser
    ? new DOMParser().parseFromString(`<p>${entity}`, 'text/html').body.textContent
    : entity
}

interface PageParser {
  parseFromString(html: string, type: string): { body: { textContent: string } }
}

export const BARE_PLATFORM: Platform = { engines: {}, decodeEntity: decodeInPage }
