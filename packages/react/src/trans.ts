// No hook and no context here, so that it runs in a Server Component too.
import { SHOWN } from '@t18n/core/components/elements.js'
import type { AnyMessage, ByTag, ValuesProp } from '@t18n/core/components/types.js'
import type { Given } from '@t18n/core/filters/filter.js'
import { isBag } from '@t18n/core/messages/arguments.js'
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

/** Children that are given one by one need no keys. */
const group = (children: ReactNode[]): ReactElement => createElement(Fragment, null, ...children)

/** Renders a message whose tags and values may be components. */
export const Trans: <Of extends AnyMessage>(props: TransProps<Of>) => ReactElement = ({
  of,
  values,
  tags,
}: Given) => {
  const render = (part: Given): ReactNode => {
    if (typeof part === 'string') return part
    const { tag, attributes, value } = part
    // An object that is no element, such as `values` itself where a translator wrote %1, has no text.
    if (!tag) return group([value].flat().filter((each) => each?.$$typeof || !isBag(each)))

    // In a table, React takes even a line break for misplaced text.
    const isKept = (child: Given) =>
      child.tag || !part.$markup || !/^t(able|head|body|foot|r)$/.test(tag)
    const children = part.children.filter(isKept).map(render)
    const mapped = Object.hasOwn(tags ?? {}, tag) && tags[tag]
    if (typeof mapped === 'function') return mapped(group(children), attributes)
    const element = mapped || createElement(part.$markup || SHOWN.test(tag) ? tag : Fragment)
    const props = { ...toProps(attributes), ...element.props }
    // A translator's <br>text</br> would make React throw.
    return ['br', 'hr', 'img', 'input'].includes(element.type)
      ? group([cloneElement(element, props), ...children])
      : cloneElement(element, props, ...children)
  }
  return group(of.$parts(...[values].flat()).map(render))
}
