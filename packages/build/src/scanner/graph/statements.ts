import { childrenOf, isMember, nameOf, type Syntax, unwrap } from '../syntax.js'
import type { Builder, Visit, Visitor } from './builder.js'
import { bind, type Target } from './patterns.js'
import { Scope } from './scope.js'
import { ANY_TEXT_CELL, UNKNOWN_CELL } from './steps.js'

export function declareVariables(
  builder: Builder,
  { kind, declarations }: Syntax,
  scope: Scope,
  onName?: Target['onName'],
): void {
  for (const { id, init } of declarations as Syntax[]) {
    const from = init ? builder.value(init, scope) : builder.cell()
    bind(builder, id, from, { scope, kind, onName }, init ?? undefined)
    const text = init && namespaceOf(builder, id, unwrap(init))
    if (text) builder.emit({ op: 'scope', text })
  }
}

/** The text in `const t = useMine('cart')`. The hooks of i18next and next-intl are known better. */
function namespaceOf(builder: Builder, pattern: Syntax, call: Syntax): string | undefined {
  const [first] = call.arguments ?? []
  if (first?.type !== 'StringLiteral' || /Translations?$/.test(call.callee.name ?? '')) return
  const names: (Syntax | null)[] = pattern.properties ?? pattern.elements ?? [pattern]
  return names.some((each) => builder.isName((each?.key ?? each)?.name)) ? first.value : undefined
}

/** For what drops the values of its children, or only tests them. */
export function visitChildren(builder: Builder, { node, scope }: Visit): void {
  for (const child of childrenOf(node)) builder.value(child, scope)
}

function visitBlock(builder: Builder, visit: Visit): void {
  visitChildren(builder, { ...visit, scope: new Scope(visit.scope) })
}

function visitLoop(builder: Builder, { node, scope: given }: Visit): void {
  // A template's loop is given the scope that its body has.
  const [outer, scope] = node.isTemplate
    ? [given.parent as Scope, given]
    : [given, new Scope(given)]
  const to = builder.cell()
  const op = node.type === 'ForInStatement' ? 'keys' : 'items'
  builder.emit({ op, from: builder.value(node.right, outer), to })
  const { left } = node
  bind(builder, left.declarations?.[0].id ?? left, to, {
    scope,
    kind: node.isTemplate ? 'let' : left.kind,
  })
  builder.value(node.body, scope)
}

export const statementVisitors: Record<string, Visitor> = {
  Program: visitChildren,
  ExpressionStatement(builder, { node, scope }) {
    // A template prints what stands alone.
    unwrap(node.expression).isDiscarded = builder.isScript
    const cell = builder.value(node.expression, scope)
    // A chain that stands alone is printed, in EJS.
    if (isMember(node.expression)) builder.escape(cell)
  },
  IfStatement(builder, visit) {
    const { test, consequent, alternate } = visit.node
    const isDev = test.property?.name === 'DEV' && test.object.object?.type === 'MetaProperty'
    if (!isDev) return visitChildren(builder, visit)
    builder.value(consequent, Object.assign(new Scope(visit.scope), { isForDevelopment: true }))
    if (alternate) builder.value(alternate, visit.scope)
  },
  WhileStatement: visitChildren,
  DoWhileStatement: visitChildren,
  TryStatement: visitChildren,
  SwitchCase: visitChildren,
  BlockStatement: visitBlock,
  StaticBlock: visitBlock,
  TSModuleBlock: visitBlock,
  SwitchStatement: visitBlock,
  ForStatement: visitBlock,
  ForInStatement: visitLoop,
  ForOfStatement: visitLoop,
  LabeledStatement(builder, { node, scope }) {
    // Svelte's `$: name = …` declares the name.
    const name = node.label.name === '$' && node.body.expression?.left?.name
    if (name && scope === builder.top) builder.declare(name, scope, false)
    builder.value(node.body, scope)
  },
  VariableDeclaration: (builder, { node, scope }) => declareVariables(builder, node, scope),
  CatchClause(builder, { node, scope: outer }) {
    const scope = new Scope(outer)
    if (node.param) bind(builder, node.param, UNKNOWN_CELL, { scope, kind: 'let' })
    builder.value(node.body, scope)
  },
  ReturnStatement(builder, { node, scope }) {
    if (!node.argument) return
    const cell = builder.value(node.argument, scope, scope.owner?.returns)
    if (!scope.owner) builder.escape(cell)
  },
  TSModuleDeclaration(builder, { node, scope }) {
    builder.copy(UNKNOWN_CELL, builder.declare(nameOf(node.id), scope, true, false).cell)
    if (node.body) builder.value(node.body, scope)
  },
  TSEnumDeclaration(builder, { node, scope }) {
    const to = builder.declare(node.id.name, scope, true).cell
    builder.emit({ op: 'object', to })
    for (const { id, initializer } of node.members as Syntax[]) {
      const from = initializer ? builder.value(initializer, scope) : ANY_TEXT_CELL
      builder.emit({ op: 'write', from, to, key: nameOf(id) })
      // A numbered member also maps its number back to its name.
      if (initializer?.type === 'StringLiteral') continue
      builder.emit({ op: 'write', from: builder.text(nameOf(id)), to, key: ANY_TEXT_CELL })
    }
  },
}
