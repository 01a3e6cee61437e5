// From a text in the flow back to the characters that spell it.
import type { Part, Trace } from '../flow/trace.js'
import type { Site, Slot } from '../flow/values.js'
import type { ModuleScan } from '../module.js'
import { matchFrom } from '../templates/regions.js'
import type { Literal, Span } from './naming.js'

/** One character, spelled as JavaScript or HTML escapes it. */
const ESCAPE = /\\(?:u\{[\da-f]{1,6}\}|u[\da-f]{4}|x[\da-f]{2}|[^\n])|&#?\w{1,8};/iy

/** The offset of each character of a text that is written at an offset, and of its end. */
function offsetsOf(code: string, start: number, text: string): number[] | undefined {
  const isPlain = code.startsWith(text, start) && !text.includes('\\')
  const offsets = [start]
  for (let index = 0, at = start; index < text.length; index++) {
    const spelled = isPlain ? undefined : matchFrom(ESCAPE, code, at)?.[0]
    const isPair = spelled?.includes('u{') && (text.codePointAt(index) as number) > 0xffff
    if (isPair) index = offsets.push(at) - 1
    if (!spelled && code[at] !== text[index]) return
    at += spelled?.length ?? 1
    offsets.push(at)
  }
  return offsets
}

/** Where a text that starts at an offset ends. Undefined if something else stands there. */
export function spanOf(module: ModuleScan, start: number, text: string): Span | undefined {
  const end = offsetsOf(module.text, start, text)?.at(-1)
  return end === undefined ? undefined : { module, start, end }
}

/** A place that spells a stretch of a text. It is empty where none can be told. */
export interface Spelled {
  span?: Span
  literal?: Literal
}

export class Literals {
  readonly #bySite = new Map<Site, { literal: Literal; offsets: number[] } | undefined>()
  readonly #data = new Set<Site>()

  constructor(private readonly trace: Trace) {
    this.#markData()
  }

  /** Each place that spells a stretch of a text, which is made of some parts. */
  spelling(parts: readonly Part[], start: number, end: number): Spelled[] {
    const found: Spelled[] = []
    const visited = new Visited()
    const queue = [{ parts, start, end, isIndirect: false }]
    // The loop also visits what it adds.
    for (const stretch of queue) {
      for (const { slot, text, shift } of stretch.parts) {
        const [from, to] = [stretch.start - shift, stretch.end - shift]
        const isWithin = from >= 0 && to <= text.length
        if (!isWithin && from < text.length && to > 0) found.push({})
        if (!isWithin || !visited.isFirst(slot, `${from} ${text}`)) continue
        const isIndirect = stretch.isIndirect || this.trace.loads.has(slot)
        const [sites, inner] = [this.trace.literals.of(text, slot), this.trace.texts.of(text, slot)]
        for (const site of sites) found.push(this.#within(site, text, from, to, isIndirect))
        if (!sites.length && !inner.length) found.push({})
        queue.push({ parts: inner, start: from, end: to, isIndirect })
      }
    }
    return found.length ? found : [{}]
  }

  #within(site: Site, text: string, from: number, to: number, isIndirect: boolean): Spelled {
    const { module, at } = site
    if (!this.#bySite.has(site)) {
      const offsets = offsetsOf(module.text, at, text)
      const end = offsets?.at(-1) as number
      const literal = { module, start: at, end, text, isIndirect, isData: this.#data.has(site) }
      this.#bySite.set(site, offsets && { literal, offsets })
    }
    const { literal, offsets = [] } = this.#bySite.get(site) ?? {}
    if (!literal) return {}
    literal.isIndirect ||= isIndirect
    return { literal, span: { module, start: offsets[from] as number, end: offsets[to] as number } }
  }

  /** Finds the strings that do more than name a key. */
  #markData(): void {
    const { questions, spent, steps, literals, texts } = this.trace
    // What is called as `t` may be unknown as well, and then its arguments count as spent.
    const asking = new Set(questions.map(({ site }) => site))
    const queue: Omit<Part, 'shift'>[] = spent.filter(({ site }) => !asking.has(site))
    for (const [site, { step, slot: slotOf }] of steps) {
      if (!('key' in step) || typeof step.key === 'string' || asking.has(site)) continue
      const slot = slotOf(step.key)
      for (const value of slot.values)
        if (value.kind === 'text') queue.push({ slot, text: value.text })
    }
    const visited = new Visited()
    // The loop also visits what it adds.
    for (const { slot, text } of queue) {
      if (!visited.isFirst(slot, text)) continue
      for (const site of literals.of(text, slot)) this.#data.add(site)
      for (const part of texts.of(text, slot)) queue.push(part)
    }
  }
}

class Visited {
  readonly #bySlot = new Map<Slot, Set<string>>()

  isFirst(slot: Slot, id: string): boolean {
    const seen = this.#bySlot.get(slot) ?? new Set<string>()
    if (seen.has(id)) return false
    this.#bySlot.set(slot, seen.add(id))
    return true
  }
}
