import type { Reader } from './reader.js'

/** By extension. Each is loaded when a file of its kind comes up. */
export const readers = new Map<string, () => Promise<Reader>>()
