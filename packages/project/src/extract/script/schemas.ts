// A schema is built on import, so its messages must wait until it validates.
import type { Syntax } from '@t18n/build/scanner/syntax.js'
import type { ScriptContext } from './context.js'
import { indented } from './layout.js'
import {
  above,
  callAround,
  child,
  isCall,
  isPure,
  isVariable,
  keyName,
  lastName,
  mentionsOf,
  namesIn,
  outer,
  type Path,
} from './path.js'
import { validatorOf } from './roles/validation.js'
import { parsedOf, runnerOf } from './timing.js'

/** Edits the code around a text, so that it runs later. */
export interface Deferral {
  node: Syntax
  write(): void
}

/** Yup, Valibot and Zod 4 take a function for a message, and call it as they validate. */
export function callbackFor(path: Path, script: ScriptContext): Deferral | undefined {
  const { source } = script
  const { parent } = outer(path)
  const isOption = parent?.node.type === 'ObjectProperty'
  const call = callAround(isOption ? (parent.parent as Path) : path)
  const library = call && validatorOf(call)
  if (!library || !isPure(path)) return undefined
  const { node } = path
  const wrap =
    (before: string, after = '') =>
    () => {
      source.code.overwrite(
        node.start,
        node.end,
        before + source.code.slice(node.start, node.end) + after,
      )
    }
  if (library === 'yup' || library === 'valibot')
    return isOption ? undefined : { node, write: wrap('() => ') }
  if (library !== 'zod' || source.app.majorOf('zod', source.path) < 4) return undefined
  if (!isOption) return { node, write: wrap('{ error: () => ', ' }') }
  const { key } = parent.node
  if (!/^(?:message|error)$/.test(key.name)) return undefined
  function write(): void {
    source.code.overwrite(key.start, key.end, 'error')
    wrap('() => ')()
  }
  return { node, write }
}

/** Whether a use of a schema would work as well on `z.lazy`, which has no `shape` or `extend`. */
export function onlyValidates(use: Path): boolean {
  if (/^(?:id|local|imported|exported|exprName)$/.test(use.key) || !isVariable(use)) return true
  const call = callAround(use)
  if (call) return lastName(call.node.callee) === 'zodResolver'
  const isParse =
    use.key === 'object' &&
    /^(?:safeP|p)arse(?:Async)?$/.test(keyName((use.parent as Path).node) ?? '')
  return isParse && !!runnerOf(use)
}

/** Whether a schema is the same each time that it is built, and is no result of a validation. */
export function isRepeatable({ start, end }: Syntax, { source }: ScriptContext): boolean {
  return !/\b(?:Date|await|random|(?:safeP|p)arse)\b/.test(source.text.slice(start, end))
}

/** Zod 3 takes no function for a message, but `z.lazy` builds a whole schema at each use. */
export function lazySchemaFor(path: Path, script: ScriptContext): Deferral | undefined {
  const { source, style } = script
  const declarator = above(path, ({ node }) => node.type === 'VariableDeclarator')
  const name = declarator?.node.id.name
  if (!declarator || !name || declarator.node.id.typeAnnotation || runnerOf(path)) return undefined
  const schema = child(declarator, 'init')
  const { node } = schema
  const [library, ...methods] = namesIn(node)
  if (!isCall(node) || validatorOf(schema) !== 'zod' || !methods.length) return undefined
  if (!isRepeatable(node, script)) return undefined
  const module = parsedOf(script)
  const users = [{ module, name }, ...source.app.usersOf(name, module)]
  const isTypeOf = ({ node: own }: Path, text: string) => text.endsWith('typeof ', own.start)
  const isPlain = users.every((each) =>
    mentionsOf(each.name, each.module.root, each.module.text).every(
      (use) => isTypeOf(use, each.module.text) || onlyValidates(use),
    ),
  )
  function write(): void {
    const outside = script.indentAt(node.start)
    const code = indented(source.code.slice(node.start, node.end), style.indent, schema)
    const body = code.includes('\n')
      ? `\n${outside}${style.indent}${code},\n${outside}`
      : ` ${code}`
    source.code.overwrite(node.start, node.end, `${library}.lazy(() =>${body})`)
  }
  // A component's template may use it too.
  const isAllSeen = !script.block.isSetup && source.app.hasOnlyScriptUsers(name, source.path)
  return isPlain && isAllSeen ? { node, write } : undefined
}
