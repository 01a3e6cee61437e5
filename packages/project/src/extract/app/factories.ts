// The schemas that become functions of `t`. That changes other files, and is right only if all of them follow.
import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { globSync } from 'tinyglobby'

const CODE = '**/*.{js,jsx,ts,tsx,mjs,mts,cjs,cts,mdx}'
const NOT_SOURCE = ['**/node_modules', 'dist', 'build', 'out', 'coverage']

export interface Factory {
  name: string
  /** The file that declares it. */
  file: string
  /** The files that have its name. */
  users: ReadonlySet<string>
  /** Those of them that have been edited. */
  followers: Set<string>
}

export class Factories {
  readonly #made = new Map<string, Factory>()
  readonly #texts = new Map<string, [file: string, text: string][]>()

  /** @param isAllowed Whether the schema of this name may become a function. */
  constructor(readonly isAllowed: (name: string) => boolean) {}

  /** @param root The folder of the package. All of it is searched, since its tests may lie outside `src`. */
  make(name: string, file: string, root: string): void {
    if (this.#made.has(name)) return
    const users = this.#textsBelow(root).filter(
      ([, text]) => text.includes(name) && text.split(/[^\w$]/).includes(name),
    )
    const paths = new Set([file, ...users.map(([path]) => path)])
    this.#made.set(name, { name, file, users: paths, followers: new Set() })
  }

  usedBy(file: string): Factory[] {
    return [...this.#made.values()].filter(({ users }) => users.has(file))
  }

  /** Tells that a file is left alone after all. */
  abandon(file: string): void {
    for (const { followers } of this.#made.values()) followers.delete(file)
  }

  /** The names of those that some file has not followed. */
  get unfinished(): string[] {
    return [...this.#made.values()].flatMap(({ name, users, followers }) =>
      followers.size < users.size ? name : [],
    )
  }

  #textsBelow(root: string): [string, string][] {
    const texts =
      this.#texts.get(root) ??
      globSync(CODE, { cwd: root, ignore: NOT_SOURCE }).map((name): [string, string] => [
        resolve(root, name),
        readFileSync(resolve(root, name), 'utf8'),
      ])
    this.#texts.set(root, texts)
    return texts
  }
}
