import type { Reader } from './reader.js'

const script = async () => (await import('./script/reader.js')).readScript

/** By extension. Each is loaded when a file of its kind comes up. */
export const readers = new Map<string, () => Promise<Reader>>([
  ...['js', 'jsx', 'mjs', 'cjs', 'ts', 'tsx', 'mts', 'cts'].map((name) => [name, script] as const),
  ['vue', async () => (await import('./vue/reader.js')).readVue],
  ['svelte', async () => (await import('./svelte/reader.js')).readSvelte],
])
