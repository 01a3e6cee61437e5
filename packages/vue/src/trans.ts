import { RESERVED, SHOWN } from '@t18n/core/components/elements.js'
import type { AnyMessage, ByTag, ValuesProp } from '@t18n/core/components/types.js'
import type { Given } from '@t18n/core/filters/filter.js'
import { isBag } from '@t18n/core/messages/arguments.js'
import { Comment, Fragment, h, isVNode, type SetupContext, type VNode, type VNodeChild } from 'vue'

/** What the slot of a tag is given. */
export interface TagSlotProps {
  /** What stands inside the tag: `<component :is="children" />`. */
  children: VNode
  attributes: Record<string, string>
}

export type TransProps<Of extends AnyMessage> = {
  /** The message, uncalled: `t.accept`. */
  of: Of
} & ValuesProp<Of, VNode>

/** The form in which Vue's tools read a generic component. */
type TransComponent = new <Of extends AnyMessage>(
  props: TransProps<Of>,
) => { $props: TransProps<Of>; $slots: SlotsOf<Of> }

type SlotsOf<Of extends AnyMessage> = [NonNullable<Of['$tags']>] extends [never]
  ? Record<never, never>
  : ByTag<Of, (props: TagSlotProps) => VNodeChild>

function renderMessage({ of, values }: Given, { slots }: SetupContext): VNodeChild {
  function render(part: Given): VNodeChild {
    if (typeof part === 'string') return part
    const { tag, attributes, value } = part
    // An object that is no node, such as `values` itself where a translator wrote %1, has no text.
    if (!tag) return [value].flat().filter((each) => isVNode(each) || !isBag(each))

    const children = part.children.map(render)
    const slot = Object.keys(slots).includes(tag) && slots[tag]
    const nodes: VNode[] = slot
      ? slot({ children: h(Fragment, children), attributes })
      : [h(part.$markup || SHOWN.test(tag) ? tag : Fragment)]
    const [element, other] = nodes.filter(({ type }) => type !== Comment)
    // One empty element is filled. Any other slot has placed the children itself.
    if (!element || other || element.children) return nodes
    if (element.type === Fragment) return children

    const isAdded = ([name]: [string, unknown]) => !RESERVED.test(name) && !element.props?.[name]
    const props = Object.fromEntries(Object.entries(attributes).filter(isAdded))
    // Such an element holds no text, so that of a translator's <br>text</br> goes after it.
    return !children.length || ['br', 'hr', 'img', 'input'].includes(element.type as string)
      ? [h(element, props), ...children]
      : h(element, props, () => children)
  }
  return of.$parts(...[values].flat()).map(render)
}

/** Renders a message whose values may be nodes, and whose tags are slots. */
export const Trans = /* @__PURE__ */ Object.assign(renderMessage, {
  displayName: 'Trans',
  props: ['of', 'values'],
}) as unknown as TransComponent
