export type { Shape } from '../entries/entry.js'
