import type { PluginOptions } from '../options.js'

/** The options of the Vite plugin, whose paths here start beside `nuxt.config.ts`, and these. */
export interface NuxtOptions extends PluginOptions {
  /** Where a request's language is looked for. By default, `['query', 'cookie', 'header']`. */
  order?: readonly ('path' | 'query' | 'cookie' | 'header')[]
  /** What the query parameter and the cookie are called. By default, `'locale'`. */
  name?: string
  /** The zone of times, on the server and in the page. By default, the server's. */
  timeZone?: string
}
