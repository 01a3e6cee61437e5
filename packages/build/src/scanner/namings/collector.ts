import { type Part, type Question, Sources, type Trace } from '../flow/trace.js'
import type { Site, Slot } from '../flow/values.js'
import type { KeyNode } from '../keys.js'
import type { ModuleScan } from '../module.js'
import type { Naming } from './naming.js'
import { isKey, partsOf, readingsOf } from './questions.js'
import { Literals, type Spelled, spanOf } from './spans.js'

type Traits = Pick<Naming, 'form' | 'site' | 'isSure' | 'library' | 'patternEnd'>

/** Makes the namings of a trace: one for each place and path, however often it is asked for. */
export class Collector {
  readonly byModule = new Map<ModuleScan, Map<string, Naming>>()
  readonly #literals: Literals
  /** The namings whose nodes a slot is given. */
  readonly #answers = new Sources<KeyNode, Naming>()
  /** The first keys of the questions that start below the top, and the node that they start at. */
  readonly #continued: { namings: Naming[]; node: KeyNode; site: Site }[] = []
  readonly #lastAt = new Map<Site, Naming[]>()

  constructor(private readonly trace: Trace) {
    this.#literals = new Literals(trace)
  }

  addScope(root: KeyNode, prefixes: Slot, site: Site): void {
    for (const value of prefixes.values) {
      if (value.kind !== 'text') continue
      const parts = [{ slot: prefixes, text: value.text, shift: 0 }]
      const [keys = []] = readingsOf(root, { ...value, isWhole: false })
      this.#addPath(root, keys, parts, { form: 'path', site, isSure: true })
    }
  }

  add(question: Question, isSure: boolean): void {
    const { from, text, source, lookup, site, to } = question
    if (!source) {
      if (isKey(question)) this.#answer(question, [this.#addMember(question, isSure)])
      return
    }
    const form = this.trace.items.has(source) ? 'item' : 'path'
    const library = lookup?.scoped && (lookup.scoped.isConfined ? 'next-intl' : 'i18next')
    for (const keys of readingsOf(from.node, text)) {
      const rows = this.#addPath(from.node, keys, partsOf(question), {
        form,
        site,
        isSure,
        library,
      })
      if (rows.length) this.#answer({ from, site, to }, rows)
    }
  }

  /** Joins each question to those that gave it its node, in the same chain or through an alias. */
  link(): void {
    for (const { namings, node, site } of this.#continued) {
      // The items of an array all have one site.
      const before = this.#lastAt.get(site)?.filter((each) => each.node === node)
      for (const above of before?.length ? before : this.#givers(node, site)) {
        for (const naming of namings) connect(above, naming)
      }
    }
  }

  #givers(node: KeyNode, site: Site): Naming[] {
    const { step, slot } = this.trace.steps.get(site) ?? {}
    const slots = new Set(step && slot && 'from' in step ? [slot(step.from)] : [])
    // The loop also visits what it adds.
    for (const each of slots)
      for (const source of this.trace.nodes.of(node, each)) slots.add(source)
    return [...slots].flatMap((each) => this.#answers.of(node, each))
  }

  /** @param rows For each key in turn, the places that spell it. */
  #answer({ from, site, to }: Pick<Question, 'from' | 'site' | 'to'>, rows: Naming[][]): void {
    const [first = [], last = []] = [rows[0], rows.at(-1)]
    const { node } = from
    if (from.kind !== 'miss' && node.keys.length)
      this.#continued.push({ namings: first, node, site })
    for (const naming of last) if (naming.node) this.#answers.add(naming.node, to, naming)
    const items = last.filter(({ form }) => form === 'item')
    if (items.length) this.#lastAt.set(site, [...(this.#lastAt.get(site) ?? []), ...items])
  }

  #addMember({ from, text: { text }, site }: Question, isSure: boolean): Naming[] {
    const { step, slot } = this.trace.steps.get(site) ?? {}
    const isMiss = from.kind === 'miss'
    const keys = [...from.node.keys, ...(isMiss ? from.missing : []), text]
    const node = isMiss ? undefined : from.node.children.get(text)
    if (step?.op === 'read' && slot && typeof step.key !== 'string') {
      const parts = [{ slot: slot(step.key), text, shift: 0 }]
      const places = this.#literals.spelling(parts, 0, text.length)
      return places.map((place) => this.#naming(keys, node, place, { form: 'key', site, isSure }))
    }
    // The steps of a template that is a text in a script count from the start of that text.
    const shift = site.at - (step?.at ?? 0)
    const at = step && 'keyAt' in step ? step.keyAt : undefined
    const span = at === undefined ? undefined : spanOf(site.module, at + shift, text)
    const patternEnd = step?.op === 'read' && step.patternEnd ? step.patternEnd + shift : undefined
    const form = patternEnd === undefined ? 'member' : 'pattern'
    return [this.#naming(keys, node, { span }, { form, site, isSure, patternEnd })]
  }

  #addPath(start: KeyNode, path: readonly string[], parts: Part[], traits: Traits): Naming[][] {
    const rows: Naming[][] = []
    let node: KeyNode | undefined = start
    let at = 0
    for (const [index, key] of path.entries()) {
      node = node?.children.get(key)
      const keys = node?.keys ?? [...start.keys, ...path.slice(0, index + 1)]
      const places = this.#literals.spelling(parts, at, at + key.length)
      const row = places.map((place) => this.#naming(keys, node, place, traits))
      connectRows(rows.at(-1) ?? [], row)
      rows.push(row)
      at += key.length + 1
    }
    return rows
  }

  #naming(
    keys: readonly string[],
    node: KeyNode | undefined,
    place: Spelled,
    traits: Traits,
  ): Naming {
    const { module } = place.span ?? traits.site
    const own = this.byModule.get(module) ?? new Map<string, Naming>()
    const id = JSON.stringify([place.span?.start ?? `at ${traits.site.at}`, traits.form, keys])
    const naming = own.get(id) ?? {
      keys,
      node,
      ...place,
      ...traits,
      above: new Set(),
      below: new Set(),
    }
    naming.isSure ||= traits.isSure
    naming.library ??= traits.library
    this.byModule.set(module, own.set(id, naming))
    return naming
  }
}

function connect(above: Naming, below: Naming): void {
  above.below.add(below)
  below.above.add(above)
}

/** A key follows the one before it in its own string, or else those that end theirs. */
function connectRows(upper: readonly Naming[], lower: readonly Naming[]): void {
  const continuing = new Set(lower.map(({ literal }) => literal))
  const byLiteral = new Map(upper.map((naming) => [naming.literal, naming]))
  const ending = upper.filter(({ literal }) => !literal || !continuing.has(literal))
  for (const naming of lower) {
    const own = naming.literal && byLiteral.get(naming.literal)
    for (const above of own ? [own] : ending) connect(above, naming)
  }
}
