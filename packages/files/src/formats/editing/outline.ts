// What a format that nests its keys tells the editor in outline-editor.ts.
import type { Path } from './keys.js'
import type { Splice } from './splice.js'

export interface Member<Self> {
  key: string
  /** Empty for all but a mapping. */
  children: Self[]
}

/** A member that is on its way to another place, without the indentation that it had. */
export interface Clip {
  /** The lines above it, each with its line end. */
  comments: string
}

/** One text of a format, parsed. */
export interface Outline<M extends Member<M>, C extends Clip> {
  root: M
  renaming(member: M, key: string): Splice
  commentsOf(member: M): string
  clipOf(member: M, key: string): C
  removal(parent: M, members: ReadonlySet<M>): Splice[]
  /**
   * Puts clips before the child at an index, inside new branches.
   *
   * @param replaces That child is about to go.
   */
  insertion(parent: M, index: number, branches: Path, clips: C[], replaces: boolean): Splice[]
}

export interface NestedFormat<M extends Member<M>, C extends Clip> {
  parse(text: string): Outline<M, C>
  /** The comments of a text that has no keys. */
  commentsIn(text: string): string
}
