import { keyOf } from '../fluent/node.js'
import type { Wishes } from '../readers/reader.js'
import { type Handle, openHandle } from './handle.js'
import type { Snapshot } from './snapshot.js'
import type { CatalogState } from './state.js'

/** Each is a few kilobytes, whatever the size of the catalog. */
const MAX_LIGHT = 2000

/** One handle for each set of wishes: for good if it keeps nodes, otherwise for a while. */
export class Handles {
  readonly #kept = new Map<string, Handle>()
  #light = new Map<string, Handle>()
  /** The light ones before these. One that is asked for again moves up, and the rest go together. */
  #older = new Map<string, Handle>()

  #snapshot?: Snapshot

  constructor(private readonly state: CatalogState) {}

  /** An idle handle would keep its snapshot alive, and so a whole copy of the catalog. */
  #dropOutdated(): void {
    if (this.#snapshot === this.state.snapshot) return
    this.#snapshot = this.state.snapshot
    this.#light.clear()
    this.#older.clear()
  }

  get(wishes: Wishes): Handle {
    this.#dropOutdated()
    const id = `${wishes.timeZone ?? ''} ${wishes.locales} ${wishes.formats}`
    let handle = this.#kept.get(id) ?? this.#light.get(id)
    if (handle) return handle
    handle = this.#older.get(id) ?? openHandle(this.state, wishes)
    if (this.#light.size >= MAX_LIGHT / 2) [this.#older, this.#light] = [this.#light, new Map()]
    const home = handle.isKept ? this.#kept : this.#light
    home.set(id, handle)
    return handle
  }

  /** Object.keys(t) and `in` pass no getter, so they would not notice a change by themselves. */
  refresh(): void {
    this.#dropOutdated()
    for (const { t } of this.#kept.values()) keyOf(t)
  }
}
