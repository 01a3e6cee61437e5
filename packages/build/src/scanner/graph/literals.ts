import { nameOf, type Syntax } from '../syntax.js'
import type { Builder, Visit, Visitor } from './builder.js'
import { callGetter, visitFunction } from './functions.js'
import { keyOf } from './patterns.js'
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

/** An element is a call of its component with the props. */
function visitElement(builder: Builder, { node, scope, to }: Visit): void {
  const props = builder.cell()
  builder.emit({ op: 'object', to: props })
  const { name, attributes = [] } = node.openingElement ?? {}
  for (const attribute of attributes as Syntax[]) {
    builder.later(attribute, () => {
      const { argument, value } = attribute
      if (argument)
        return builder.emit({ op: 'spread', from: builder.value(argument, scope), to: props })
      const from = value ? builder.value(value, scope) : builder.text('true')
      builder.emit({ op: 'write', from, to: props, key: nameOf(attribute.name) })
    })
  }
  for (const child of node.children as Syntax[]) {
    if (child.type !== 'JSXText') builder.escape(builder.value(child, scope))
  }
  if (node.children.length)
    builder.emit({ op: 'write', from: UNKNOWN_CELL, to: props, key: 'children' })
  const isComponent = name && (name.type === 'JSXMemberExpression' || !/^[a-z]/.test(nameOf(name)))
  const result = builder.cell()
  const from = isComponent ? builder.value(name, scope) : UNKNOWN_CELL
  builder.emit({ op: 'call', from, to: result, args: [props] })
  builder.escape(result)
  builder.copy(UNKNOWN_CELL, to)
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
