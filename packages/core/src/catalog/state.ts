import { T18nError } from '@t18n/locales'
import { clock, tick } from '../clock.js'
import { createPipeline } from '../filters/pipeline.js'
import { COMPILED_VERSION, type Loader, type OwnLoader, type Warn } from '../loaders/loader.js'
import { Budget } from '../readers/budget.js'
import type { Reader } from '../readers/key.js'
import { CatalogReader, type Wishes } from '../readers/reader.js'
import { fallbackFor } from './fallback.js'
import { LoaderCache } from './loader-cache.js'
import { type CatalogOptions, invalidOption, type Place, type Places } from './options.js'
import type { Platform } from './platform.js'
import { Snapshot } from './snapshot.js'
import { eventually, type Waiting } from './waiting.js'

function open(place: Place, platform: Platform): OwnLoader {
  const { available, load, compiled = 0 } = Object(place) as Partial<OwnLoader>
  if (compiled > COMPILED_VERSION) {
    throw new T18nError('UNSUPPORTED_VERSION', 'A newer t18n compiled this catalog. Upgrade t18n.')
  }
  if (typeof available === 'function' && typeof load === 'function') return place as Loader
  const isFolder = typeof place === 'string' || 'href' in Object(place)
  if (isFolder && platform.openFolder) return platform.openFolder(place as string)
  return invalidOption(
    "A place must be a loader, with available() and load(). For a folder, import from 't18n'.",
  )
}

/** What stands behind a `Catalog`: its current snapshot, and the budget of its readers. */
export class CatalogState {
  readonly options: CatalogOptions
  readonly warn: Warn
  readonly budget = new Budget()
  #snapshot: Snapshot
  #filtersRead = clock.filters
  #checked = clock.now
  #reloading: Promise<unknown> = Promise.resolve()

  constructor(
    places: Places | undefined,
    given: CatalogOptions,
    readonly platform: Platform,
  ) {
    this.warn = given.onWarning ?? ((warning) => console.warn(`t18n: ${warning.message}`))
    const cachesOf = (list: Places = [], isExtension = false): LoaderCache[] =>
      [list ?? []].flat().map((place) => {
        const loader = open(place, platform)
        // Compiled texts are in t18n's syntax, or say that they are parsed.
        const syntax = loader.compiled ? undefined : (loader.syntax ?? given.syntax)
        return new LoaderCache(loader, isExtension, this.warn, syntax)
      })
    const caches = [...cachesOf(places), ...cachesOf(given.extensions, true)]
    if (platform.baseWords) caches.push(new LoaderCache(platform.baseWords, true, this.warn))
    this.options = { ...caches.find(({ loader }) => loader.compiled)?.loader.options, ...given }
    const pipeline = createPipeline(this.options.filters)
    this.#snapshot = new Snapshot(caches, pipeline, this.options, platform.engines)
  }

  /** It is replaced on every change, so it also serves as a version. */
  get snapshot(): Snapshot {
    if (this.#checked === clock.now) return this.#snapshot
    this.#checked = clock.now
    const isStale = (cache: LoaderCache): boolean => cache.revision !== cache.loader.revision
    const { caches, pipeline } = this.#snapshot
    const filtersChanged = this.#filtersRead !== clock.filters
    this.#filtersRead = clock.filters
    if (filtersChanged || caches.some(isStale)) {
      const current = caches.map((cache) => (isStale(cache) ? cache.emptied() : cache))
      this.#advance(current, filtersChanged ? createPipeline(this.options.filters) : pipeline)
    }
    return this.#snapshot
  }

  #advance(...changes: Parameters<Snapshot['next']>): void {
    this.#snapshot = this.#snapshot.next(...changes)
    this.budget.refill()
  }

  /** Tells `onWarning` of a failure that no caller waits for. */
  readonly report = (cause: unknown): void =>
    this.warn(
      cause instanceof T18nError
        ? cause
        : new T18nError('RELOAD_FAILED', `Reload failed: ${cause}`, { cause }),
    )

  readonly #decodeEntity = (entity: string): string => {
    const knows = this.#snapshot.caches.find(({ loader }) => loader.entities?.[entity])
    return knows?.loader.entities?.[entity] ?? this.platform.decodeEntity?.(entity) ?? entity
  }

  /** A new reader of the current snapshot. Only one who `keeps` draws on the budget. */
  reader(wishes: Wishes, waiting: Waiting, keeps = false): Reader {
    const { snapshot, warn, options } = this
    const shared = {
      pipeline: snapshot.pipeline,
      onMissing: options.onMissing,
      warn,
      decodeEntity: this.#decodeEntity,
    }
    const fallback = fallbackFor(wishes.locales, snapshot, waiting)
    return new CatalogReader(shared, fallback, wishes, keeps ? this.budget : undefined)
  }

  /** Reads into new caches, and swaps them in only when all is there. One reload runs at a time. */
  reload(everything: boolean): Promise<void> {
    const run = (): Promise<void> => {
      const fresh = this.#snapshot.caches.map((cache) => cache.emptied())
      return eventually((waiting) => {
        for (const [index, cache] of fresh.entries()) {
          const old = this.#snapshot.caches[index]
          for (const code of cache.codes(waiting).keys()) {
            if (everything || cache.isExtension || old?.wants(code)) cache.tree(code, waiting)
          }
        }
        if (waiting.length) return
        this.#advance(fresh)
        tick()
      })
    }
    const result = this.#reloading.then(run, run)
    this.#reloading = result
    return result
  }
}
