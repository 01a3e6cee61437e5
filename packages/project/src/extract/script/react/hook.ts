// `useI18n()`, within the rules of hooks.
import type { Syntax } from '@t18n/build/scanner/syntax.js'
import { ambientWay, type Site, type Way } from '../access.js'
import type { ScriptContext } from '../context.js'
import { callAround, child, contains, isFunction, isJsx, lastName, type Path } from '../path.js'
import { isWithin } from '../scope.js'
import { componentName } from './components.js'
import { Host } from './host.js'
import { ownT } from './in-scope.js'

export const ABOVE_PROVIDER =
  'This component may render outside the I18nProvider. Put the provider around it.'

const WITH_DEPENDENCIES = /^use(?:(?:Layout|Insertion)?Effect|Callback|Memo|ImperativeHandle)$/

/** The calls around a place that keep their callback until a dependency changes. */
function memosAround(place: Path, host: Path): Path[] {
  const calls: Path[] = []
  for (let each: Path | undefined = place; each && each.node !== host.node; each = each.parent) {
    const call = isFunction(each.node) ? callAround(each) : undefined
    const keeps =
      call &&
      WITH_DEPENDENCIES.test(lastName(call.node.callee)) &&
      call.node.arguments.at(-1) !== each.node
    if (keeps) calls.push(call)
  }
  return calls
}

/** Whether its result is rendered, and so must be made anew in another language. */
function isRendered(call: Path): boolean {
  const hook = lastName(call.node.callee)
  const hasList = call.node.arguments.at(-1).type === 'ArrayExpression'
  return hasList && (hook === 'useMemo' || (hook === 'useCallback' && contains(call, isJsx)))
}

const listed = new WeakMap<Syntax, Set<string>>()

function addDependency({ node }: Path, name: string, { source }: ScriptContext): void {
  const list: Syntax = node.arguments.at(-1)
  const names = listed.get(list) ?? new Set((list.elements as Syntax[]).map((each) => each.name))
  if (names.has(name)) return
  source.code.appendLeft(
    list.elements.at(-1)?.end ?? list.start + 1,
    names.size ? `, ${name}` : name,
  )
  listed.set(list, names.add(name))
}

/** Undefined for a component that has no provider above it. */
export function hookHost(component: Path, script: ScriptContext): Host | undefined {
  const isProvider = ({ type, name }: Syntax) => type === 'JSXIdentifier' && name === 'I18nProvider'
  const { app, text, path } = script.source
  if (text.includes('I18nProvider') && contains(component, isProvider)) return undefined
  if (app.isOutsideProvider(componentName(component), path) || component.node.async)
    return undefined
  return Host.of(component, script, () => `${script.addImport('useI18n', 't18n/react')}()`)
}

export function hookWay(site: Site, component: Path, script: ScriptContext): Way | string {
  const { path } = site
  const owner = componentName(component)
  const host = hookHost(component, script)
  if (!host) return ABOVE_PROVIDER
  const memos = memosAround(path, component)
  // An effect that depended on `t` would run again with each language, and the ambient one is always current.
  if (!memos.every(isRendered) || !isWithin(path, child(component, 'body'))) {
    return { ...ambientWay(site, script, true), owner }
  }
  return {
    owner,
    use() {
      const name = ownT(path, component) ?? host.nameAt(path)
      for (const memo of memos) addDependency(memo, name, script)
      return name
    },
  }
}
