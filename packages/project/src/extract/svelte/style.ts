// Svelte leaves out a rule that it sees no element for. Once elements are snippets, it cannot see
// that one stands in another or beside it. The style may be Sass, so it is read only as text.
import type { Run } from '../markup/dialect.js'
import { allNodes, type Node } from '../markup/tree.js'

/** The words by which a selector may pick a node's elements. */
function namesOf(node: Node): string[] {
  const elements = allNodes([node]).flatMap((each) => (each.type === 'element' ? each : []))
  const own = elements.map(
    ({ name, attribute }) => `${name} ${attribute('class') ?? ''} ${attribute('id') ?? ''}`,
  )
  return ['*', ...own.join(' ').split(/\s+/).filter(Boolean)]
}

/** What stands before each opening brace. */
function selectorsIn(style: string): string[] {
  const heads = style.split('{').slice(0, -1)
  return heads.map((head) => head.slice(Math.max(head.lastIndexOf('}'), head.lastIndexOf(';')) + 1))
}

/** Whether a rule may pick one of a sentence's elements by another of them. */
export function losesRule(style: string, tags: Run['tags']): boolean {
  const hasInnerTags = tags.some(({ depth }) => depth > 0)
  const hasInnerRules = style.split('}').some((each) => each.split('{').length > 2)
  return selectorsIn(style).some((selector) => {
    const words = selector.split(/[^\w*-]+/)
    const picked = tags.filter(({ node }) => namesOf(node).some((name) => words.includes(name)))
    if (!picked.length) return false
    if (/[+~]|:has\(/.test(selector)) return true
    const hasAncestor = selector.split(',').some((each) => /[\s>]/.test(each.trim()))
    return hasInnerTags && (hasAncestor || (hasInnerRules && picked.some(({ depth }) => depth > 0)))
  })
}
