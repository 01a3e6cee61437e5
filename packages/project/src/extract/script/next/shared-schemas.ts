// A schema that a form and a server action share has no `t` of its own, so it takes its caller's.
import type { Syntax } from '@t18n/build/scanner/syntax.js'
import type { Factory } from '../../app/factories.js'
import type { Access, ScriptContext, Way } from '../context.js'
import { indented } from '../layout.js'
import { above, child, isCall, isJsx, isVariable, mentionsOf, type Path } from '../path.js'
import { validatorOf } from '../roles/validation.js'
import { isRepeatable, onlyValidates } from '../schemas.js'
import { bindingOf } from '../scope.js'
import { parsedOf } from '../timing.js'

const wrapped = new WeakSet<Syntax>()

/** For a text in `export const schema = z.object(…)`, which becomes `(t) => z.object(…)`. */
export function factoryWay(path: Path, script: ScriptContext): Way | undefined {
  const { source, style } = script
  const declarator = above(
    path,
    ({ node, parent }) =>
      node.type === 'VariableDeclarator' && parent?.parent?.node.type === 'ExportNamedDeclaration',
  )
  const { name, typeAnnotation } = declarator?.node.id ?? {}
  if (!declarator || !name || typeAnnotation || !source.app.factories.isAllowed(name)) return
  const schema = child(declarator, 'init')
  const { node } = schema
  if (!isCall(node) || !validatorOf(schema) || !isRepeatable(node, script)) return
  if (mentionsOf('t', schema, source.text).some(isVariable)) return

  function write(): void {
    const type = script.isTyped && script.addImport('Translations', 't18n/client', { isType: true })
    const code = indented(source.code.slice(node.start, node.end), style.indent, schema)
    const gap = code.includes('\n') ? `\n${script.indentAt(node.start)}${style.indent}` : ' '
    source.code.overwrite(node.start, node.end, `(t${type ? `: ${type}` : ''}) =>${gap}${code}`)
  }
  return {
    use() {
      if (!wrapped.has(node)) script.after(node, write)
      wrapped.add(node)
      source.app.factories.make(name, source.path, source.app.rootOf(source.path))
      return 't'
    },
  }
}

/** A sentence may copy the code of such an expression as it was written. */
const isInSentence = (use: Path): boolean =>
  !!above(use, ({ node }) => isJsx(node) || /^(?:Conditional|Template)/.test(node.type))

/** Whether the name means that schema throughout this file. */
function means({ name, file }: Factory, { source, root }: ScriptContext): boolean {
  if (file === source.path) return true
  const imported = bindingOf(name, root)?.parent?.node.imported
  return imported?.name === name && source.app.importsFromApp(name, source.path)
}

/**
 * Passes a `t` wherever this file uses the schema. Says whether it could. If not, the file is half
 * edited, and the search starts anew without that schema.
 */
export function followFactory(factory: Factory, script: ScriptContext, access: Access): boolean {
  const { name } = factory
  const { source, root } = script
  if (!means(factory, script) || source.text.includes('t18n-ignore')) return false
  const declaration = bindingOf(name, root)?.node
  for (const use of mentionsOf(name, root, source.text)) {
    if (use.node.start === declaration?.start || use.key === 'exprName') continue
    const isPlain = isVariable(use) && !/^(?:id|local|imported|exported)$/.test(use.key)
    if (!isPlain || bindingOf(name, use)?.node !== declaration) return false
    if (!onlyValidates(use) || isInSentence(use)) return false
    const isDeferred = !source.app.timing.runsOnImport(use, parsedOf(script))
    const way = isDeferred && access({ path: use, isDeferred, inGetter: false }, script)
    if (typeof way !== 'object') return false
    source.code.appendLeft(use.node.end, `(${way.use()})`)
  }
  // The syntax tree is not walked within types.
  for (const match of source.text.matchAll(/\btypeof ([\w$]+)(\.?)/g)) {
    if (match[1] !== name) continue
    if (match[2]) return false
    source.code.appendLeft(match.index, 'ReturnType<')
    source.code.appendLeft(match.index + match[0].length, '>')
  }
  return true
}
