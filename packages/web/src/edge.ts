// A server on a host that may have none of Node's modules. Nothing here may import one.
import type { Catalog, Loader } from '@t18n/core/runtime.js'
import { keepFlowsIn } from '@t18n/core/server/flow.js'
import { EdgeCatalog, refuseUncompiled } from './catalog/edge-catalog.js'
import { createHandler, type HandlerOptions, type I18nHandler } from './fetch/handler.js'
import { serverOf } from './shared.js'

export * from './sitemap.js'
export type * from './types.js'

/** Vercel's edge has it as a global. Elsewhere, the host may hand out Node's module on request. */
function hostStorage(): Parameters<typeof keepFlowsIn>[0] {
  const { AsyncLocalStorage } = globalThis as Partial<typeof import('node:async_hooks')>
  return (
    AsyncLocalStorage ??
    globalThis.process?.getBuiltinModule?.('node:async_hooks')?.AsyncLocalStorage
  )
}

/**
 * Gives each request its own locale, as that of `t18n/web` does, from a compiled catalog.
 *
 *     import loader from './compiled/index.js'
 *
 *     const withLocale = i18nHandler(loader)
 *     withLocale(request, ({ t }) => new Response(t.hello()))
 *
 * @param places The loader that `t18n compile` writes, an array of loaders, or a `Catalog`.
 */
export function i18nHandler(
  places: Loader | readonly Loader[] | Catalog,
  options: HandlerOptions = {},
): I18nHandler {
  if (!places) refuseUncompiled('needs a compiled catalog')
  keepFlowsIn(hostStorage())
  return createHandler(serverOf(EdgeCatalog, places, options))
}
