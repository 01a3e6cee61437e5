// Reads the JSON that has nothing to report, which is nearly all, without loading a parser.
// JSON.parse cannot see a duplicate key, and with a search for those it takes twice as long as this.
import { emptyMapping, type Mapping, type Tree } from '@t18n/core/source/tree.js'
import { MAX_DEPTH, MAX_VALUES } from '../../limits.js'
import { unquotedScalar } from '../scalar.js'

const SPACE = String.raw`[ \t\n]*`
/** What is between the quotes. The bound on escapes is one on the search's memory. */
const STRING = String.raw`[^"\\\0-\x1f]*(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})[^"\\\0-\x1f]*){0,9999}`
const LITERAL = String.raw`true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?`

/** A child, with the comma and the key that lead up to it. Of a list or a mapping, its first bracket. */
const CHILD = new RegExp(
  `${SPACE}(?:(,)${SPACE})?(?:"(${STRING})"${SPACE}:${SPACE})?(?:"(${STRING})"|([[{]|${LITERAL}))`,
  'y',
)
const CLOSING = new RegExp(`${SPACE}([}\\]]|$)`, 'y')

function unescaped(string: string): string {
  return string.includes('\\') ? JSON.parse(`"${string}"`) : string
}

/**
 * The tree of a JSON text. Undefined if the text has an error, a duplicate key, a comment or anything
 * else that is unusual, or if it is past a limit: `parseJson` is the judge of those.
 */
export function readPlainJson(text: string): Tree {
  let offset = 0
  let values = 0

  /** Fills a list or a mapping, up to its closing bracket. */
  function fill<Parent extends Tree[] | Mapping>(parent: Parent, closing: string, depth: number) {
    const isList = Array.isArray(parent)
    for (let index = 0; ; index++) {
      CHILD.lastIndex = offset
      const child = CHILD.exec(text)
      if (!child) return closes(closing) ? parent : undefined
      offset = CHILD.lastIndex
      const hasComma = child[1] !== undefined
      const key = child[2]
      if (hasComma === (index === 0) || isList !== (key === undefined)) return
      if (depth > MAX_DEPTH || ++values > MAX_VALUES) return
      const value = child[3] === undefined ? read(child[4] as string, depth) : unescaped(child[3])
      const name = key === undefined ? index : unescaped(key)
      if (value === undefined || (parent as Mapping)[name] !== undefined) return
      ;(parent as Mapping)[name] = value
    }
  }

  function read(start: string, depth: number): Tree {
    if (start === '{') return fill(emptyMapping(), '}', depth + 1)
    if (start === '[') return fill([], ']', depth + 1)
    return start === 'null' ? null : unquotedScalar(start)
  }

  function closes(closing: string): boolean {
    CLOSING.lastIndex = offset
    const found = CLOSING.exec(text)?.[1]
    offset = CLOSING.lastIndex
    return found === closing
  }

  // The whole text is read as a list without brackets, which must have one item.
  const roots = fill<Tree[]>([], '', 0)
  return roots?.length === 1 ? roots[0] : undefined
}
