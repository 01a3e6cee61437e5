// The ambient `t`, which serves wherever a framework has no way of its own.
import type { Setup } from '../reader.js'
import type { Access, ScriptContext, Site, Way } from './context.js'
import { above, isFunction } from './path.js'
import { bindingOf } from './scope.js'

export type { Access, Site, Way }

export const AT_IMPORT =
  'It is read while the module loads, before there is a language. Move it into a function.'

/** The name of the ambient `t` where another `t` is in the way. */
const ALIAS = 'ambientT'

const SERVER_SETUP: Setup = {
  done: /\bsetI18n\(/,
  step: "For server code that may run outside a request, such as a job, call setI18n(new I18n('en', './i18n')) of 't18n' at start.",
}

/** @param isHidden Whether a `t` that is yet to be declared will hide the module's. */
export function ambientWay({ path }: Site, script: ScriptContext, isHidden = false): Way {
  const { source } = script
  const isServer = source.side === 'server'
  const from = isServer ? 't18n' : 't18n/client'
  return {
    use() {
      if (isServer) source.needs(SERVER_SETUP)
      const binding = bindingOf('t', path)
      const isLocal =
        !!binding && (isFunction(binding.node) || !!above(binding, ({ node }) => isFunction(node)))
      const isBlocked =
        isHidden ||
        isLocal ||
        (!!binding && binding.parent?.parent?.node.type !== 'ImportDeclaration')
      return script.addImport('t', from, { alias: ALIAS, needsAlias: isBlocked })
    },
  }
}

export const ambientAccess: Access = (site, script) =>
  site.isDeferred ? ambientWay(site, script) : AT_IMPORT
