import { getLocale, type Locale } from '@t18n/locales'
import type { Entry } from '../entries/entry.js'
import { DEFAULT_AUTHORITY, type Engines, type Origin } from '../entries/origin.js'
import type { Pipeline } from '../filters/pipeline.js'
import type { Mapping } from '../source/tree.js'
import type { LoaderCache } from './loader-cache.js'
import type { CatalogOptions } from './options.js'
import type { Waiting } from './waiting.js'

/** For each loader, the entries at the top of its locales. */
type Roots = Map<LoaderCache, Map<string, Entry>>

/** A catalog between two changes: what its loaders have delivered, and which filters are on. */
export class Snapshot {
  readonly #roots: Roots = new Map()

  constructor(
    readonly caches: readonly LoaderCache[],
    readonly pipeline: Pipeline,
    readonly options: CatalogOptions,
    readonly engines: Engines,
  ) {}

  /** The next snapshot. A loader that has not changed keeps its entries, unless the filters have. */
  next(caches: readonly LoaderCache[], pipeline: Pipeline = this.pipeline): Snapshot {
    const next = new Snapshot(caches, pipeline, this.options, this.engines)
    for (const [cache, roots] of pipeline === this.pipeline ? this.#roots : []) {
      if (caches.includes(cache)) next.#roots.set(cache, roots)
    }
    return next
  }

  /** The locales that the application itself has. Extensions add none. */
  available(waiting: Waiting): string[] {
    const own = this.caches.filter((cache) => !cache.isExtension)
    return [...new Set(own.flatMap((cache) => [...cache.codes(waiting).keys()]))]
  }

  /** The entry at the top of a loader's tree for a locale, if it has one. */
  root(cache: LoaderCache, code: string, waiting: Waiting): Entry | undefined {
    const roots = this.#roots.get(cache) ?? new Map<string, Entry>()
    this.#roots.set(cache, roots)
    const tree: Mapping | undefined = roots.has(code) ? undefined : cache.tree(code, waiting)
    if (tree)
      roots.set(code, { origin: this.#originOf(cache, getLocale(code), roots), value: tree })
    return roots.get(code)
  }

  #originOf(
    { loader, isExtension, warn, syntax }: LoaderCache,
    locale: Locale,
    roots: Map<string, Entry>,
  ): Origin {
    const { pipeline, engines, options } = this
    const fallback = getLocale(options.defaultLocale ?? 'en')
    let authority = locale.language === fallback.language ? 2 : 1
    if (locale.code === fallback.code) authority = DEFAULT_AUTHORITY
    return {
      locale,
      pipeline,
      engines,
      warn,
      authority: isExtension ? 0 : authority,
      syntax,
      skipsEmpty: options.empty === 'missing',
      sourceTree: () => roots.get(fallback.code)?.value,
      compiled: !!loader.compiled,
      locate: (keys) => loader.locate?.(locale.code, keys),
    }
  }
}
