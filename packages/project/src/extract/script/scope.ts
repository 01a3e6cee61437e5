// Where a name is declared.
import type { Syntax } from '@t18n/build/scanner/syntax.js'
import { child, children, isFunction, items, type Path } from './path.js'

/** By name, the identifier that declares it. */
type Bindings = Map<string, Path>

const known = new WeakMap<Syntax, Bindings>()

function declare(path: Path, bindings: Bindings): void {
  const below = (key: string) => {
    if (Array.isArray(path.node[key])) for (const each of items(path, key)) declare(each, bindings)
    else if (path.node[key]) declare(child(path, key), bindings)
  }
  if (path.node.type === 'Identifier') bindings.set(path.node.name, path)
  else below(DECLARING[path.node.type] ?? '')
}

/** By the kind of node, the field that leads to what it declares. */
const DECLARING: Record<string, string> = {
  VariableDeclaration: 'declarations',
  VariableDeclarator: 'id',
  FunctionDeclaration: 'id',
  ClassDeclaration: 'id',
  TSEnumDeclaration: 'id',
  TSImportEqualsDeclaration: 'id',
  TSParameterProperty: 'parameter',
  ExportNamedDeclaration: 'declaration',
  ImportDeclaration: 'specifiers',
  ImportSpecifier: 'local',
  ImportDefaultSpecifier: 'local',
  ImportNamespaceSpecifier: 'local',
  ObjectPattern: 'properties',
  ObjectProperty: 'value',
  ArrayPattern: 'elements',
  AssignmentPattern: 'left',
  RestElement: 'argument',
  SwitchCase: 'consequent',
}

/** A `var` belongs to its function, however deep its block lies. */
function declareVars(path: Path, bindings: Bindings): void {
  if (path.node.kind === 'var') declare(path, bindings)
  else if (/(?:Statement|Case|Clause|Program)$/.test(path.node.type)) {
    for (const each of children(path)) declareVars(each, bindings)
  }
}

function declaringPaths(scope: Path): Path[] {
  const { node } = scope
  if (isFunction(node)) {
    const own = node.type === 'FunctionExpression' && node.id ? [child(scope, 'id')] : []
    return [...own, ...items(scope, 'params')]
  }
  if (node.type === 'CatchClause') return node.param ? [child(scope, 'param')] : []
  if (!/^(?:Program|\w*Block(?:Statement)?|For\w*Statement|SwitchStatement)$/.test(node.type))
    return []
  return children(scope).flatMap((each) => {
    const own = each.node.type === 'ExportDefaultDeclaration' ? child(each, 'declaration') : each
    return /Declaration$|Case$/.test(own.node.type) ? own : []
  })
}

function bindingsOf(scope: Path): Bindings {
  let bindings = known.get(scope.node)
  if (bindings) return bindings
  bindings = new Map()
  if (scope.node.type === 'Program') declareVars(scope, bindings)
  if (scope.parent && isFunction(scope.parent.node)) declareVars(scope, bindings)
  for (const each of declaringPaths(scope)) declare(each, bindings)
  known.set(scope.node, bindings)
  return bindings
}

/** The identifier that declares what a name means at some place. */
export function bindingOf(name: string, from: Path): Path | undefined {
  for (let scope: Path | undefined = from; scope; scope = scope.parent) {
    const binding = bindingsOf(scope).get(name)
    if (binding) return binding
  }
}

/** The module that a binding is imported or required from. */
export function sourceOf(binding: Path | undefined): string | undefined {
  for (let each = binding; each && !isFunction(each.node); each = each.parent) {
    const { type, source, init } = each.node
    if (type === 'ImportDeclaration') return source.value
    if (init?.callee?.name === 'require') return init.arguments[0]?.value
  }
}

export function isWithin({ node }: Path, around: Path): boolean {
  return around.node.start <= node.start && node.end <= around.node.end
}
