// A loader for webpack and Turbopack, which replaces the text of each module named t18n-generated.js.
import { basename, dirname } from 'node:path'
import { BUNDLES_MODULE, clientModule } from './client.js'
import type { LoaderContext } from './project.js'
import { serverModule } from './server.js'

/** The module's text. */
export default async function generate(this: LoaderContext): Promise<string> {
  const folder = basename(dirname(this.resourcePath))
  if (folder === 't18n-bundles') return BUNDLES_MODULE
  return folder === 'client' ? clientModule(this) : serverModule(this)
}
