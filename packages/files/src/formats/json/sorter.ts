import type { Node } from 'jsonc-parser'
import { sortByKey } from '../editing/order.js'
import { parseJsonTree } from './parser.js'

/** The comma after a member, and a comment on the same line. */
const TAIL = /([ \t]*,?)((?:[ \t]*\/\*(?:(?!\*\/).)*\*\/(?=[ \t]*\n))?(?:[ \t]*\/\/.*)?)/y

/** Sorts keys by swapping members, so that spelling, comments and layout stay. */
export function sortJson(text: string): string {
  function sort(node: Node): string {
    const end = node.offset + node.length
    if (node.type !== 'object') return text.slice(node.offset, end)
    let done = node.offset + 1
    const members = (node.children ?? []).map((member) => {
      const [key, value] = member.children as [Node, Node]
      const gap = /^[\s,]*/.exec(text.slice(done, member.offset))?.[0] ?? ''
      const body = text.slice(done + gap.length, value.offset) + sort(value)
      TAIL.lastIndex = value.offset + value.length
      const [, comma, comment] = TAIL.exec(text) as string[]
      done = TAIL.lastIndex
      return { key: key.value as string, gap, body, comma, comment }
    })
    const parts = sortByKey(members).map(
      ({ body, comment }, at) => `${members[at]?.gap}${body}${members[at]?.comma}${comment}`,
    )
    return `{${parts.join('')}${text.slice(done, end)}`
  }

  const root = parseJsonTree(text)
  if (!root) return text
  return text.slice(0, root.offset) + sort(root) + text.slice(root.offset + root.length)
}
