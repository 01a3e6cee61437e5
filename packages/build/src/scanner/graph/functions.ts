import type { Syntax } from '../syntax.js'
import type { Builder, Visit } from './builder.js'
import { bind, keyOf } from './patterns.js'
import { Scope } from './scope.js'
import { type Cell, type Traits, UNKNOWN_CELL } from './steps.js'

const REST_ITEMS = 3

export function visitFunction(builder: Builder, { node, scope: outer, to }: Visit): Traits {
  const isArrow = node.type === 'ArrowFunctionExpression'
  const traits: Traits = { length: node.end - node.start }
  const returns = builder.cell()
  const scope = new Scope(outer, {
    returns,
    traits: isArrow ? (outer.owner?.traits ?? {}) : traits,
  })
  if (node.id) {
    const home = node.type === 'FunctionDeclaration' ? outer : scope
    builder.copy(to, builder.declare(node.id.name, home, false).cell)
  }
  const params: Cell[] = []
  for (const param of node.params as Syntax[]) {
    // TypeScript's `this` parameter takes no argument.
    if (param.name === 'this') continue
    const isRest = param.type === 'RestElement'
    const from = isRest ? UNKNOWN_CELL : builder.cell()
    if (isRest && param.argument.name) {
      // So `(...args) => t(...args)` is followed.
      const items = Array.from({ length: REST_ITEMS }, () => builder.cell())
      builder.declare(param.argument.name, scope, false).items = items
      params.push(...items)
    }
    if (isRest) traits.restFrom = params.length
    else params.push(from)
    bind(builder, isRest ? param.argument : param, from, { scope, kind: 'let' })
  }
  builder.value(node.body, scope, node.body.type === 'BlockStatement' ? undefined : returns)
  if (node.generator) builder.escape(returns)
  builder.emit({
    op: 'function',
    to,
    params,
    traits,
    returns: node.generator ? UNKNOWN_CELL : returns,
  })
  return traits
}

/** Instances are not followed. A class stands for its constructor, so that `new View(t)` is. */
export function visitClass(builder: Builder, { node, scope: outer, to }: Visit): void {
  const scope = new Scope(outer)
  const home = node.type === 'ClassDeclaration' ? outer : scope
  if (node.id) builder.copy(to, builder.declare(node.id.name, home, false, false).cell)
  const members: Syntax[] = node.body.body
  const hasConstructor = members.some(({ kind, body }) => kind === 'constructor' && body)
  if (!hasConstructor || node.decorators?.length) builder.copy(UNKNOWN_CELL, to)
  for (const each of [node.superClass, ...(node.decorators ?? [])]) {
    if (each) builder.escape(builder.value(each, scope))
  }
  for (const member of members) {
    builder.later(member, () => visitMember(builder, member, scope, to))
  }
}

function visitMember(builder: Builder, member: Syntax, scope: Scope, whole: Cell): void {
  for (const each of member.decorators ?? []) builder.escape(builder.value(each, scope))
  if (member.type === 'StaticBlock') builder.value(member, scope)
  if (!member.key) return
  const key = keyOf(builder, member, scope)
  const from = builder.cell()
  if (member.kind === 'get' && member.body) callGetter(builder, member, scope, from)
  else if (member.body) visitFunction(builder, { node: member, scope, to: from })
  else if (member.value) builder.value(member.value, scope, from)
  builder.emit({ op: 'write', from, to: UNKNOWN_CELL, key })
  if (member.kind === 'constructor') builder.copy(from, whole)
}

/** A getter counts as a property with the values that it returns. */
export function callGetter(builder: Builder, node: Syntax, scope: Scope, to: Cell): Traits {
  const from = builder.cell()
  const traits = visitFunction(builder, { node, scope, to: from })
  builder.emit({ op: 'call', from, to, args: [] })
  return traits
}
