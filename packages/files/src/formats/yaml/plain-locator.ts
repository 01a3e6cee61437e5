// Finds keys by their indentation, in a file that the plain reader takes. A parse by `yaml` would
// cost more than all else that follows a keystroke. A property test holds the two equal.
import { type Mapping, type Tree, Typed } from '@t18n/core/source/tree.js'
import type { Locator } from '../format.js'
import { type Child, treeLocator, withStems } from '../tree-locator.js'
import { scalarEnd } from '../written-key.js'
import { keyName, type Spelled } from './nodes.js'
import { readPlainYaml } from './plain.js'
import { indentOf, inlineScalar, isEmptyOrComment } from './plain-scalars.js'

/** A mapping or a list: its value, and the offset after which its first entry comes. */
interface Block {
  value: Tree
  start: number
}

interface Line {
  text: string
  start: number
  indent: number
}

const DASH = /^ *-(?: +|$)/
/** A list's dash, and the item's tag. */
const BEFORE_ITEM = /^ *- *(?:![\w!-]* *)?/

/** Undefined for a file that is for `yaml` to read. */
export function plainLocator(text: string): Locator | undefined {
  const value = readPlainYaml(text, false)
  if (value === undefined) return
  return treeLocator<Block>({ value, start: 0 }, (block) => childrenOf(block, text))
}

function childrenOf({ value: tagged, start }: Block, text: string): Map<string, Child<Block>> {
  const value = tagged instanceof Typed ? tagged.value : tagged
  const index = new Map<string, Child<Block>>()
  if (typeof value !== 'object' || !value) return index
  const isList = Array.isArray(value)
  let indent: number | undefined
  for (const line of linesFrom(text, start)) {
    indent ??= line.indent
    if (line.indent < indent) break
    if (line.indent > indent) continue
    // A key's list need not be indented, so dashes and keys may stand in one column.
    if (DASH.test(line.text) !== isList) {
      if (isList) break
      continue
    }
    const name = isList ? String(index.size) : nameOf(line)
    const node = { value: (value as Mapping)[name], start: line.start + line.text.length + 1 }
    index.set(name, { offset: isList ? itemStart(line, node, text) : line.start + indent, node })
  }
  return withStems(index)
}

function nameOf({ text, indent }: Line): string {
  return keyName(inlineScalar(text.slice(indent, scalarEnd(text, indent))) as Spelled)
}

/** An item starts after its dash, or else on the next line. */
function itemStart(line: Line, item: Block, text: string): number {
  const { length } = BEFORE_ITEM.exec(line.text)?.[0] ?? ''
  if (item.value === null || !isEmptyOrComment(line.text.slice(length))) return line.start + length
  const [next = line] = linesFrom(text, item.start)
  return next.start + next.indent
}

/** Without empty lines, comments and the mark of the document's start. */
function* linesFrom(whole: string, from: number): Generator<Line> {
  for (let start = from; start < whole.length; ) {
    const end = whole.indexOf('\n', start)
    const text = whole.slice(start, end < 0 ? undefined : end)
    if (!isEmptyOrComment(text) && text !== '---') yield { text, start, indent: indentOf(text) }
    start += text.length + 1
  }
}
