// Decides all that Trans.svelte shows, so that it only has to draw.
import { Deferred, defer } from '@t18n/core/components/deferred.js'
import { isPlainAttribute, SHOWN } from '@t18n/core/components/elements.js'
import type { TransInput } from '@t18n/core/components/types.js'
import { contentOf, toArguments } from '@t18n/core/components/values.js'
import { HTML_HOLDER, VOID } from '@t18n/core/messages/html-parser/elements.js'
import type { ElementPart, MessagePart } from '@t18n/core/messages/parts.js'

type Attributes = ElementPart['attributes']

/** An element holds `text` where it can: in a `<textarea>`, Svelte's marks of blocks would show. */
type Content = { isVoid: true } | { text: string } | { children: Node[] }

type Node =
  | string
  | { value: unknown }
  | { snippet: unknown; attributes: Attributes; children: Node[] }
  | ({ tag: string; xmlns?: string; attributes: Attributes } & Content)

const NAMESPACES = new Map([
  ['svg', 'http://www.w3.org/2000/svg'],
  ['math', 'http://www.w3.org/1998/Math/MathML'],
])

/** Svelte throws on a name that is no element's, or prints it as it is. */
const ELEMENT = /^(?!script$)[a-z][a-z\d-]*$/i

/** A snippet is a function, which JSON cannot forge. */
const isSnippet = (value: unknown): value is Deferred<unknown> => value instanceof Deferred

/** A snippet may spread these on an element too. */
const plain = (attributes: Attributes): Attributes =>
  Object.fromEntries(Object.entries(attributes).filter(([name]) => isPlainAttribute(name)))

export function nodesOf({ of, values }: TransInput, tags: Record<string, unknown>): Node[] {
  function convert(part: MessagePart, around?: string): Node[] {
    if (typeof part === 'string') return [part]
    if ('value' in part) {
      return contentOf(part.value, isSnippet).map((each) =>
        isSnippet(each) ? { value: each.render } : each,
      )
    }
    const { tag, $markup } = part
    const xmlns = NAMESPACES.get(tag) ?? around
    const within = HTML_HOLDER.test(`:${tag.toLowerCase()}`) ? undefined : xmlns
    const children = part.children.flatMap((child) => convert(child, within))
    const snippet = Object.keys(tags).includes(tag) && tags[tag]
    if (typeof snippet === 'function') {
      return [{ snippet, attributes: plain(part.attributes), children }]
    }
    if (!($markup ? ELEMENT : SHOWN).test(tag)) return $markup && tag === 'script' ? [] : children

    const element = { tag, xmlns, attributes: $markup ? plain(part.attributes) : {} }
    // Such an element holds no text, so that of a translator's <br>text</br> goes after it.
    if (VOID.test(tag)) return [{ ...element, isVoid: true }, ...children]
    const isText = children.every((child) => typeof child === 'string')
    return [isText ? { ...element, text: children.join('') } : { ...element, children }]
  }
  return of.$parts(...toArguments(defer(values), isSnippet)).flatMap((part) => convert(part))
}
