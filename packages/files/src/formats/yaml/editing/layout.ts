import type { Pair, ParsedNode, YAMLMap } from 'yaml'
import { lineStart } from '../../editing/splice.js'
import { yaml } from '../library.js'

export type ParsedPair = Pair<ParsedNode, ParsedNode | null>

/** The start of the next line. The text must end with a line break. */
export function nextLine(text: string, offset: number): number {
  return text.indexOf('\n', offset) + 1 || text.length
}

/** Where the last thing that a node spells out ends. Its range may take in comments after that. */
export function contentEnd(node: ParsedNode): number {
  const { isMap, isSeq } = yaml()
  const last = (isMap(node) || isSeq(node)) && !node.flow ? node.items.at(-1) : undefined
  if (!last) return node.range[1]
  return 'key' in last ? pairEnd(last) : contentEnd(last)
}

function pairEnd({ key, value }: ParsedPair): number {
  return Math.max(key.range[1], value ? contentEnd(value) : 0)
}

/** The end of a pair's lines, with the comments below it that are indented deeper than its key. */
export function linesEnd(text: string, pair: ParsedPair, indent: number): number {
  const deeper = new RegExp(`(?:(?:[ \\t]*\\n)* {${indent + 1},}#.*\\n)*`, 'y')
  deeper.lastIndex = nextLine(text, pairEnd(pair) - 1)
  deeper.test(text)
  return deeper.lastIndex
}

/** The indentation of a block mapping whose keys each start a line or a list item; otherwise undefined. */
export function blockIndent(text: string, map: YAMLMap.Parsed): number | undefined {
  if (map.flow) return undefined
  const indents = map.items.map(({ key }) => {
    const before = text.slice(lineStart(text, key.range[0]), key.range[0])
    return /^( *(?:- +)*)(?:[&!]\S* +)*$/.exec(before)?.[1]?.length
  })
  return indents.every((indent) => indent === indents[0]) ? indents[0] : undefined
}

/** The start of the comment lines right above the first key. Those that open the file stay there. */
export function commentsAbove(
  text: string,
  keyLine: number,
  indent: number,
  isRoot: boolean,
): number {
  const comment = new RegExp(`^ {0,${indent}}#`)
  let start = keyLine
  while (start && comment.test(text.slice(lineStart(text, start - 1), start))) {
    start = lineStart(text, start - 1)
  }
  return isRoot && start === 0 ? keyLine : start
}
