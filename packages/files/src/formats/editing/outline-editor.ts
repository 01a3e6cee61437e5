// Moves and removes keys in the formats that nest them. Whole stretches of text are moved, so a
// value keeps its spelling, and its comments.
import {
  isSamePath,
  type KeyEditor,
  type KeyFile,
  type Move,
  type Path,
  sharedDepth,
  startsWith,
} from './keys.js'
import { sortByKey } from './order.js'
import type { Clip, Member, NestedFormat, Outline } from './outline.js'
import { applySplices, type Splice } from './splice.js'

/** Stands in for a key while both it and its successor are in the file. */
const ASIDE = 't18n-moved-key'

export class OutlineEditor<M extends Member<M>, C extends Clip>
  implements Omit<KeyEditor, 'texts'>
{
  #last: { text: string; outline: Outline<M, C> } | undefined

  constructor(private readonly format: NestedFormat<M, C>) {}

  move(file: KeyFile, given: readonly Move[]): string {
    const moves = this.#written(file.text, given)
    const [first] = moves
    if (!first) return file.text
    const { from, to } = first
    const isNested = startsWith(from, to) || startsWith(to, from)
    const text = isNested ? file.text : this.#withoutBlanks(file.text, moves)
    const renamed = this.#renamedInPlace(text, moves)
    if (renamed !== undefined) return renamed

    const depth = Math.min(sharedDepth(from, to), from.length - 1, to.length - 1)
    const clips = this.#clips(text, moves, depth)
    // `title` becomes `title.main`, or the other way round.
    const paths = moves.map((move) =>
      isNested && move.from[depth] === to[depth] ? move.from.with(depth, ASIDE) : move.from,
    )
    const head = from.slice(0, depth + 1)
    const apart = isNested ? this.#renamed(text, [{ from: head, to: head.with(-1, ASIDE) }]) : text
    const going = this.#going(apart, paths, depth)
    return this.#without(
      this.#with(apart, to.slice(0, -1), clips, to.at(-1) as string, going),
      paths,
      depth,
    )
  }

  transfer(source: KeyFile, target: KeyFile, given: readonly Move[]): [string, string] {
    const moves = this.#written(source.text, given)
    const to = moves[0]?.to
    if (!to) return [source.text, target.text]
    const clips = this.#clips(source.text, moves, floorOf(source))
    const text = this.#without(
      source.text,
      moves.map(({ from }) => from),
      floorOf(source),
    )
    const [first] = clips as [C]
    if (this.isEmpty({ ...source, text }))
      first.comments = this.format.commentsIn(text) + first.comments
    const cleared = this.#withoutBlanks(target.text, moves)
    return [text, this.#with(cleared, to.slice(0, -1), clips, to.at(-1) as string)]
  }

  remove(file: KeyFile, paths: readonly Path[]): string {
    return this.#without(file.text, paths, floorOf(file))
  }

  isEmpty(file: KeyFile): boolean {
    const { children } = this.#parse(file.text).root
    return children.every(({ key, children }) => key === file.rootKey && !children.length)
  }

  /** Most steps change nothing, so the next one has the same text to parse. */
  #parse(text: string): Outline<M, C> {
    if (this.#last?.text !== text) this.#last = { text, outline: this.format.parse(text) }
    return this.#last.outline
  }

  /** The root, and the members on a path as far as they are written. Of two equal keys the last counts. */
  #along(text: string, path: Path): M[] {
    const members = [this.#parse(text).root]
    for (const key of path) {
      const child = members.at(-1)?.children.findLast((each) => each.key === key)
      if (!child) break
      members.push(child)
    }
    return members
  }

  #named(text: string, path: Path): M[] {
    const parent = this.#along(text, path)[path.length - 1]
    return parent?.children.filter(({ key }) => key === path.at(-1)) ?? []
  }

  /** Those that the file has, in its order. */
  #written(text: string, moves: readonly Move[]): Move[] {
    const siblings =
      moves[0] && this.#along(text, moves[0].from)[moves[0].from.length - 1]?.children
    const byKey = new Map(moves.map((move) => [move.from.at(-1), move]))
    return [...new Set(siblings?.flatMap(({ key }) => byKey.get(key) ?? []))]
  }

  /** The new name is free, but may be written with no value. */
  #withoutBlanks(text: string, moves: readonly Move[]): string {
    const blanks = moves.flatMap(({ to }) => {
      const members = this.#along(text, to)
      const isBlank = members.length > to.length || !members.at(-1)?.children.length
      return members.length > 1 && isBlank ? [to.slice(0, members.length - 1)] : []
    })
    return blanks.length ? this.#without(text, blanks, Number.POSITIVE_INFINITY) : text
  }

  #renamed(text: string, moves: readonly Move[]): string {
    const outline = this.#parse(text)
    const splices = moves.flatMap(({ from, to }) =>
      from.at(-1) === to.at(-1)
        ? []
        : this.#named(text, from).map((member) => outline.renaming(member, to.at(-1) as string)),
    )
    return applySplices(text, splices)
  }

  /** Undefined unless the keys keep their branch, or take the whole of it to a new name. */
  #renamedInPlace(text: string, moves: readonly Move[]): string | undefined {
    const { from, to } = moves[0] as Move
    if (isSamePath(from.slice(0, -1), to.slice(0, -1))) return this.#renamed(text, moves)
    const depth = sharedDepth(from, to)
    if (from.length !== to.length || this.#along(text, to).length > depth + 1) return
    const going = this.#going(
      text,
      moves.map((move) => move.from),
      depth,
    )
    if (!going.has(this.#along(text, from)[depth + 1] as M)) return
    const above = from
      .slice(0, -1)
      .map((_, at) => ({ from: from.slice(0, at + 1), to: to.slice(0, at + 1) }))
    return this.#renamed(text, [...above, ...moves])
  }

  /** The members at some paths, and the branches that have no others. Those down to `floor` keys stay. */
  #going(text: string, paths: readonly Path[], floor: number): Set<M> {
    const going = new Set(paths.flatMap((path) => this.#named(text, path)))
    for (const path of paths) {
      for (const branch of this.#along(text, path)
        .slice(floor + 1, path.length)
        .reverse()) {
        if (branch.children.length && branch.children.every((child) => going.has(child)))
          going.add(branch)
      }
    }
    return going
  }

  /** The first one also gets the comments of the branches that are left empty. */
  #clips(text: string, moves: readonly Move[], floor: number): C[] {
    const outline = this.#parse(text)
    const going = this.#going(
      text,
      moves.map(({ from }) => from),
      floor,
    )
    const clips = moves.flatMap(({ from, to }) =>
      this.#named(text, from).map((member) => outline.clipOf(member, to.at(-1) as string)),
    )
    const emptied = this.#along(text, (moves[0] as Move).from.slice(0, -1)).filter((each) =>
      going.has(each),
    )
    const [first] = clips as [C]
    first.comments = emptied.map((each) => outline.commentsOf(each)).join('') + first.comments
    return clips
  }

  #without(text: string, paths: readonly Path[], floor: number): string {
    const outline = this.#parse(text)
    const going = this.#going(text, paths, floor)
    const splicesIn = (parent: M): Splice[] => {
      const own = new Set(parent.children.filter((child) => going.has(child)))
      const below = parent.children.flatMap((child) => (own.has(child) ? [] : splicesIn(child)))
      return own.size ? [...below, ...outline.removal(parent, own)] : below
    }
    return applySplices(text, splicesIn(outline.root))
  }

  /** Clips take the place of a member that is going, or else their place in the order, or the last. */
  #with(text: string, branch: Path, clips: C[], key: string, going = new Set<M>()): string {
    const members = this.#along(text, branch)
    const parent = members.at(-1) as M
    const branches = branch.slice(members.length - 1)
    const vacated = parent.children.findIndex((child) => going.has(child))
    const index = vacated < 0 ? placeAmong(parent.children, branches[0] ?? key) : vacated
    return applySplices(
      text,
      this.#parse(text).insertion(parent, index, branches, clips, vacated >= 0),
    )
  }
}

const floorOf = ({ rootKey }: KeyFile): number => (rootKey === undefined ? 0 : 1)

function placeAmong(siblings: { key: string }[], key: string): number {
  const isSorted = sortByKey(siblings).every((each, at) => each === siblings[at])
  const added = { key }
  return isSorted ? sortByKey([...siblings, added]).indexOf(added) : siblings.length
}
