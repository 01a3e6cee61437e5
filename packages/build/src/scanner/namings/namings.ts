import type { Question, Trace } from '../flow/trace.js'
import type { Miss, Site } from '../flow/values.js'
import { type KeyNode, nodesAt, splitsOf } from '../keys.js'
import { matchFrom } from '../templates/regions.js'
import { Collector } from './collector.js'
import type { Naming, Span } from './naming.js'
import { trustIn } from './questions.js'

const NAME = /[\p{ID_Continue}$]+/uy

/** A variable that holds `t`, or a node below it. */
export interface Variable {
  span: Span
  node: KeyNode
}

/** A key of which the code has only the start, as in `` t(`steps.step_${n}`) ``. */
export interface Opening {
  branch: KeyNode
  start: string
  site: Site
}

/** Every place where the code writes a key. Offsets are those of `ModuleScan.text`. */
export class Namings {
  /** @param byFile Each file's namings, from first to last. */
  constructor(
    private readonly byFile: ReadonlyMap<string, readonly Naming[]>,
    private readonly variables: ReadonlyMap<string, readonly Variable[]>,
    readonly openings: readonly Opening[],
  ) {}

  all(): Naming[] {
    return [...this.byFile.values()].flat()
  }

  in(file: string): readonly Naming[] {
    return this.byFile.get(file) ?? []
  }

  /** Those of just this key. A chain or a path that goes through a branch names that too. */
  of(keys: readonly string[]): Naming[] {
    const isSame = (other: readonly string[]) =>
      other.length === keys.length && other.every((key, at) => key === keys[at])
    return this.all().filter((naming) => isSame(naming.keys))
  }

  /** The keys that are written at an offset, or end there. One place may name several. */
  at(file: string, offset: number): Naming[] {
    return this.in(file).filter(({ span }) => span && touches(span, offset))
  }

  /** What the variable at an offset may hold, where it is read. */
  variablesAt(file: string, offset: number): Variable[] {
    return this.variables.get(file)?.filter(({ span }) => touches(span, offset)) ?? []
  }
}

const touches = ({ start, end }: Span, offset: number): boolean => start <= offset && offset <= end

export function namingsOf(trace: Trace, root: KeyNode, misses: readonly Miss[]): Namings {
  const collector = new Collector(trace)
  const isSure = trustIn(trace.questions, misses)
  const questions = withoutIdleTries(trace.questions)
  for (const { prefixes, site } of trace.scopes) collector.addScope(root, prefixes, site)
  for (const question of questions) collector.add(question, isSure(question))
  collector.link()
  const offsetOf = ({ span, site }: Naming) => span?.start ?? site.at
  const byFile = Array.from(collector.byModule, ([{ file }, own]) => {
    return [file, [...own.values()].sort((a, b) => offsetOf(a) - offsetOf(b))] as const
  })
  return new Namings(new Map(byFile), variablesOf(trace), questions.flatMap(openingsOf))
}

/** A key is sought in several namespaces. The places where it is not tell nothing, if it is in one. */
function withoutIdleTries(questions: readonly Question[]): Question[] {
  const isFound = ({ from, text }: Question) =>
    !text.isWhole || nodesAt(from.node, text.text).length > 0
  const isGuess = ({ from }: Question) => from.origin.evidence === 'guess'
  const settled = new Map<unknown, Set<string>>()
  for (const question of questions) {
    const { lookup, site } = question
    if (!lookup?.origin.isCertain || isGuess(question) || !isFound(question)) continue
    settled.set(site, (settled.get(site) ?? new Set<string>()).add(lookup.path.text))
  }
  return questions.filter((question) => {
    const { lookup, site, from, text, source } = question
    if (!isGuess(question)) return !lookup?.isFound || isFound(question)
    if (lookup && settled.get(site)?.has(lookup.path.text)) return false
    return source ? isFound(question) : from.node.children.has(text.text)
  })
}

function openingsOf({ from, text, source, site }: Question): Opening[] {
  if (text.isWhole) return []
  const splits = source ? splitsOf(from.node, text.text) : [[from.node, text.text] as const]
  return splits.flatMap(([branch, start]) => (start ? { branch, start, site } : []))
}

function variablesOf({ loads }: Trace): Map<string, Variable[]> {
  const byFile = new Map<string, Variable[]>()
  for (const [{ values }, sites] of loads) {
    const nodes = values.flatMap((value) =>
      value.kind === 'node' && value.origin.evidence !== 'guess' ? value.node : [],
    )
    for (const { module, at } of nodes.length ? sites : []) {
      const name = matchFrom(NAME, module.text, at)?.[0]
      if (!name) continue
      const own = byFile.get(module.file) ?? []
      const span = { module, start: at, end: at + name.length }
      for (const node of new Set(nodes)) own.push({ span, node })
      byFile.set(module.file, own)
    }
  }
  return byFile
}
