// The values that are code, which JSON cannot forge: functions and slots.
import { Deferred, defer } from '@t18n/core/components/deferred.js'
import type { TransInput } from '@t18n/core/components/types.js'
import { contentOf, toArguments } from '@t18n/core/components/values.js'
import type { MessagePart } from '@t18n/core/messages/parts.js'
import { Fragment, h, isVNode, type Slots, type VNode, type VNodeChild } from 'vue'
import { trusted } from './nodes.js'

/** Stands in `values` for a value that a slot gives. */
export const FROM_SLOT: object = {}

const isNode = (value: unknown): value is VNode | Deferred<VNodeChild> =>
  value instanceof Deferred || isVNode(value)

const hasTag = (parts: MessagePart[], name: string): boolean =>
  parts.some(
    (part) =>
      typeof part === 'object' &&
      'tag' in part &&
      (part.tag === name || hasTag(part.children, name)),
  )

/** The parts of a message. A slot gives the value of its name, unless `values` or a tag has that name. */
export function partsOf({ of, values }: TransInput, slots: Slots): MessagePart[] {
  const args = toArguments(defer(values, isVNode, FROM_SLOT), isNode)
  function withSlots(names: string[]): MessagePart[] {
    if (!names.length) return of.$parts(...args)
    const read = new Set<string>()
    const fromSlots = {}
    for (const name of names) {
      const get = (): Deferred<VNodeChild> => {
        read.add(name)
        return new Deferred(() => slots[name]?.({ children: h(Fragment, []), attributes: {} }))
      }
      Object.defineProperty(fromSlots, name, { get, enumerable: true })
    }
    const parts = of.$parts(...args, fromSlots)
    // In `<count>%{count}</count>` the slot is the tag's, and the value is the call's count.
    const others = names.filter((name) => !read.has(name) || !hasTag(parts, name))
    return others.length < names.length ? withSlots(others) : parts
  }
  return withSlots(Object.keys(slots).filter((name) => typeof slots[name] === 'function'))
}

/** What a value among the parts shows. */
export const renderValue = (value: unknown): VNodeChild[] =>
  contentOf(value, isNode).flatMap((each) =>
    each instanceof Deferred ? [each.render()] : trusted(each),
  )
