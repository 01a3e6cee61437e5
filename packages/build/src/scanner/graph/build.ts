import { childrenOf, offsetOf, parseScript, type Syntax } from '../syntax.js'
import { chainsIn } from '../templates/chains.js'
import type { Fragment, Loop } from '../templates/fragment.js'
import { splitters } from '../templates/index.js'
import { Builder, type Visit, type Visitor } from './builder.js'
import { expressionVisitors } from './expressions.js'
import { visitClass, visitFunction } from './functions.js'
import { literalVisitors } from './literals.js'
import { moduleVisitors } from './modules.js'
import { Scope } from './scope.js'
import { statementVisitors } from './statements.js'
import { ANY_TEXT_CELL, EXPORTS_CELL, type Graph, UNKNOWN_CELL } from './steps.js'

const visitors = new Map<string, Visitor>(
  Object.entries({
    ...statementVisitors,
    ...expressionVisitors,
    ...literalVisitors,
    ...moduleVisitors,
    FunctionDeclaration: visitFunction,
    FunctionExpression: visitFunction,
    ArrowFunctionExpression: visitFunction,
    ClassDeclaration: visitClass,
    ClassExpression: visitClass,
  }),
)

const TYPE_ONLY =
  /^(?:TS(?:TypeAlias|Interface|DeclareFunction)|TypeAlias|Interface|Declare|Opaque)/

/** A template's loop over things that it calls `t`. */
const BINDS_T = /\b(?:for|each)\b[\s="'(]+t\b|\bas[\s|]+t\b/

function visit(builder: Builder, each: Visit): void {
  const { node, scope, to } = each
  if (node.declare) return
  const visitor = visitors.get(node.type)
  if (visitor) return void visitor(builder, each)
  if (TYPE_ONLY.test(node.type)) return
  // `throw`, `yield`, and any syntax to come: assume the worst of it.
  for (const child of childrenOf(node)) builder.escape(builder.value(child, scope))
  builder.copy(UNKNOWN_CELL, to)
}

/** Parses a file, with its scripts and its template, into steps. */
export function buildGraph(text: string, extension: string, names: ReadonlySet<string>): Graph {
  const builder = new Builder(names, extension, visit)
  const { isScript } = builder
  builder.isGlobalCertain = isScript || !BINDS_T.test(text)
  const fragments = splitters.get(extension)?.(text) ?? []
  // A Vue template sees the variables of a script only if that has `setup`.
  const isApart = extension === 'vue' && !fragments.some(({ isSetup }) => isSetup)
  const outer = isApart ? new Scope() : builder.top
  const template = new Scope(outer)
  const failures: Graph['failures'] = []
  const searched: Fragment[] = []
  const misread: Fragment[] = []

  const loops = new Map<Loop, Scope>()
  function scopeOf(loop: Loop | undefined): Scope {
    if (!loop) return template
    if (!loops.has(loop)) loops.set(loop, new Scope(scopeOf(loop.parent)))
    return loops.get(loop) as Scope
  }

  for (const fragment of fragments) {
    const { kind, code, offset, loop } = fragment
    const parsed = kind && tryToParse(code, kind === 'script' ? extension : 'ts')
    if (!parsed || parsed instanceof Error) searched.push(fragment)
    else {
      if (loop?.head === fragment) parsed.body[0].isTemplate = true
      builder.add(parsed, kind === 'script' ? builder.top : scopeOf(loop), fragment)
    }
    if (kind === 'template' && parsed instanceof Error) misread.push(fragment)
    if (kind === 'script' && parsed instanceof Error) {
      failures.push({ at: offset + offsetOf(parsed), reason: reasonOf(parsed) })
    }
  }
  const isStart = (name: string) => names.has(name) || !!template.lookUp(name)
  for (const fragment of searched) {
    for (const { chain, offset } of chainsIn(fragment, isStart)) {
      // As the argument of a `throw`, its value escapes.
      const statement = { type: 'ThrowStatement', start: 0, argument: chain }
      builder.add(statement, scopeOf(fragment.loop), { offset, gaps: fragment.gaps })
      const variable = chain.name && template.lookUp(chain.name)
      if (variable && !variable.isConstant) builder.copy(UNKNOWN_CELL, variable.cell)
    }
  }
  // Markup that does not parse may bind or change any variable that it names.
  for (const { code } of misread) {
    for (const word of new Set(code.match(/[\w$]+/g))) {
      if (outer.lookUp(word))
        builder.copy(UNKNOWN_CELL, builder.declare(word, template, false).cell)
    }
  }
  // But for its loops a template is one scope here, so a name that it binds may be either variable.
  for (const scope of loops.values()) {
    for (const [name, { cell }] of scope.bindings) {
      if (template.bindings.has(name)) builder.load(name, template, cell)
    }
  }
  for (const [name, { cell }] of template.bindings) {
    if (names.has(name) || outer.lookUp(name)) builder.load(name, outer, cell, false)
  }
  if (!isScript || !builder.hasExports || failures.length) {
    builder.emit({ op: 'write', from: UNKNOWN_CELL, to: EXPORTS_CELL, key: ANY_TEXT_CELL })
  }
  // A component's options go to its framework.
  if (!isScript) builder.escape(EXPORTS_CELL)
  return { ...builder.finish(), failures }
}

function tryToParse(code: string, extension: string): Syntax | Error {
  try {
    return parseScript(code, extension)
  } catch (error) {
    return error as Error
  }
}

/** Babel's message, without the position in the fragment that it ends in. */
function reasonOf({ message }: Error): string {
  const end = message.lastIndexOf(' (')
  return (end < 0 ? message : message.slice(0, end)).replace(/\.$/, '')
}
