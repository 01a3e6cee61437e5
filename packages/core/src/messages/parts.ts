// `$parts` reads the very HTML that `$html` would give, so the two cannot disagree, and an
// argument, being escaped, cannot become an element or an attribute.
import { ENTITY, escapedBy } from './html.js'
import { VOID } from './html-elements.js'
import { ATTRIBUTE, TAG } from './tags.js'

/** An element in the result of `$parts`. */
export interface ElementPart {
  tag: string
  attributes: Record<string, string>
  children: MessagePart[]
  /** Whether it is an element of HTML, and not just a name. It is not enumerable. */
  readonly $markup?: boolean
}

/** Text, an element, or an argument that has no text of its own, such as a React element. */
export type MessagePart = string | ElementPart | { value: unknown }

const ENDED_BY_NEXT = /^(p|li|d[dt]|t[dhr]|option)$/

/**
 * @param html With marks for what HTML cannot say: `<\0link>`, `<\0/link>` and `<\0link/>` for the
 * elements of a plain message, and `<\0=2>` for one of `values`.
 * @param decodeRare Gives the character of an entity that escaping does not make.
 */
export function toParts(
  html: string,
  values: unknown[],
  decodeRare: (entity: string) => string | undefined,
): MessagePart[] {
  const decode = (text: string): string =>
    text.replace(ENTITY, (entity) => escapedBy(entity) ?? decodeRare(entity) ?? entity)
  const top: MessagePart[] = []
  /** The innermost first. */
  const open: ElementPart[] = []
  let done = 0

  function add(part: MessagePart): void {
    const siblings = open[0]?.children ?? top
    const joins = typeof part === 'string' && typeof siblings.at(-1) === 'string'
    if (part) siblings.push(joins ? siblings.pop() + part : part)
  }

  for (const { 0: token, index } of html.matchAll(TAG)) {
    add(decode(html.slice(done, index)))
    done = index + token.length
    const [head, isMark, sign, name = ''] = /^<(\0?)([/!=]?)([^\s/>]*)/.exec(token) as string[]
    const tag = isMark ? name : name.toLowerCase()
    if (sign === '=') add({ value: values[Number(name)] })
    if (sign === '/') open.splice(0, open.findIndex((element) => element.tag === tag) + 1)
    if (sign) continue

    const attributes: Record<string, string> = {}
    for (const [, key = '', , ...value] of token.slice(head?.length).matchAll(ATTRIBUTE)) {
      attributes[key] = decode(value.join(''))
    }
    if (!isMark && open[0]?.tag === tag && ENDED_BY_NEXT.test(tag)) open.shift()
    const element = { tag, attributes, children: [] }
    add(Object.defineProperty(element, '$markup', { value: !isMark }))
    const isEmpty = token.endsWith('/>') || (!isMark && VOID.test(tag))
    // Deeper elements lie side by side, which keeps this loop linear.
    if (!isEmpty && open.length < 100) open.unshift(element)
  }
  add(decode(html.slice(done)))
  return top
}
