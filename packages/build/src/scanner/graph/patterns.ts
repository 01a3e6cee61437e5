import { isHolder, isMember, nameOf, type Syntax, unwrap } from '../syntax.js'
import type { Builder } from './builder.js'
import type { Scope } from './scope.js'
import { type Cell, UNKNOWN_CELL } from './steps.js'

export interface Target {
  scope: Scope
  /** How the names are declared. With none, they are assigned to. */
  kind?: string
  /** Told of each name that is declared. */
  onName?: (name: string, cell: Cell) => void
}

/** The key of a member or a property: its name, or the cell of the expression in brackets. */
export function keyOf(builder: Builder, node: Syntax, scope: Scope): string | Cell {
  const key: Syntax = node.property ?? node.key
  const isWritten = !node.computed || key.type === 'StringLiteral'
  return isWritten ? nameOf(key) : builder.value(key, scope)
}

/**
 * Gives a value to a name, a member or a destructuring pattern.
 *
 * @param source The expression that the value comes from.
 */
export function bind(
  builder: Builder,
  pattern: Syntax,
  from: Cell,
  target: Target,
  source?: Syntax,
): void {
  const node = unwrap(pattern)
  const { scope } = target
  builder.later(node, () => {
    if (node.type === 'Identifier') bindName(builder, node.name, from, target)
    else if (isMember(node)) {
      const key = keyOf(builder, node, scope)
      const to = builder.value(node.object, scope)
      builder.emit({ op: 'write', from, to, key, isForDevelopment: scope.isForDevelopment })
    } else if (node.type === 'AssignmentPattern') {
      const either = builder.value(node.right, scope)
      builder.copy(from, either)
      bind(builder, node.left, either, target)
    } else if (node.type === 'TSParameterProperty') {
      const { name } = node.parameter.left ?? node.parameter
      builder.emit({ op: 'write', from: builder.load(name, scope), to: UNKNOWN_CELL, key: name })
      bind(builder, node.parameter, from, target)
    } else if (node.type === 'ArrayPattern') bindItems(builder, node, from, target)
    else if (node.type === 'ObjectPattern') bindProperties(builder, node, from, target, source)
    else builder.escape(from)
  })
}

function bindName(builder: Builder, name: string, from: Cell, target: Target): void {
  const { scope, kind } = target
  if (!kind) return void builder.store(name, scope, from)
  const isConstant = kind === 'const'
  const { cell } = builder.declare(name, kind === 'var' ? scope.home : scope, isConstant)
  builder.emit({ op: 'copy', from, to: cell, isLoose: !isConstant })
  target.onName?.(name, cell)
}

function bindItems(builder: Builder, pattern: Syntax, from: Cell, target: Target): void {
  for (const [index, element] of (pattern.elements as (Syntax | null)[]).entries()) {
    if (element?.type === 'RestElement') {
      builder.escape(from)
      bind(builder, element.argument, UNKNOWN_CELL, target)
    } else if (element) {
      const to = builder.cell()
      builder.emit({ op: 'items', from, to, index })
      bind(builder, element, to, target)
    }
  }
}

function bindProperties(
  builder: Builder,
  pattern: Syntax,
  from: Cell,
  target: Target,
  source?: Syntax,
): void {
  for (const property of pattern.properties as Syntax[]) {
    builder.later(property, () => {
      const to = builder.cell()
      if (property.type === 'RestElement') {
        const rest = builder.cell()
        builder.emit({ op: 'object', to: rest })
        builder.emit({ op: 'spread', from, to: rest })
        // The rest of `t` has the keys of `t`.
        builder.copy(from, to)
        builder.copy(rest, to)
      } else {
        const key = keyOf(builder, property, target.scope)
        const spelling = source && isHolder(source) ? 'holder' : undefined
        const [keyAt, patternEnd] = [builder.startOf(property.key), builder.inFile(property.end)]
        builder.emit({ op: 'read', from, to, key, spelling, keyAt, patternEnd })
      }
      bind(builder, property.value ?? property.argument, to, target)
    })
  }
}
