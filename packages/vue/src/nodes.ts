// Vue knows a node by a plain property, so parsed JSON can pass for one.
import { isPlainAttribute } from '@t18n/core/components/elements.js'
import { contentOf } from '@t18n/core/components/values.js'
import { isLinkAttribute, runsScript } from '@t18n/core/messages/tags.js'
import { createVNode, isVNode, type VNode, warn } from 'vue'

/** A custom element, which has a hyphen, may do anything with its properties. */
const PLAIN_TAG = /^[a-z][a-z\d]*$/i

/** These run script, hold another document, or act on more than themselves. */
const ACTIVE_TAG =
  /^(script|style|i?frame(set)?|fencedframe|object|embed|base|meta|link|form|template|html|head|body|title|plaintext|set|animate\w*)$/i

const isObject = (value: unknown): value is object => typeof value === 'object' && !!value

const isCode = (value: unknown): boolean => typeof value === 'function' || typeof value === 'symbol'

const holdsCode = (value: unknown): boolean => isObject(value) && Object.values(value).some(isCode)

/** JSON has no function and no symbol. A node that is made during a render knows its component. */
function isFromCode(node: VNode): boolean {
  const { type, props, ctx } = node as VNode & { ctx?: { emit?: unknown } }
  return isCode(type) || isCode(ctx?.emit) || holdsCode(type) || holdsCode(props)
}

function isHarmless([name, value]: [string, unknown]): boolean {
  if (name === 'style' && isObject(value)) return !Object.values(value).some(isObject)
  if (!isPlainAttribute(name) || /^form/i.test(name) || isObject(value)) return false
  return !isLinkAttribute(name) || !runsScript(String(value))
}

function leaveOut(what: string): [] {
  warn(`Trans left out ${what} of a value that may be JSON. Give it as a slot or a function.`)
  return []
}

/** A node that is surely the application's, as it is. Any other is made anew of its harmless parts. */
export function trusted(node: VNode | string): (VNode | string)[] {
  if (typeof node === 'string' || isFromCode(node)) return [node]
  const { type, props, children } = node
  if (typeof type !== 'string') return leaveOut('a component')
  if (!PLAIN_TAG.test(type) || ACTIVE_TAG.test(type)) return leaveOut(`the element ${type}`)
  const kept = Object.entries(isObject(props) ? props : {}).flatMap((prop) => {
    if (prop[0] === 'key') return []
    return isHarmless(prop) ? [prop] : leaveOut(`the prop ${prop[0]}`)
  })
  return [
    createVNode(type, Object.fromEntries(kept), contentOf(children, isVNode).flatMap(trusted)),
  ]
}
