// Works out how one use of a key is to be written.
import type { ModuleScan } from '@t18n/build/scanner/module.js'
import type { Literal, Naming } from '@t18n/build/scanner/namings/naming.js'
import type { DetailedScan } from '@t18n/build/scanner/scan.js'
import type { Splice } from '@t18n/files/formats/editing/splice.js'
import type { Edit } from '../../edits/edit.js'
import { isSamePath, type Move, type Path, sharedDepth, startsWith } from '../refactoring.js'
import { fromAlias, fromNamespace } from './detours.js'
import { keyOf, type Run, respell } from './spelling.js'

/** What may stand between two keys of one run. */
const BETWEEN: Partial<Record<Naming['form'], RegExp>> = {
  member: /^(?:[\s!?./[\]'"`]|&quot;)*$/,
  path: /^[.:]$/,
  item: /^['"`]\s*,\s*['"`]$/,
}

const REASONS = {
  built: 'This is the code of an installed package.',
  joined: 'The key is put together from several texts, or is the key of an object.',
  shared: 'What is written here also names another key.',
  data: 'This text is the key, and seems to be other data too.',
  branch: 'The key is reached through its old branch, which other keys still need.',
  spelling: 'The new name cannot be written in this place.',
}

function runsOf(trail: readonly Naming[]): Run[] {
  const runs: Run[] = []
  for (const naming of trail) {
    const { span, form } = naming
    const last = runs.at(-1)?.at(-1)
    const isNext =
      span &&
      last?.span?.module === span.module &&
      last.form === form &&
      last.span.end <= span.start
    if (isNext && BETWEEN[form]?.test(span.module.text.slice(last.span?.end, span.start)))
      runs.at(-1)?.push(naming)
    else runs.push([naming])
  }
  return runs
}

/** The namespace of i18next is one word, as the key in `t.cart[name]` is. */
const holdsOne = ([{ form, library, keys, span, literal }, second]: Run): boolean =>
  form === 'key' ||
  (library === 'i18next' && keys.length === 1 && !second && span?.end === literal?.end)

/** Shares some keys out among runs. From the last on, each keeps its length as far as it can. */
function shareOut(runs: readonly Run[], keys: Path): Path[] {
  const counts = runs.map((run) => run.length)
  let surplus = keys.length - runs.flat().length
  const roomy = Math.max(
    0,
    runs.findIndex((run) => !holdsOne(run)),
  )
  if (surplus > 0) counts[roomy] = (counts[roomy] as number) + surplus
  for (const least of [1, 0]) {
    for (const [at, count] of counts.entries()) {
      const taken = Math.max(0, Math.min(-surplus, count - least))
      counts[at] = count - taken
      surplus += taken
    }
  }
  let done = 0
  return counts.map((count) => {
    done += count
    return keys.slice(done - count, done)
  })
}

export class Rewriter {
  constructor(
    private readonly scan: DetailedScan,
    private readonly moves: readonly Move[],
    /** Whether the first keys are the names of files. */
    private readonly hasNamespaces: boolean,
  ) {}

  /**
   * @param tip Names the last key of the move's old path.
   * @returns The edits, or the reason why there are none.
   */
  rewrite(tip: Naming, { from, to }: Move): Edit[] | string {
    const depth = Math.min(sharedDepth(from, to), from.length - 1, to.length - 1)
    const trail = [tip]
    for (let top = tip; top.keys.length > depth + 1 && top.above.size === 1; trail.unshift(top)) {
      top = [...top.above][0] as Naming
    }
    const head = trail[0] as Naming
    const runs = runsOf(trail)
    const keys = to.slice(depth)
    const isWhole = head.keys.length === depth + 1
    const inPlace =
      isWhole && this.#isExclusive(trail, runs) ? this.#inPlace(runs, keys) : REASONS.branch
    if (typeof inPlace !== 'string' || (runs.length === 1 && isWhole && inPlace !== REASONS.branch))
      return inPlace

    const last = runs.at(-1) as Run
    const detour =
      (isWhole ? fromAlias(head, last, keys) : undefined) ??
      fromNamespace(tip, to, this.hasNamespaces)
    if (!detour || !tip.span) return inPlace
    return this.#objection(last) ?? inFile(tip.span.module, detour)
  }

  #inPlace(runs: readonly Run[], keys: Path): Edit[] | string {
    const edits: Edit[] = []
    for (const [at, own] of shareOut(runs, keys).entries()) {
      const run = runs[at] as Run
      if (isSamePath(run.map(keyOf), own)) continue
      const objection = this.#objection(run)
      const splices = holdsOne(run) && own.length !== 1 ? undefined : respell(run, own)
      if (objection || !splices) return objection ?? REASONS.spelling
      edits.push(...inFile(run[0].span?.module as ModuleScan, splices))
    }
    return edits
  }

  /** Whether the branches on the way are written for nothing but keys that move. */
  #isExclusive(trail: readonly Naming[], runs: readonly Run[]): boolean {
    const { uses, namings } = this.scan
    const leadsToMove = ({ keys }: Naming) => this.moves.some(({ from }) => startsWith(from, keys))
    const ends = new Set(runs.map((run) => run.at(-1)))
    return trail.slice(0, -1).every((upper, at) => {
      const lower = trail[at + 1] as Naming
      if (![...upper.below].every(leadsToMove)) return false
      if (!ends.has(upper)) return true
      const { site, span, form } = upper
      const isInChain = site.module === lower.site.module && site.at === lower.site.at
      // A node stays within its module, but a text and a `t` with a namespace go anywhere.
      const mayCome = ({ module, at: offset }: Naming['site']) =>
        isInChain
          ? module === site.module && offset === site.at
          : form === 'path' || module === span?.module
      if (uses.some((use) => use.node === upper.node && mayCome(use.site))) return false
      const isStray = (each: Naming) =>
        !each.above.size && isSamePath(each.keys.slice(0, -1), upper.keys) && mayCome(each.site)
      return isInChain || !namings.all().some(isStray)
    })
  }

  /** Why what is written in a run must stay. */
  #objection(run: Run): string | undefined {
    for (const naming of run) {
      const { span, literal, keys, site } = naming
      if (!span) return REASONS.joined
      if (span.module.isBuilt) return REASONS.built
      const isRival = (other: Naming) =>
        other.isSure &&
        other.node &&
        other.span &&
        other.span.start < span.end &&
        span.start < other.span.end &&
        !isSamePath(other.keys, keys)
      if (this.scan.namings.in(span.module.file).some(isRival)) return REASONS.shared
      if (literal?.isIndirect && this.#mayBeData(literal, site.module)) return REASONS.data
    }
  }

  /** A text with several keys in it is nothing else. A single word may be compared, sent or stored. */
  #mayBeData(literal: Literal, user: ModuleScan): boolean {
    if (!/\s/.test(literal.text) && /.[.:]./.test(literal.text)) return false
    if (literal.isData) return true
    return [...new Set([literal.module, user])].some(({ text, file }) => {
      const known = new Set(
        this.scan.namings.in(file).map((each) => (each.literal ?? each.span)?.start),
      )
      return [...text.matchAll(/["'`]/g)].some(
        ({ 0: quote, index }) =>
          text.startsWith(literal.text + quote, index + 1) && !known.has(index + 1),
      )
    })
  }
}

const inFile = ({ file }: ModuleScan, splices: readonly Splice[]): Edit[] =>
  splices.map(({ start, end, text }) => ({ file, start, end, text }))
