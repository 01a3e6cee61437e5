import type { Naming } from '@t18n/build/scanner/namings/naming.js'
import type { Edit } from '../../edits/edit.js'

/** Several uses may ask for the same edit, as of an alias that they share. None may ask for another. */
export class Accepted {
  readonly #byFile = new Map<string, Edit[]>()

  get edits(): Edit[] {
    return [...this.#byFile.values()].flat()
  }

  /** Takes all of some edits or none. */
  add(edits: readonly Edit[]): boolean {
    const others = ({ file }: Edit) => this.#byFile.get(file) ?? []
    const isSame = (a: Edit, b: Edit) => a.start === b.start && a.end === b.end && a.text === b.text
    const fresh = edits.filter((edit) => !others(edit).some((other) => isSame(edit, other)))
    if (
      fresh.some((edit) =>
        others(edit).some(({ start, end }) => start < edit.end && edit.start < end),
      )
    )
      return false
    for (const edit of fresh) this.#byFile.set(edit.file, [...others(edit), edit])
    return true
  }

  touches({ span }: Naming): boolean {
    return (
      !!span &&
      !!this.#byFile
        .get(span.module.file)
        ?.some(({ start, end }) => start < span.end && span.start < end)
    )
  }
}
