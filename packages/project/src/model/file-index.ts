import type { Tree } from '@t18n/core'
import type { FileContents } from '@t18n/files'
import { untagged, valueAt } from './forms.js'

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
    const { depth } = this
    const [first] = this.#holders
    // Below a key that one file has to itself, that file's tree is the index.
    if (first && this.#holders.length === 1 && first.contents.namespace.length <= depth) {
      return valueAt(first.value, keys.slice(depth)) == null ? undefined : first.contents
    }
    const key = keys[depth]
    if (key === undefined) {
      return this.#holders.findLast(({ contents }) => contents.namespace.length <= depth)?.contents
    }
    this.#children ??= this.#indexChildren()
    return this.#children.get(key)?.find(keys)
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
