// `export const metadata` is read on import, so it becomes `generateMetadata`.
import type { Syntax } from '@t18n/build/scanner/syntax.js'
import type { Way } from '../access.js'
import type { ScriptContext } from '../context.js'
import { indented } from '../layout.js'
import { above, isVariable, mentionsOf, type Path } from '../path.js'

const converted = new WeakSet<Syntax>()

export function metadataWay(place: Path, script: ScriptContext): Way | undefined {
  const { source, root } = script
  const statement = above(place, ({ node }) => node.type === 'ExportNamedDeclaration')
  const [declarator, ...others]: Syntax[] = statement?.node.declaration.declarations ?? []
  if (!statement || declarator?.id.name !== 'metadata' || others.length) return undefined
  const isUsed = mentionsOf('metadata', root, source.text).filter(isVariable).length > 1
  if (isUsed || !/(?:page|layout|not-found)\.\w+$/.test(source.path)) return undefined
  if (source.app.textsAround(source.path, 'metadata').length > 1) return undefined
  const name = mentionsOf('t', statement, source.text).some(isVariable)
    ? script.freeName('translate')
    : 't'
  return {
    use() {
      if (!converted.has(statement.node))
        script.after(statement.node, () => convert(statement, name, script))
      converted.add(statement.node)
      return name
    },
  }
}

function convert(statement: Path, name: string, script: ScriptContext): void {
  const { source, style } = script
  const { declaration } = statement.node
  const [{ id, init, end }] = declaration.declarations
  const annotation = id.typeAnnotation?.typeAnnotation
  const type = annotation ? `: Promise<${source.text.slice(annotation.start, annotation.end)}>` : ''
  const value = source.code.slice(init.extra?.parenStart ?? init.start, end)
  const lines = [
    `const { ${name === 't' ? name : `t: ${name}`} } = await ${script.addImport('getI18n', 't18n/next')}()`,
    `return ${indented(value, style.indent, statement)}`,
  ]
  const body = lines.map((line) => `\n${style.indent}${line}${style.semicolon}`).join('')
  source.code.overwrite(
    declaration.start,
    declaration.end,
    `async function generateMetadata()${type} {${body}\n}`,
  )
}
