// A server on a host that has Node's modules. edge.ts is the same for one that has none.
import { AsyncLocalStorage } from 'node:async_hooks'
import type { Catalog as CatalogType, Places } from '@t18n/core'
import { invalidOption } from '@t18n/core/catalog/options.js'
import { keepFlowsIn } from '@t18n/core/server/flow.js'
import { Catalog } from '@t18n/files/catalog.js'
import type { ServerOptions } from './options/types.js'
import { type Server, serverOf } from './shared.js'

export type { Server }

/** @param caller The public function's name, for errors. */
export function createServer(
  caller: string,
  places: Places | CatalogType,
  options: ServerOptions<never[]>,
): Server {
  if (!places) invalidOption(`${caller} takes a folder, a loader or a Catalog, like './i18n'.`)
  keepFlowsIn(AsyncLocalStorage)
  return serverOf(Catalog, places, options)
}
