/// <reference path="../client.d.ts" preserve="true" />
import type { Places } from '@t18n/core'
import { type PluginOptions, toOptions } from './options.js'
import { createPlugin } from './plugin.js'

export type { PluginOptions }

/** A plugin for Vite 6 or later. The type names nothing of Vite's, so it fits every version. */
export interface VitePlugin {
  name: string
}

/** Compiles the translations for the browser: `import { load } from 'virtual:t18n/client'`. */
export function t18n(options?: PluginOptions): VitePlugin
export function t18n(dir: Places, options?: Omit<PluginOptions, 'dir'>): VitePlugin
export function t18n(first?: Places | PluginOptions, second?: PluginOptions): VitePlugin {
  return createPlugin(toOptions(first, second))
}

export default t18n
