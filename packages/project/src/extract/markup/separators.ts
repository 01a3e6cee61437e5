// `Home | About us` is two texts, and the sign between them is layout.
import type { Node, Text } from './tree.js'

const SIGN = '[-–—|·•]'
const SHOWN = new RegExp(String.raw`(?<=\s)${SIGN}(?=\s)`, 'g')
const WRITTEN = new RegExp(String.raw`(?<=\s)(?:${SIGN}|&(?:[mn]dash|middot|bull);)(?=\s)`, 'g')

/** A dash may be part of a sentence, unless it ends its line and the next one starts anew. */
function separates(sign: string, rest: string, next: Node | undefined): boolean {
  if ('|·•'.includes(sign)) return true
  const words = rest.trimStart()
  return rest[0] === '\n' && (words ? /^\p{Lu}/u.test(words) : next?.type === 'element')
}

function split(node: Text, next: Node | undefined, source: string): Text[] {
  const shown = [...node.text.matchAll(SHOWN)]
  const code = shown.length ? source.slice(node.start, node.end) : ''
  const written = [...code.matchAll(WRITTEN)]
  if (written.length !== shown.length || code.includes('<!--')) return [node]
  const texts: Text[] = []
  let [start, from] = [node.start, 0]
  for (const [at, { 0: sign, index }] of shown.entries()) {
    const { 0: own, index: offset } = written[at] as RegExpExecArray
    if (!separates(sign, code.slice(offset + own.length), next)) continue
    const end = node.start + offset
    texts.push({ type: 'text', start, end, text: node.text.slice(from, index) })
    start = end + own.length
    from = index + sign.length
    texts.push({ type: 'text', start: end, end: start, text: sign, isSeparator: true })
  }
  return from ? [...texts, { ...node, start, text: node.text.slice(from) }] : [node]
}

/** The nodes, with each separator as a text of its own. */
export function withSeparators(nodes: readonly Node[], source: string): Node[] {
  return nodes.flatMap((node, at): Node[] =>
    node.type === 'text' ? split(node, nodes[at + 1], source) : [node],
  )
}
