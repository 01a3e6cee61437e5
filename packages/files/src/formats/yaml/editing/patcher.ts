import { isDeepStrictEqual } from 'node:util'
import type { Mapping, Tree } from '@t18n/core/source/tree.js'
import { isMapping } from '@t18n/core/source/tree.js'
import type { ParsedNode, Scalar, YAMLMap, YAMLSeq } from 'yaml'
import { untagged, valueAt } from '../../editing/leaves.js'
import { kindOf } from '../../editing/revision.js'
import { applySplices, lineStart, type Splice } from '../../editing/splice.js'
import { parseYaml } from '../document.js'
import { yaml } from '../library.js'
import { keyName } from '../nodes.js'
import { patchFlow } from './flow.js'
import { blockIndent, contentEnd, linesEnd, nextLine } from './layout.js'
import { type Style, spellPair, spellValue } from './spelling.js'

/** Rewrites those parts of a document in which two trees differ. */
export class Patcher {
  readonly #splices: Splice[] = []
  readonly #step: string

  /** @param text Empty, or ending with a line break. */
  constructor(private readonly text: string) {
    this.#step = /^( +)[^\s#-]/m.exec(text)?.[1] ?? '  '
  }

  patch(current: Mapping, wanted: Mapping): string {
    const { text } = this
    const root = parseYaml(text).document.contents
    if (!root || !this.#descend(root, current, wanted)) {
      const isWritten = root && root.range[1] > root.range[0]
      const [start, end] = isWritten ? root.range : [text.length, text.length]
      const style = this.#styleBefore(end, '')
      const pairs = Object.entries(wanted).map(([key, value]) => spellPair(key, value, '', style))
      const before = start === lineStart(text, start) ? '' : '\n'
      this.#splices.push({ start, end, text: before + pairs.join('\n') + (isWritten ? '' : '\n') })
    }
    return applySplices(text, this.#splices)
  }

  /** A block of text would take in what follows it, if that is indented deeper than its key. */
  #styleBefore(offset: number, indent: string): Style {
    const deeper = new RegExp(`(\\n*${indent}[ \\t]+[#\\n]|(?<!^|\\n)[ \\t]*#)`, 'y')
    deeper.lastIndex = offset
    return { step: this.#step, inline: deeper.test(this.text) }
  }

  /** Edits inside a collection. False if it has to be written anew. */
  #descend(node: ParsedNode, current: Tree, wanted: Tree): boolean {
    const { isMap, isSeq } = yaml()
    const inner = untagged(wanted)
    if (!(isMap(node) || isSeq(node)) || kindOf(current) !== kindOf(wanted)) return false
    if (node.flow) {
      const splices = patchFlow(node, current, wanted)
      for (const splice of splices ?? []) this.#splices.push(splice)
      return !!splices
    }
    if (isMapping(inner)) return this.#mapping(node as YAMLMap.Parsed, current, inner)
    this.#list(node as YAMLSeq.Parsed, current, inner as Tree[])
    return true
  }

  #list(node: YAMLSeq.Parsed, current: Tree, wanted: Tree[]): void {
    const { text } = this
    const indent = ' '.repeat(node.range[0] - lineStart(text, node.range[0]))
    for (const [index, item] of node.items.entries()) {
      let line = lineStart(text, item.range[0])
      while (line && text[line + indent.length] !== '-') line = lineStart(text, line - 1)
      const old = valueAt(current, [String(index)])
      this.#value(item, line + indent.length + 1, indent, old, wanted[index])
    }
    const end = nextLine(text, contentEnd(node) - 1)
    const style = this.#styleBefore(end, indent)
    const lines = wanted
      .slice(node.items.length)
      .map((item) => `${indent}-${spellValue(item, indent, style)}\n`)
    this.#splices.push({ start: end, end, text: lines.join('') })
  }

  #mapping(node: YAMLMap.Parsed, current: Tree, wanted: Mapping): boolean {
    const width = blockIndent(this.text, node)
    const last = node.items.at(-1)
    if (width === undefined || !last) return false
    const indent = ' '.repeat(width)
    const end = linesEnd(this.text, last, width)
    const pairs = new Map(node.items.map((pair) => [keyName(pair.key as Scalar.Parsed), pair]))
    const style = this.#styleBefore(end, indent)
    const added: string[] = []
    for (const [key, value] of Object.entries(wanted)) {
      const [pair, old] = [pairs.get(key), valueAt(current, [key])]
      if (pair?.value) {
        this.#value(pair.value, this.text.indexOf(':', pair.key.range[1]) + 1, indent, old, value)
      } else if (!isDeepStrictEqual(old, value)) {
        added.push(`${spellPair(key, value, indent, style)}\n`)
      }
    }
    this.#splices.push({ start: end, end, text: added.join('') })
    return true
  }

  /** @param start The offset after the colon or dash. */
  #value(node: ParsedNode, start: number, indent: string, current: Tree, wanted: Tree): void {
    if (isDeepStrictEqual(current, wanted) || this.#descend(node, current, wanted)) return
    const { text } = this
    const type = yaml().isScalar(node) ? node.type : undefined
    const end = nextLine(text, Math.max(start, contentEnd(node) - 1)) - 1
    // Comments beside the old value go after the first line of the new one.
    const beside = type?.startsWith('BLOCK')
      ? text.slice(start, nextLine(text, node.range[0]))
      : text.slice(start, node.range[0]) + text.slice(contentEnd(node), end)
    const comments = (beside.match(/(?<!\S)#.*/g) ?? []).map((each) => ` ${each}`).join('')
    const spelled = spellValue(wanted, indent, { ...this.#styleBefore(end, indent), type })
    const anchor = 'anchor' in node && node.anchor ? ` &${node.anchor}` : ''
    const lines = spelled.replace(/(?=\n|$)/, () => comments)
    this.#splices.push({ start, end, text: anchor + lines })
  }
}
