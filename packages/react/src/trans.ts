// No hook and no context here, so that it runs in a Server Component too.
import { SHOWN } from '@t18n/core/components/elements.js'
import type { AnyMessage, ByTag, TransInput, ValuesProp } from '@t18n/core/components/types.js'
import { contentOf, toArguments } from '@t18n/core/components/values.js'
import { VOID } from '@t18n/core/messages/html-parser/elements.js'
import type { ElementPart, MessagePart } from '@t18n/core/messages/parts.js'
import { cloneElement, createElement, Fragment, type ReactElement, type ReactNode } from 'react'
import { toProps } from './attributes.js'

/** What stands for a tag: an element, which is given the children, or a function of them. */
export type Tag =
  ReactElement | ((children: ReactNode, attributes: Record<string, string>) => ReactNode)

export type TransProps<Of extends AnyMessage> = {
  /** The message, uncalled: `t.accept`. */
  of: Of
  /** What stands for each tag: `{ link: <a href="/terms" /> }`. */
  tags?: ByTag<Of, Tag>
} & ValuesProp<Of, ReactElement>

type Attributes = ElementPart['attributes']
type Tags = Readonly<Record<string, Tag | undefined>>

/** An element, a portal, or what a Server Component sent. JSON has no symbols, so it can forge none. */
const isNode = (value: unknown): value is ReactElement =>
  typeof (value as { $$typeof?: unknown } | null)?.$$typeof === 'symbol'

/** Children that are given one by one need no keys. */
const group = (children: ReactNode[]): ReactElement => createElement(Fragment, null, ...children)

/** In a table, React takes even a line break for misplaced text. */
function childrenOf({ tag, children, $markup }: ElementPart): MessagePart[] {
  const holdsNoText = $markup && /^(table|thead|tbody|tfoot|tr|colgroup)$/.test(tag)
  return holdsNoText ? children.filter((child) => typeof child !== 'string') : children
}

/** An element with a tag's children, and with the attributes that it lacks. */
function fill(element: ReactElement, attributes: Attributes, children: ReactNode[]): ReactNode {
  const { type } = element
  if (type === Fragment) return cloneElement(element, undefined, ...children)
  const props = toProps(attributes, type, element.props as object)
  // A translator's <br>text</br> would make React throw.
  return typeof type === 'string' && VOID.test(type)
    ? group([cloneElement(element, props), ...children])
    : cloneElement(element, props, ...children)
}

function render(part: MessagePart, tags: Tags): ReactNode {
  if (typeof part === 'string') return part
  if ('value' in part) return group(contentOf(part.value, isNode))

  const { tag } = part
  const children = childrenOf(part).map((child) => render(child, tags))
  const mapped = Object.hasOwn(tags, tag) && tags[tag]
  if (typeof mapped === 'function') return mapped(group(children), part.attributes)
  if (mapped) return fill(mapped, part.attributes, children)
  if (!part.$markup)
    return SHOWN.test(tag) ? fill(createElement(tag), {}, children) : group(children)
  return tag === 'script' ? null : fill(createElement(tag), part.attributes, children)
}

/** Renders a message whose tags and values may be components. */
export function Trans<Of extends AnyMessage>(props: TransProps<Of>): ReactElement {
  const { of, values, tags } = props as TransInput & { tags?: Tags }
  return group(of.$parts(...toArguments(values, isNode)).map((part) => render(part, tags ?? {})))
}
