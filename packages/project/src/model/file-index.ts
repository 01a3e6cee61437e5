import type { Tree } from '@t18n/core'
import type { FileContents } from '@t18n/files'
import { untagged } from './forms.js'

/** Which files of a locale have a key. Each level is indexed when it is first asked for. */
export class FileIndex {
  /** The files that have this key or a namespace below it, in the order of merging. */
  readonly #holders: { contents: FileContents; value: Tree }[] = []
  #children?: Map<string, FileIndex>

  private constructor(private readonly depth: number) {}

  static of(files: readonly FileContents[]): FileIndex {
    const root = new FileIndex(0)
    for (const contents of files) root.#holders.push({ contents, value: contents.tree })
    return root
  }

  /** The file whose value for these keys counts. */
  find(keys: readonly string[]): FileContents | undefined {
    const index = keys.reduce<FileIndex | undefined>((above, key) => above?.child(key), this)
    const holders = index ? index.#holders : []
    return holders.findLast(({ contents }) => contents.namespace.length <= keys.length)?.contents
  }

  private child(key: string): FileIndex | undefined {
    this.#children ??= this.#indexChildren()
    return this.#children.get(key)
  }

  #indexChildren(): Map<string, FileIndex> {
    const children = new Map<string, FileIndex>()
    for (const { contents, value } of this.#holders) {
      const above = contents.namespace[this.depth]
      const inner = above === undefined ? untagged(value) : { [above]: value }
      for (const [key, child] of typeof inner === 'object' ? Object.entries(inner ?? {}) : []) {
        if (child == null) continue
        const index = children.get(key) ?? new FileIndex(this.depth + 1)
        children.set(key, index)
        index.#holders.push({ contents, value: child })
      }
    }
    return children
  }
}
