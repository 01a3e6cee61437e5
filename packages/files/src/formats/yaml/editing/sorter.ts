import type { ParsedNode, Scalar } from 'yaml'
import { PLURAL_TAGS, TEXT_TAGS } from '../../editing/forms.js'
import { sortByKey } from '../../editing/order.js'
import { lineStart } from '../../editing/splice.js'
import { parseYaml } from '../document.js'
import { yaml } from '../library.js'
import { keyName, tagName } from '../nodes.js'
import { withAnchorsFirst } from './anchors.js'
import { blockIndent, commentsAbove, linesEnd } from './layout.js'

interface Rewrite {
  start: number
  end: number
  text: string
}

/** The lines of a `|+` text end with blank ones that are part of it. */
const KEEPS_BLANK_LINES = /[|>]\d?\+\d?[ \t]*[#\n]/

/** Sorts keys by moving whole lines, so that nothing else in the file changes. */
export function sortYaml(original: string, file: string): string {
  const text = original.endsWith('\n') ? original : `${original}\n`
  const { contents } = parseYaml(text, file).document
  const hasAnchors = text.includes('&')

  function sort(node: ParsedNode | null, isRoot = false): Rewrite | undefined {
    const { isMap, isScalar } = yaml()
    if (!isMap(node) || !node.items.every(({ key }) => isScalar(key))) return
    const indent = blockIndent(text, node as never)
    if (indent === undefined) return

    let previousEnd: number | undefined
    const items = node.items.map((pair) => {
      const keyLine = lineStart(text, pair.key.range[0])
      // Blank lines stay where they are, and comments go with the key below them.
      const start =
        previousEnd === undefined
          ? commentsAbove(text, keyLine, indent, isRoot)
          : previousEnd + (/^(?:[ \t]*\n)*/.exec(text.slice(previousEnd, keyLine))?.[0].length ?? 0)
      const gap = text.slice(previousEnd ?? start, start)
      const end = linesEnd(text, pair, indent)
      previousEnd = end
      const inner = sort(pair.value)
      const lines = inner
        ? text.slice(start, inner.start) + inner.text + text.slice(inner.end, end)
        : text.slice(start, end)
      return { pair, key: keyName(pair.key as Scalar.Parsed), start, gap, lines }
    })

    // The order of the forms under any other tag may mean something to its author or its filter.
    const tag = tagName(node)
    const isPlural = PLURAL_TAGS.has(tag ?? '')
    const isSortable = tag === undefined || tag === 'map' || isPlural || TEXT_TAGS.has(tag)
    let sorted = isSortable ? sortByKey(items, isPlural) : items
    if (hasAnchors) sorted = withAnchorsFirst(items, sorted)
    const parts = sorted.map(({ lines }, at) => {
      const moved = sorted[at - 1] !== items[at - 1]
      const swallowsGap = moved && KEEPS_BLANK_LINES.test(sorted[at - 1]?.lines ?? '')
      return (swallowsGap ? '' : items[at]?.gap) + lines
    })
    return { start: items[0]?.start ?? 0, end: previousEnd ?? 0, text: parts.join('') }
  }

  const rewrite = sort(contents, true)
  const result = rewrite
    ? text.slice(0, rewrite.start) + rewrite.text + text.slice(rewrite.end)
    : text
  return result === text ? original : result
}
