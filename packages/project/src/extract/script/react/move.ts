// A constant of the module that one component alone uses can move into it, where there is a `t`.
import type { Syntax } from '@t18n/build/scanner/syntax.js'
import { lineStart } from '@t18n/files/formats/editing/splice.js'
import type { Way } from '../access.js'
import type { ScriptContext } from '../context.js'
import { indented } from '../layout.js'
import {
  above,
  child,
  contains,
  isCall,
  isPure,
  isVariable,
  lastName,
  mentionsOf,
  outer,
  type Path,
  runsInside,
} from '../path.js'
import { bindingOf, isWithin } from '../scope.js'
import { componentAround, componentName } from './components.js'
import type { Host } from './host.js'

const moved = new WeakSet<Syntax>()

/** In the browser it is then made at each render, which nothing may notice. */
function isOnlyRendered(use: Path, value: Syntax): boolean {
  if (above(use, ({ node }) => isCall(node) && /^use[A-Z]/.test(lastName(node.callee))))
    return false
  return /Literal$/.test(value.type) || outer(use).key === 'object'
}

/** @param hostOf Undefined for a component that can have no `t`. */
export function moveWay(
  place: Path,
  script: ScriptContext,
  hostOf: (component: Path) => Host | undefined,
): Way | undefined {
  const { source, root } = script
  const statement = above(place, ({ parent }) => parent?.node === root.node)
  const [declarator, ...others]: Syntax[] =
    statement?.node.kind === 'const' ? statement.node.declarations : []
  if (!statement || !declarator?.id.name || others.length || !isPure(statement)) return undefined
  const uses = mentionsOf(declarator.id.name, root, source.text).filter(
    (each) => isVariable(each) && each.node !== declarator.id,
  )
  const component = uses[0] && componentAround(uses[0], script)
  if (!component || runsInside(component) || source.text.includes(`typeof ${declarator.id.name}`))
    return undefined
  const body = child(component, 'body')
  const fits = (use: Path) =>
    isWithin(use, body) &&
    bindingOf(use.node.name, use)?.node === declarator.id &&
    !/\.(?:push|pop|shift|unshift|splice|sort|reverse)$/.test(
      source.text.slice(use.node.end, use.parent?.node.end),
    ) &&
    (source.side === 'next-server' || isOnlyRendered(use, declarator.init))
  const isHidden = ({ type, name }: Syntax) =>
    type.endsWith('Identifier') &&
    bindingOf(name, body)?.node !== bindingOf(name, root)?.node &&
    new RegExp(`(?<![\\w.])${name.replaceAll('$', '\\$')}(?![\\w:=])`).test(
      source.text.slice(declarator.init.start, declarator.end),
    )
  const host = uses.every(fits) && !contains(statement, isHidden) ? hostOf(component) : undefined
  if (!host) return undefined
  return {
    owner: componentName(component),
    use() {
      if (!moved.has(statement.node)) host.receive(() => cut(statement, script))
      moved.add(statement.node)
      return host.nameAt(body)
    },
  }
}

/** Takes a statement out, with the comments above it and the blank line below. */
function cut(statement: Path, { source, style }: ScriptContext): string {
  const { text, code } = source
  let start = statement.node.start
  while (
    start > 0 &&
    text[start - 1] === '\n' &&
    text.startsWith('//', lineStart(text, start - 1))
  ) {
    start = lineStart(text, start - 1)
  }
  const { end } = statement.node
  const own = code.slice(start, end)
  const gap = /^\n{0,2}/.exec(text.slice(end, end + 2))?.[0].length ?? 0
  code.remove(start, end + (text.endsWith('\n\n', start) ? gap : Math.min(gap, 1)))
  return indented(own, style.indent, statement)
}
