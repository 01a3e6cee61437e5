import { nameOf, type Syntax, unwrap } from '../syntax.js'
import type { Builder, Visit, Visitor } from './builder.js'
import { declareVariables } from './statements.js'
import { type Cell, EXPORTS_CELL, UNKNOWN_CELL } from './steps.js'

function importModule(builder: Builder, source: string, to = builder.cell()): Cell {
  builder.emit({ op: 'import', source, to })
  return to
}

/** @param key The name in the other module; undefined for the whole of it. */
function importName(
  builder: Builder,
  { from, source }: { from: Cell; source: string },
  key: string | undefined,
  local: string,
  to: Cell,
): void {
  if (key === undefined) return void builder.copy(from, to)
  builder.emit({ op: 'read', from, to, key, spelling: 'import' })
  if (!builder.isName(key) && !builder.isName(local)) return
  builder.emit({ op: 'importedT', to, source, isCertain: builder.isName(key) || key === 'default' })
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
    const source: string = node.source.value
    const module = { from: importModule(builder, source), source }
    for (const { type, local, imported, importKind } of node.specifiers as Syntax[]) {
      if (importKind === 'type') continue
      const isWhole = type === 'ImportNamespaceSpecifier'
      const { cell } = builder.declare(local.name, scope, true, false)
      importName(
        builder,
        module,
        isWhole ? undefined : imported ? nameOf(imported) : 'default',
        local.name,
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
    const source: string | undefined = node.source?.value
    const module = source && { from: importModule(builder, source), source }
    for (const { local, exported, exportKind } of node.specifiers as Syntax[]) {
      if (exportKind === 'type') continue
      builder.later(exported, () => {
        const cell = builder.cell()
        if (module) importName(builder, module, local && nameOf(local), nameOf(exported), cell)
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
