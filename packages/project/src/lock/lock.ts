import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { oncePer } from '@t18n/build/once-per.js'
import type { Tree } from '@t18n/core'
import type { Unsaved } from '@t18n/files/disk.js'
import { readLargeText } from '../io/read.js'
import { idOf, quote } from '../model/id.js'
import { allTranslations } from '../model/messages.js'
import type { Model } from '../model/model.js'
import type { Node } from '../model/node.js'
import type { Settings } from '../settings.js'
import { formatLock, parseLock, type Records } from './format.js'
import { fingerprint, formsOf, type LockRecord, type Mark, textOf } from './record.js'

export interface Status {
  /** `unrecorded` is new, or edited along with its source; recording makes it current. */
  state: 'current' | 'stale' | 'unrecorded'
  /** The source text that it was last recorded for. */
  madeFor?: string
  /** Undefined for a person's text. An edit changes the fingerprint, and so ends the mark. */
  mark?: Mark
}

/** A translation, and its message in the source language. */
type Pair = [translation: Node, original: Node]

/** A status, and what it was asked for. The source is its message's own text, or else `spell`'s. */
interface Answer {
  locale: string
  id: string
  isText: boolean
  source: unknown
  status: Status
}

const spell = (value: Tree): string =>
  typeof value === 'string' ? quote(value) : textOf(formsOf(value))

/** `spell` for a source message, which every locale asks for. */
const sourceOf = oncePer(({ value }: Node) => spell(value))

/** Remembers which source text each translation was made for. */
export class Lock {
  /** The last answer for each translation. `check` asks again after every edit. */
  #known = new WeakMap<Node, Answer>()

  constructor(
    readonly path: string,
    private records: Records = new Map(),
    readonly conflictLine?: number,
  ) {}

  static pathFor({ lock, dir }: Settings): string {
    return lock ?? resolve(dir, 't18n.lock')
  }

  /** Undefined for a project that keeps none. */
  static read(settings: Settings, unsaved?: Unsaved): Lock | undefined {
    const path = Lock.pathFor(settings)
    const text = unsaved?.get(path)
    if (text === undefined ? !existsSync(path) : text === null) return
    const { records, conflictLine } = parseLock(readLargeText(path, undefined, unsaved), path)
    return new Lock(path, records, conflictLine)
  }

  copy(): Lock {
    return new Lock(this.path, new Map(this.records))
  }

  statusOf(locale: string, translation: Node, original: Node): Status {
    const { id } = original
    const isText = typeof original.value === 'string'
    const source = isText ? original.value : sourceOf(original)
    const known = this.#known.get(translation)
    const isSame = known?.source === source && known.isText === isText
    if (isSame && known.id === id && known.locale === locale) return known.status
    const records = this.records.get(`${locale} ${id}`)
    const status = this.#statusBy(records, translation, sourceOf(original))
    this.#known.set(translation, { locale, id, isText, source, status })
    return status
  }

  #statusBy(records: readonly LockRecord[] = [], translation: Node, source: string): Status {
    const print = fingerprint(spell(translation.value))
    const same = records.filter((record) => record.translation === print)
    const [latest] = same
    if (!latest) return { state: 'unrecorded' }
    // Where a merge has left several records, the one that gives a person most of the text holds.
    const marks = same.map((record) => record.mark)
    const mark = ([undefined, 'mixed', 'machine'] as const).find((each) => marks.includes(each))
    if (same.some((record) => record.source === source)) return { state: 'current', mark }
    return { state: 'stale', madeFor: latest.source, mark }
  }

  /** @param source The text that it was made for, as `textOf` spells it. */
  record(locale: string, { id, value }: Node, source: string, mark?: Mark): void {
    this.#known = new WeakMap()
    this.records.set(`${locale} ${id}`, [{ translation: fingerprint(spell(value)), source, mark }])
  }

  /** Gives the records of a key or a branch, in every locale, to another name. */
  move(from: readonly string[], to: readonly string[]): void {
    for (const [locale, rest, records] of this.#take(from)) {
      this.records.set(`${locale} ${idOf(to)}${rest}`, records)
    }
  }

  /** Forgets a key or a branch in every locale. */
  drop(keys: readonly string[]): void {
    this.#take(keys)
  }

  /** Removes the records at or below some keys. `rest` is what follows those keys in an id. */
  #take(keys: readonly string[]): [locale: string, rest: string, LockRecord[]][] {
    this.#known = new WeakMap()
    const id = idOf(keys)
    return [...this.records].flatMap(([name, records]) => {
      const [locale = ''] = name.split(' ', 1)
      const head = `${locale} ${id}`
      if (name !== head && !name.startsWith(`${head}.`)) return []
      this.records.delete(name)
      return [[locale, name.slice(head.length), records]]
    })
  }

  /**
   * Keeps a translation's state and mark over a tool's edit that leaves its meaning alone, such as
   * the new name in a reference. The record is sought under the old id and put under the new one.
   */
  carry(locale: string, before: Pair, [translation, original]: Pair): void {
    const { state, madeFor, mark } = this.statusOf(locale, ...before)
    if (state === 'unrecorded') return
    this.records.delete(`${locale} ${before[1].id}`)
    this.record(locale, translation, madeFor ?? spell(original.value), mark)
  }

  /**
   * Records what is new or edited, and forgets what is gone. What is stale or marked stays so
   * unless accepted.
   *
   * @returns How many translations each of these were.
   */
  update(model: Model, isAccepted: (locale: string, id: string) => boolean = () => false) {
    const before = new Lock(this.path, this.records)
    const counts = { recorded: 0, accepted: 0, stale: 0 }
    this.records = new Map()
    this.#known = new WeakMap()
    for (const [{ code }, node, original] of allTranslations(model)) {
      const { state, madeFor, mark } = before.statusOf(code, node, original)
      if ((madeFor || mark) && isAccepted(code, node.id)) {
        this.record(code, node, spell(original.value))
        counts.accepted++
        continue
      }
      this.record(code, node, madeFor ?? spell(original.value), mark)
      if (state === 'unrecorded') counts.recorded++
      if (state === 'stale') counts.stale++
    }
    return counts
  }

  toString(): string {
    return formatLock(this.records)
  }
}
