import { nameOf, type Syntax, unwrap } from '../syntax.js'
import type { Builder, Visit, Visitor } from './builder.js'
import { callGetter, visitFunction } from './functions.js'
import { keyOf } from './patterns.js'
import type { Scope } from './scope.js'
import { ANY_TEXT_CELL, UNKNOWN_CELL } from './steps.js'

function visitProperty(builder: Builder, { node, scope, to }: Visit): void {
  if (node.type === 'SpreadElement') {
    builder.emit({ op: 'spread', from: builder.value(node.argument, scope), to })
    return
  }
  const key = keyOf(builder, node, scope)
  const from = builder.cell()
  if (node.kind === 'get') {
    // An empty method stands in for the getter, so that its `this` counts as a method's does.
    const traits = callGetter(builder, node, scope, from)
    const method = builder.cell()
    builder.emit({ op: 'function', to: method, params: [], returns: UNKNOWN_CELL, traits })
    builder.emit({ op: 'write', from: method, to, key })
  } else if (node.body) visitFunction(builder, { node, scope, to: from })
  else builder.value(node.value, scope, from)
  if (node.kind === 'set' || key === '__proto__') builder.escape(to)
  builder.emit({ op: 'write', from, to, key })
}

/** What a tag such as `<div>` may do more with than to let it escape. */
const TELLING_PROPS = /^(?:template|provide|delimiters|of|\$.*)$/

const isFunction = ({ type }: Syntax): boolean => type.endsWith('FunctionExpression')

/** Whether an attribute of such a tag is a string, a handler, or nothing but its name. */
function isPlain({ name, value }: Syntax): boolean {
  if (!name || TELLING_PROPS.test(nameOf(name))) return false
  return !value || value.type === 'StringLiteral' || isFunction(unwrap(value))
}

function visitElement(builder: Builder, { node, scope, to }: Visit): void {
  const { name, attributes = [] } = node.openingElement ?? {}
  const isComponent = name && (name.type === 'JSXMemberExpression' || !/^[a-z]/.test(nameOf(name)))
  if (isComponent || !attributes.every(isPlain)) callWithProps(builder, node, scope, isComponent)
  else {
    for (const { value } of attributes as Syntax[]) {
      if (value?.expression) builder.escape(builder.value(value, scope))
    }
  }
  for (const child of node.children as Syntax[]) {
    if (child.type !== 'JSXText') builder.escape(builder.value(child, scope))
  }
  builder.copy(UNKNOWN_CELL, to)
}

/** An element is a call of its component with the props. */
function callWithProps(builder: Builder, node: Syntax, scope: Scope, isComponent: boolean): void {
  const { name, attributes } = node.openingElement
  const props = builder.cell()
  builder.emit({ op: 'object', to: props })
  for (const attribute of attributes as Syntax[]) {
    builder.later(attribute, () => {
      const { argument, value } = attribute
      if (argument)
        return builder.emit({ op: 'spread', from: builder.value(argument, scope), to: props })
      const from = value ? builder.value(value, scope) : builder.text('true')
      builder.emit({ op: 'write', from, to: props, key: nameOf(attribute.name) })
    })
  }
  if (node.children.length)
    builder.emit({ op: 'write', from: UNKNOWN_CELL, to: props, key: 'children' })
  const result = builder.cell()
  const from = isComponent ? builder.value(name, scope) : UNKNOWN_CELL
  builder.emit({ op: 'call', from, to: result, args: [props] })
  builder.escape(result)
}

const visitNumber: Visitor = (builder, { node, to }) =>
  builder.emit({ op: 'text', text: String(node.value), isNumber: true, to })

export const literalVisitors: Record<string, Visitor> = {
  StringLiteral: (builder, { node, to }) => builder.literal(node, to),
  NumericLiteral: visitNumber,
  BooleanLiteral: visitNumber,
  NullLiteral() {},
  TemplateLiteral(builder, { node, scope, to }) {
    let left = builder.literal(node.quasis[0])
    for (const [index, expression] of (node.expressions as Syntax[]).entries()) {
      const after = builder.literal(node.quasis[index + 1])
      for (const right of [builder.value(expression, scope), after]) {
        const joined = builder.cell()
        builder.emit({ op: 'concat', left, right, to: joined })
        left = joined
      }
    }
    builder.copy(left, to)
  },
  ObjectExpression(builder, { node, scope, to }) {
    const object = builder.cell()
    builder.emit({ op: 'object', to: object })
    builder.copy(object, to)
    for (const property of node.properties as Syntax[]) {
      builder.later(property, () => visitProperty(builder, { node: property, scope, to: object }))
    }
  },
  ArrayExpression(builder, { node, scope, to }) {
    const array = builder.cell()
    builder.emit({ op: 'object', to: array, length: node.elements.length })
    builder.copy(array, to)
    let isShifted = false
    for (const [index, element] of (node.elements as (Syntax | null)[]).entries()) {
      if (!element) continue
      const from = builder.cell()
      if (element.type === 'SpreadElement') {
        isShifted = true
        builder.emit({ op: 'items', from: builder.value(element.argument, scope), to: from })
      } else builder.value(element, scope, from)
      builder.emit({ op: 'write', from, to: array, key: isShifted ? ANY_TEXT_CELL : String(index) })
    }
  },
  JSXElement: visitElement,
  JSXFragment: visitElement,
}
