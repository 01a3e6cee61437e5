import { isHolder, isMember, nameOf, type Syntax, unwrap } from '../syntax.js'
import type { Builder, Visit, Visitor } from './builder.js'
import { importDynamically } from './modules.js'
import { bind, keyOf } from './patterns.js'
import { visitChildren } from './statements.js'
import { ANY_TEXT_CELL, type Cell, UNKNOWN_CELL } from './steps.js'

function visitName(builder: Builder, { node, scope, to }: Visit): void {
  if (node.name === 'undefined') return
  if (node.name === 'arguments' && scope.owner) scope.owner.traits.restFrom = 0
  builder.load(node.name, scope, to)
}

function visitThis(builder: Builder, { scope, to }: Visit): void {
  if (scope.owner) scope.owner.traits.usesThis = true
  builder.copy(UNKNOWN_CELL, to)
}

function visitMember(builder: Builder, { node, scope, to }: Visit): void {
  const from = builder.value(node.object, scope)
  const key = keyOf(builder, node, scope)
  const spelling = isHolder(node.object) ? 'holder' : node.isCalled ? 'called' : undefined
  builder.emit({ op: 'read', from, to, key, spelling, keyAt: builder.startOf(node.property) })
}

function visitCall(builder: Builder, { node, scope, to }: Visit): void {
  const callee = unwrap(node.callee)
  const { arguments: given, isDiscarded } = node as Syntax & { arguments: Syntax[] }
  const method = isMember(callee) && !callee.computed ? nameOf(callee.property) : undefined
  const isGlob = method === 'glob' && callee.object.type === 'MetaProperty'
  if (given[0] && (isGlob || callee.type === 'Import' || callee.name === 'require')) {
    builder.escape(builder.value(given[0], scope))
    for (const path of given[0].elements ?? [given[0]])
      if (path) importDynamically(builder, path, to, isGlob)
    return
  }
  const args: Cell[] = []
  let isSpread = false
  for (const argument of given) {
    const rest = !isSpread && argument.type === 'SpreadElement' && unwrap(argument.argument).name
    const items = rest && argument === given.at(-1) && builder.loadItems(rest, scope)
    isSpread ||= argument.type === 'SpreadElement'
    if (items) {
      args.push(...items)
      continue
    }
    const cell = builder.value(argument, scope)
    if (isSpread) builder.escape(cell)
    else args.push(cell)
  }
  if (isSpread) args.push(UNKNOWN_CELL)
  // Svelte compiles an assignment to `$.set(name, value)`.
  if (method === 'set' && callee.object.name === '$' && given[0]?.name && args[1]) {
    builder.store(given[0].name, scope, args[1])
  }
  for (let link = callee; isMember(link) && link.computed; link = unwrap(link.object)) {
    link.isCalled = !isDiscarded
  }
  if (method === 'forEach' && given[0]?.body) unwrap(given[0].body).isDiscarded = true
  // `req.t('a')` reads the property as any other expression does.
  const isMethod = method !== undefined && !(builder.isName(method) && isHolder(callee.object))
  const from = builder.value(isMethod ? callee.object : callee, scope)
  builder.emit({
    op: 'call',
    from,
    to,
    args,
    method: isMethod ? method : undefined,
    keyAt: isMethod ? builder.startOf(callee.property) : undefined,
    isSpread,
    isDiscarded,
  })
  if (node.type === 'NewExpression') builder.copy(UNKNOWN_CELL, to)
}

function visitOperator(builder: Builder, visit: Visit): void {
  visitChildren(builder, visit)
  builder.copy(ANY_TEXT_CELL, visit.to)
}

export const expressionVisitors: Record<string, Visitor> = {
  Identifier: visitName,
  JSXIdentifier: visitName,
  ThisExpression: visitThis,
  Super: visitThis,
  MemberExpression: visitMember,
  OptionalMemberExpression: visitMember,
  JSXMemberExpression: visitMember,
  CallExpression: visitCall,
  OptionalCallExpression: visitCall,
  NewExpression: visitCall,
  UnaryExpression: visitOperator,
  TaggedTemplateExpression(builder, { node, scope, to }) {
    const { quasis, expressions } = node.quasi
    const first = expressions.length ? UNKNOWN_CELL : builder.cell()
    if (!expressions.length) {
      builder.emit({ op: 'object', to: first, length: 1 })
      builder.emit({
        op: 'write',
        from: builder.literal(quasis[0]),
        to: first,
        key: '0',
      })
    }
    const args = [first, ...expressions.map((each: Syntax) => builder.value(each, scope))]
    builder.emit({ op: 'call', from: builder.value(node.tag, scope), to, args })
  },
  BinaryExpression(builder, visit) {
    const { node, scope, to } = visit
    if (node.operator !== '+' && node.operator !== 'in') return visitOperator(builder, visit)
    const right = builder.value(node.right, scope)
    const left = node.left.type === 'PrivateName' ? ANY_TEXT_CELL : builder.value(node.left, scope)
    if (node.operator === '+') return builder.emit({ op: 'concat', left, right, to })
    builder.emit({ op: 'keys', from: right, to: builder.cell() })
    builder.copy(ANY_TEXT_CELL, to)
  },
  LogicalExpression(builder, { node, scope, to }) {
    builder.value(node.right, scope, to)
    if (node.operator !== '&&') return void builder.value(node.left, scope, to)
    // Of the left side only a falsy value is left, which may be the empty end of a key.
    builder.value(node.left, scope)
    builder.emit({ op: 'copy', from: builder.text(''), to, isLoose: true })
  },
  ConditionalExpression(builder, { node, scope, to }) {
    builder.value(node.test, scope)
    builder.value(node.consequent, scope, to)
    builder.value(node.alternate, scope, to)
  },
  SequenceExpression(builder, { node, scope, to }) {
    const last = node.expressions.at(-1)
    for (const each of node.expressions) builder.value(each, scope, each === last ? to : undefined)
  },
  UpdateExpression(builder, { node, scope, to }) {
    bind(builder, node.argument, ANY_TEXT_CELL, { scope })
    builder.copy(ANY_TEXT_CELL, to)
  },
  AssignmentExpression(builder, { node, scope, to }) {
    const { operator, left } = node
    const right = builder.value(node.right, scope)
    const isLogical = ['||=', '&&=', '??='].includes(operator)
    const from =
      operator === '=' || isLogical ? right : operator === '+=' ? builder.cell() : ANY_TEXT_CELL
    if (operator === '+=')
      builder.emit({
        op: 'concat',
        left: builder.value(left, scope),
        right: ANY_TEXT_CELL,
        to: from,
      })
    if (isLogical) builder.value(left, scope, to)
    bind(builder, left, from, { scope }, node.right)
    builder.copy(from, to)
  },
}
