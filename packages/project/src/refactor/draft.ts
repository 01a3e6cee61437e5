import { type Edit, editsBetween, narrowed } from '../edits/edit.js'
import type { Project } from '../project.js'

/** The files of a project as a tool changes them, step by step. Nothing is written. */
export class Draft {
  readonly notes = new Set<string>()
  /** Undefined for a file that is removed. */
  readonly #texts = new Map<string, string | undefined>()
  readonly #models = new Map<string, string>()
  readonly #edits = new Map<string, Edit[]>()

  constructor(readonly project: Project) {}

  has(file: string): boolean {
    return this.#texts.has(file) ? this.#texts.get(file) !== undefined : this.project.has(file)
  }

  text(file: string): string {
    return this.#texts.has(file) ? (this.#texts.get(file) ?? '') : this.project.text(file)
  }

  /** @param model If the file is new, one that it is to be saved like. */
  set(file: string, text: string, model?: string): void {
    if (model && !this.project.has(file)) this.#models.set(file, model)
    this.#texts.set(file, text)
    this.#edits.delete(file)
  }

  remove(file: string): void {
    this.#texts.set(file, undefined)
    this.#edits.delete(file)
  }

  edits(): Edit[] {
    return [...this.#texts].flatMap(([file, text]) => {
      const edits = this.#edits.get(file) ?? this.#editsOf(file, text)
      this.#edits.set(file, edits)
      return edits
    })
  }

  #editsOf(file: string, text: string | undefined): Edit[] {
    const before = this.project.text(file)
    const savedLike = this.#models.get(file)
    if (text === undefined)
      return [{ file, start: 0, end: before.length, text: '', removesFile: true }]
    if (savedLike) return [{ file, start: 0, end: 0, text, savedLike }]
    return editsBetween(file, before, text).map((edit) => narrowed(edit, before))
  }
}
