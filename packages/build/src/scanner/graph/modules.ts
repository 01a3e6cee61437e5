import { nameOf, type Syntax, unwrap } from '../syntax.js'
import type { Builder, Visit, Visitor } from './builder.js'
import { declareVariables } from './statements.js'
import { type Cell, EXPORTS_CELL, UNKNOWN_CELL } from './steps.js'

function importModule(builder: Builder, source: string, to = builder.cell()): Cell {
  builder.emit({ op: 'import', source, to })
  return to
}

function importName(builder: Builder, from: Cell, key: string | undefined, to: Cell): void {
  if (key === undefined) builder.copy(from, to)
  else builder.emit({ op: 'read', from, to, key, isHolder: true })
}

/** `import(path)`, `require(path)` and `import.meta.glob(pattern)`. */
export function importDynamically(builder: Builder, path: Syntax, to: Cell, isGlob = false): void {
  const node = unwrap(path)
  const text: string = node.quasis?.[0].value.cooked ?? node.value ?? ''
  const isWhole = node.type === 'StringLiteral' || node.expressions?.length === 0
  if (isWhole && !isGlob) return void importModule(builder, text, to)
  builder.emit({ op: 'glob', prefix: String(text).split(/[*?{[(!]/, 1)[0] as string })
  builder.copy(UNKNOWN_CELL, to)
}

function exportAs(builder: Builder, { scope }: Visit, key: string, from: Cell): void {
  // The exports of a TypeScript namespace are not the module's.
  const isOwn = scope === builder.top
  builder.hasExports ||= isOwn
  builder.emit({ op: 'write', from, key, to: isOwn ? EXPORTS_CELL : UNKNOWN_CELL })
}

function exportDeclaration(builder: Builder, visit: Visit, declaration: Syntax): void {
  const { scope } = visit
  if (declaration.declare) return
  if (declaration.type !== 'VariableDeclaration') {
    builder.value(declaration, scope)
    const name = declaration.id?.name
    if (name) exportAs(builder, visit, name, builder.load(name, scope))
    return
  }
  declareVariables(builder, declaration, scope, (name, cell) => {
    exportAs(builder, visit, name, cell)
    // In Svelte, `export let` declares a prop.
    const isProp = builder.extension === 'svelte' && declaration.kind !== 'const'
    if (isProp) builder.emit({ op: 'read', from: UNKNOWN_CELL, key: name, to: cell })
  })
}

export const moduleVisitors: Record<string, Visitor> = {
  ImportDeclaration(builder, { node, scope }) {
    if (node.importKind === 'type') return
    const module = importModule(builder, node.source.value)
    for (const { type, local, imported, importKind } of node.specifiers as Syntax[]) {
      if (importKind === 'type') continue
      const isWhole = type === 'ImportNamespaceSpecifier'
      const { cell } = builder.declare(local.name, scope, true, isWhole ? 'nothing' : 'certain')
      importName(
        builder,
        module,
        isWhole ? undefined : imported ? nameOf(imported) : 'default',
        cell,
      )
    }
  },
  TSImportEqualsDeclaration(builder, { node, scope }) {
    const { cell } = builder.declare(node.id.name, scope, true)
    const path = node.moduleReference.expression
    if (path) importModule(builder, path.value, cell)
    else builder.copy(UNKNOWN_CELL, cell)
  },
  ExportNamedDeclaration(builder, visit) {
    const { node, scope } = visit
    if (node.exportKind === 'type') return
    if (node.declaration) exportDeclaration(builder, visit, node.declaration)
    const module = node.source && importModule(builder, node.source.value)
    for (const { local, exported, exportKind } of node.specifiers as Syntax[]) {
      if (exportKind === 'type') continue
      builder.later(exported, () => {
        const cell = builder.cell()
        if (node.source) importName(builder, module, local && nameOf(local), cell)
        else builder.load(local.name, scope, cell)
        if (!node.source && builder.extension === 'svelte')
          builder.store(local.name, scope, UNKNOWN_CELL)
        exportAs(builder, visit, nameOf(exported), cell)
      })
    }
  },
  ExportDefaultDeclaration(builder, visit) {
    exportAs(builder, visit, 'default', builder.value(visit.node.declaration, visit.scope))
  },
  ExportAllDeclaration(builder, { node }) {
    builder.hasExports = true
    const from = importModule(builder, node.source.value)
    builder.emit({ op: 'spread', from, to: EXPORTS_CELL, skipsDefault: true })
  },
}
