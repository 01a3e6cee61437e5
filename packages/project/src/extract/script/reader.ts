// The reader of JavaScript, TypeScript and JSX files.
import { extensionOf } from '@t18n/build/scanner/module.js'
import type { Factory } from '../app/factories.js'
import { LOADER, type Side } from '../app/sides.js'
import type { Reader } from '../reader.js'
import { type Access, AT_IMPORT, ambientWay } from './access.js'
import { serverAccess } from './next/server.js'
import { factoryWay, followFactory } from './next/shared-schemas.js'
import { above, givenName, isFunction, type Path } from './path.js'
import { componentAround } from './react/components.js'
import { ABOVE_PROVIDER, hookHost, hookWay } from './react/hook.js'
import { ownT } from './react/in-scope.js'
import { moveWay } from './react/move.js'
import { Script } from './script.js'

const SHARED =
  "Both Server and Client Components may use this file, and each gets t in its own way. Add 'use client', or pass the text in."
const NO_READER = 'This code runs where there is no reader to take the language from. Pass it a t.'
const IN_CLASS =
  'A class cannot reach t while Next renders it on the server. Pass the text as a prop.'

const REASONS: Partial<Record<Side, string>> = {
  'next-shared': SHARED,
  none: NO_READER,
  unreached:
    "No page in the given code imports this file, so it may run on either side. Add 'use client', or widen src.",
}

const clientAccess: Access = (site, script) => {
  const { path, isDeferred, inGetter } = site
  const { side, app } = script.source
  if (!isDeferred) {
    return (
      (side !== 'server' && moveWay(path, script, (each) => hookHost(each, script))) || AT_IMPORT
    )
  }
  const component = inGetter || side === 'server' ? undefined : componentAround(path, script)
  if (component && !component.node.async) return hookWay(site, component, script)
  const own = inGetter ? undefined : ownT(path)
  if (own) return { use: () => own }
  const around = above(path, ({ node }) => /^Class(?:Declaration|Expression)$/.test(node.type))
  if (around && side === 'next-client') return IN_CLASS
  if (around?.node.superClass && app.isOutsideProvider(around.node.id?.name, script.source.path))
    return ABOVE_PROVIDER
  return {
    ...ambientWay(site, script),
    owner: around?.node.superClass ? around.node.id?.name : undefined,
  }
}

const access: Access = (site, script) => {
  const { side } = script.source
  if (side === 'next-server') return serverAccess(site, script)
  const isLoader = (each: Path) => isFunction(each.node) && LOADER.test(givenName(each) ?? '')
  const reason = above(site.path, isLoader) ? NO_READER : REASONS[side]
  if (!reason) return clientAccess(site, script)
  const own = site.isDeferred && !site.inGetter ? ownT(site.path) : undefined
  if (own) return { use: () => own }
  return (reason === SHARED && !site.inGetter && factoryWay(site.path, script)) || reason
}

export const readScript: Reader = (source) => {
  const extension = extensionOf(source.path)
  const script = new Script(source, { start: 0, end: source.text.length, extension, access })
  const { factories } = source.app
  const follow = (factory: Factory) => followFactory(factory, script, access)
  // A hook is declared as the walk leaves its component, so others' schemas are followed first.
  const followed = factories.usedBy(source.path).filter(follow)
  script.read()
  const own = factories.usedBy(source.path).filter(({ file }) => file === source.path)
  followed.push(...own.filter(follow))
  script.finish()
  for (const { followers } of followed) followers.add(source.path)
}
