import type { Path } from '../../fluent/types.js'
import type { Helper } from '../call.js'
import { textOf } from '../interpreter.js'
import { find, keptChildOf, namesOf } from '../key.js'
import { nodeOf } from '../nodes.js'

export const $translated: Helper = (key) => key.exists

export const $locale: Helper = (key) => (key.exists ? key.locale : undefined)

export const $path: Helper = (key) => key.path

export const $keys: Helper = namesOf

export const $get: Helper = (key) => (path: Path) => nodeOf(find(key, path, keptChildOf))

/** For `toString`, by which a node that is not called prints as its text. */
export const toText: Helper = (key) => () => textOf(key, [])
