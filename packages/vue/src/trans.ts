import { isPlainAttribute, SHOWN } from '@t18n/core/components/elements.js'
import type { AnyMessage, TransInput, ValuesProp } from '@t18n/core/components/types.js'
import type { Value } from '@t18n/core/fluent/types.js'
import { VOID } from '@t18n/core/messages/html-parser/elements.js'
import type { ElementPart, MessagePart } from '@t18n/core/messages/parts.js'
import { Comment, Fragment, h, type SetupContext, type VNode, type VNodeChild } from 'vue'
import { FROM_SLOT, partsOf, renderValue } from './values.js'

/** What the slot of a tag is given. */
export interface TagSlotProps {
  /** What stands inside the tag: `<component :is="children" />`. */
  children: VNode
  attributes: Record<string, string>
}

export type TransProps<Of extends AnyMessage> = {
  /** The message, uncalled: `t.accept`. */
  of: Of
} & ValuesProp<Of, VNode | (() => VNodeChild)>

/** The names of the values in a message's arguments. */
type NamesIn<Argument> = Argument extends Value | readonly unknown[] ? never : keyof Argument

type SlotsOf<Of extends AnyMessage> = {
  readonly [Name in NonNullable<Of['$tags']> | NamesIn<Parameters<Of['$html']>[number]>]?: (
    props: TagSlotProps,
  ) => VNodeChild
}

/** The form in which Vue's tools read a generic component. */
interface TransComponent {
  new <Of extends AnyMessage>(
    props: TransProps<Of>,
  ): { $props: TransProps<Of>; $slots: SlotsOf<Of> }
  /** Tells the type checker that a slot gives a value: `:values="{ name: Trans.slot }"`. */
  readonly slot: object
}

/** An element or a component, with a tag's children, and with the attributes that it lacks. */
function fill(
  element: VNode,
  attributes: ElementPart['attributes'],
  children: VNodeChild[],
): VNodeChild {
  const { type } = element
  if (type === Fragment) return children
  const props = Object.fromEntries(
    Object.entries(attributes).filter(([name]) => isPlainAttribute(name) && !element.props?.[name]),
  )
  // Such an element holds no text, so that of a translator's <br>text</br> goes after it.
  if (!children.length || (typeof type === 'string' && VOID.test(type))) {
    return [h(element, props), ...children]
  }
  // Before Vue 3.5.39, only a component takes a function for its children.
  return h(element, props, typeof type === 'string' ? children : () => children)
}

function renderMessage(props: TransInput, { slots }: SetupContext): VNodeChild {
  function render(part: MessagePart): VNodeChild {
    if (typeof part === 'string') return part
    if ('value' in part) return renderValue(part.value)

    const { tag, attributes } = part
    const children = part.children.map(render)
    const slot = Object.keys(slots).includes(tag) && slots[tag]
    if (typeof slot !== 'function') {
      if (!part.$markup) return SHOWN.test(tag) ? fill(h(tag), {}, children) : children
      return tag === 'script' ? [] : fill(h(tag), attributes, children)
    }
    const nodes = slot({ children: h(Fragment, children), attributes })
    const [element, other] = nodes.filter(({ type }) => type !== Comment)
    // One empty element is filled. Any other slot has placed the children itself.
    return !element || other || element.children ? nodes : fill(element, attributes, children)
  }
  return partsOf(props, slots).map(render)
}

/** Renders a message whose tags are slots, and whose values may be slots, functions or nodes. */
export const Trans = /* @__PURE__ */ Object.assign(renderMessage, {
  displayName: 'Trans',
  props: ['of', 'values'],
  slot: FROM_SLOT,
}) as unknown as TransComponent
