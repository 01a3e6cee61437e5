import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import type { Tree } from '@t18n/core'
import { readLargeText } from '../io/read.js'
import { allTranslations } from '../model/messages.js'
import type { Model } from '../model/model.js'
import type { Node } from '../model/node.js'
import type { Settings } from '../settings.js'
import { formatLock, parseLock, type Records } from './format.js'
import { fingerprint, formsOf, textOf } from './record.js'

export interface Status {
  /** `unrecorded` is new, or edited along with its source; recording makes it current. */
  state: 'current' | 'stale' | 'unrecorded'
  /** The source text that it was last recorded for. */
  madeFor?: string
}

const spell = (value: Tree): string => textOf(formsOf(value))

/** Remembers which source text each translation was made for. */
export class Lock {
  constructor(
    readonly path: string,
    private records: Records = new Map(),
    readonly conflictLine?: number,
  ) {}

  static pathFor({ lock, dir }: Settings): string {
    return lock ?? resolve(dir, 't18n.lock')
  }

  /** Undefined for a project that keeps none. */
  static read(settings: Settings): Lock | undefined {
    const path = Lock.pathFor(settings)
    if (!existsSync(path)) return
    const { records, conflictLine } = parseLock(readLargeText(path), path)
    return new Lock(path, records, conflictLine)
  }

  statusOf(locale: string, translation: Node, original: Node): Status {
    const records = this.records.get(`${locale} ${original.id}`) ?? []
    const source = spell(original.value)
    const print = fingerprint(spell(translation.value))
    const same = records.filter((record) => record.translation === print)
    const [latest] = same
    if (same.some((record) => record.source === source)) return { state: 'current' }
    return latest ? { state: 'stale', madeFor: latest.source } : { state: 'unrecorded' }
  }

  /** @param source The text that it was made for, as `textOf` spells it. */
  record(locale: string, { id, value }: Node, source: string): void {
    this.records.set(`${locale} ${id}`, [{ translation: fingerprint(spell(value)), source }])
  }

  /**
   * Records what is new or edited, and forgets what is gone. What is stale stays so unless accepted.
   *
   * @returns How many translations each of these were.
   */
  update(model: Model, isAccepted: (locale: string, id: string) => boolean = () => false) {
    const before = new Lock(this.path, this.records)
    const counts = { recorded: 0, accepted: 0, stale: 0 }
    this.records = new Map()
    for (const [{ code }, node, original] of allTranslations(model)) {
      const { state, madeFor } = before.statusOf(code, node, original)
      const staysStale = state === 'stale' && !isAccepted(code, node.id)
      this.record(code, node, staysStale ? (madeFor as string) : spell(original.value))
      if (state === 'unrecorded') counts.recorded++
      if (state === 'stale') counts[staysStale ? 'stale' : 'accepted']++
    }
    return counts
  }

  toString(): string {
    return formatLock(this.records)
  }
}
