// The white space that Svelte's compiler leaves in a text.
import type { AST } from 'svelte/compiler'

/** A style, or a class of Tailwind, under which a line break shows. */
export const KEEPS_LINES = /white-?space(?:-collapse)?(?:: ?|-)(?:pre|break-spaces)/

const isSpace = (character: string | undefined): boolean =>
  !!character && ' \t\r\n'.includes(character)

function withEdges(text: string, lead?: string, trail?: string): string {
  let [start, end] = [0, text.length]
  while (lead !== undefined && isSpace(text[start])) start++
  const led = (start ? lead : '') + text.slice(start)
  end = led.length
  while (trail !== undefined && isSpace(led[end - 1])) end--
  return led.slice(0, end) + (end < led.length ? trail : '')
}

/**
 * What each node of a fragment shows, if it is a text. The compiler trims the fragment, and makes
 * one space of the white space beside an element or a block.
 *
 * @param kept The compiler also keeps a line break between two words, with the next line's indent.
 *   With `words` that becomes the space that a browser shows for it, which is what translators need.
 */
export function shownTexts(
  nodes: AST.Fragment['nodes'],
  kept: 'all' | 'lines' | 'words',
): string[] {
  const edge = (at: number) =>
    !nodes[at] ? '' : nodes[at].type === 'ExpressionTag' ? undefined : ' '
  return nodes.map((node, at) => {
    if (node.type !== 'Text') return ''
    if (kept === 'all') return node.data
    const text = withEdges(node.data, edge(at - 1), edge(at + 1))
    return kept === 'lines'
      ? text
      : text.replace(/[ \t\r\n]+/g, (run) => (run.includes('\n') ? ' ' : run))
  })
}
