// `await getI18n()`, in Server Components, metadata, actions and route handlers.
import type { Syntax } from '@t18n/build/scanner/syntax.js'
import { type Access, AT_IMPORT, type Way } from '../access.js'
import type { ScriptContext } from '../context.js'
import {
  above,
  child,
  contains,
  givenName,
  hasDirective,
  isFunction,
  outer,
  type Path,
} from '../path.js'
import {
  componentAround,
  componentName,
  isCalledDirectly,
  isHookCall,
} from '../react/components.js'
import { Host } from '../react/host.js'
import { ownT } from '../react/in-scope.js'
import { moveWay } from '../react/move.js'
import { isWithin } from '../scope.js'
import { metadataWay } from './metadata.js'

const NO_REQUEST =
  'On the server, t comes from await getI18n(), which this function cannot call safely. Pass it a t.'
const CALLED_BY_NEXT = /^(?:generateMetadata|GET|POST|PUT|PATCH|DELETE)$/

const madeAsync = new WeakSet<Syntax>()

const isExported = (path: Path): boolean =>
  !!above(path, ({ node }) => node.type.startsWith('Export')) &&
  !above(path, ({ node }) => isFunction(node))

/** An action is called on its own, and cannot take a `t` along from the component around it. */
function entryAround(place: Path, { program }: ScriptContext): Path | undefined {
  return above(place, (path) => {
    const { node } = path
    if (!isFunction(node) || !node.async) return false
    if (hasDirective(node.body, 'use server')) return true
    return (
      isExported(path) &&
      (hasDirective(program, 'use server') || CALLED_BY_NEXT.test(givenName(path) ?? ''))
    )
  })
}

function canAwait(path: Path, script: ScriptContext): boolean {
  const { node } = path
  if (node.async) return true
  const name = componentName(path) as string
  const { parent, key } = outer(path)
  const isTyped = node.returnType || parent?.node.id?.typeAnnotation
  return (
    !isTyped &&
    key !== 'arguments' &&
    !/^use/.test(name) &&
    !contains(path, isHookCall) &&
    !isCalledDirectly(name, script)
  )
}

function hostOf(path: Path, script: ScriptContext): Host | undefined {
  if (!canAwait(path, script)) return undefined
  return Host.of(path, script, () => {
    if (!path.node.async && !madeAsync.has(path.node))
      script.source.code.appendLeft(path.node.start, 'async ')
    madeAsync.add(path.node)
    return `await ${script.addImport('getI18n', 't18n/next')}()`
  })
}

export const serverAccess: Access = ({ path, isDeferred, inGetter }, script): Way | string => {
  // What is cached, or runs at the edge, may not ask for the request.
  const isApart = /['"]use cache|runtime = ['"]edge/.test(script.source.text)
  if (inGetter || isApart) return NO_REQUEST
  if (!isDeferred) {
    return (
      metadataWay(path, script) ??
      moveWay(path, script, (each) => hostOf(each, script)) ??
      AT_IMPORT
    )
  }
  const around = entryAround(path, script) ?? componentAround(path, script)
  const owner =
    around && /^[A-Z][a-z]/.test(componentName(around) ?? '') ? componentName(around) : undefined
  const own = ownT(path, around)
  if (own) return { owner, use: () => own }
  const host = around && isWithin(path, child(around, 'body')) ? hostOf(around, script) : undefined
  return host ? { owner, use: () => host.nameAt(path) } : NO_REQUEST
}
