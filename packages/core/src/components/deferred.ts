// The values that are functions which render, as those of Vue and the snippets of Svelte are.
import { isBag } from '../messages/arguments.js'

/** `$parts` hands back an object, where it would print a function. */
export class Deferred<Result> {
  constructor(readonly render: () => Result) {}
}

/** A message is a function too. */
const isRender = (value: unknown): value is () => unknown =>
  typeof value === 'function' && !(value as { $parts?: unknown }).$parts

const isPlain = (value: unknown): value is object =>
  isBag(value) && Object.getPrototypeOf(value) === Object.prototype

/** The deepest place of a function is in a list, under a name, in one of several arguments. */
const MAX_DEPTH = 3

/**
 * The prop `values`, with each function that renders in a `Deferred`.
 *
 * @param isNode Tells the framework's own objects, which are not searched.
 * @param absent Stands for a value that is given in another way.
 */
export function defer(
  values: unknown,
  isNode?: (value: unknown) => boolean,
  absent?: object,
): unknown {
  function convert(value: unknown, depth: number): unknown {
    if (value === absent) return undefined
    if (isRender(value)) return new Deferred(value)
    if (depth === MAX_DEPTH) return value
    if (Array.isArray(value)) return value.map((item) => convert(item, depth + 1))
    if (!isPlain(value) || isNode?.(value)) return value
    const entries = Object.entries(value)
    const deferred = entries.map(([name, item]) => [name, convert(item, depth + 1)])
    const isSame = deferred.every(([, item], index) => item === entries[index]?.[1])
    return isSame ? value : Object.fromEntries(deferred)
  }
  return convert(values, 0)
}
