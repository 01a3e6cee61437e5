import type { Plugin, UserConfig } from 'vite'
import { type StandIn, type TestOptions, writeStandIns } from './modules.js'

/** Left to Node, our modules would not see the stand-ins or a test's mocks, nor find `next/link`. */
const OUR_MODULES = /\/t18n\/entries\/(?!lazy\/|vendor\/)/

/** A plugin that gives Vitest the application's translations and routes. */
export function t18n({ dir }: TestOptions = {}): Plugin {
  let standIns: StandIn[] = []
  return {
    name: 't18n-next',
    enforce: 'pre',
    config: () => ({ test: { server: { deps: { inline: [OUR_MODULES] } } } }) as UserConfig,
    async configResolved({ root, server }) {
      standIns = await writeStandIns(dir ?? root, server.watch !== null)
    },
    resolveId: (source) => standIns.find(({ specifier }) => specifier.test(source))?.file,
  }
}
