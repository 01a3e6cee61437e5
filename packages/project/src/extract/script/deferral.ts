// A text that would be read on import is put off: into a getter, or into a validator's callback.
import type { Syntax } from '@t18n/build/scanner/syntax.js'
import type { Way } from './access.js'
import type { ScriptContext, Walk } from './context.js'
import { indented, startsLine } from './layout.js'
import { above, child, isPure, keyName, type Path } from './path.js'
import { callbackFor, type Deferral, lazySchemaFor } from './schemas.js'
import { parsedOf, runnerOf, tableAround } from './timing.js'

const COLON = /[\s\])]*:\s*(?![\s/])/y

const deferred = new WeakSet<Syntax>()

/** How the text at some place gets its `t`, or why it cannot. */
export function wayTo(path: Path, { script, access, isTemplate }: Walk): Way | string {
  const { source, block } = script
  const runsNow = block.isSetup
    ? !runnerOf(path)
    : source.app.timing.runsOnImport(path, parsedOf(script))
  if (isTemplate || !runsNow) return access({ path, isDeferred: true, inGetter: false }, script)

  const deferral =
    getterFor(path, script) ?? callbackFor(path, script) ?? lazySchemaFor(path, script)
  const way = deferral && access({ path, isDeferred: true, inGetter: true }, script)
  if (!deferral || typeof way !== 'object')
    return access({ path, isDeferred: false, inGetter: false }, script)
  return {
    ...way,
    use() {
      if (!deferred.has(deferral.node)) script.after(deferral.node, deferral.write)
      deferred.add(deferral.node)
      return way.use()
    },
  }
}

function getterFor(path: Path, script: ScriptContext): Deferral | undefined {
  const { source, style, block } = script
  const property = above(path, ({ node }) =>
    /^(?:ObjectProperty|VariableDeclarator)$|Function|Method/.test(node.type),
  )
  const table = property?.node.type === 'ObjectProperty' ? tableAround(property) : undefined
  if (!property || !table || runnerOf(property) || !isPure(child(property, 'value')))
    return undefined
  const { node } = property
  const name = table.node.id ? table.node.id.name : 'default'
  const key = keyName(node) ?? ''
  COLON.lastIndex = node.key.end
  // A store's first state is copied or frozen, and a getter cannot be assigned to.
  if (
    !name ||
    /state/i.test(name) ||
    !COLON.test(source.text) ||
    source.app.isAssigned(key, name, source.path)
  )
    return undefined
  if (!block.isSetup && source.app.timing.isReadOnImport(name, key, parsedOf(script)))
    return undefined

  const valueStart = COLON.lastIndex
  const head = `get ${source.text.slice(node.start, source.text.lastIndexOf(':', valueStart - 1)).trim()}() {`
  function write(): void {
    const value = source.code.slice(valueStart, node.end)
    const indent = script.indentAt(node.start)
    const getter = startsLine(source.text, node.start)
      ? `${head}\n${indent}${style.indent}return ${indented(value, style.indent, property as Path)}${style.semicolon}\n${indent}}`
      : `${head} return ${value}${style.semicolon} }`
    source.code.overwrite(node.start, node.end, getter)
  }
  return { node, write }
}
