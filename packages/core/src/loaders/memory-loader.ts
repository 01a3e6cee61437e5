import { normalizeLocale, T18nError } from '@t18n/locales'
import { tick } from '../clock.js'
import { Opaque } from '../opaque.js'
import {
  emptyMapping,
  isMapping,
  joinPath,
  type Mapping,
  mapChildren,
  type Tree,
  Typed,
} from '../source/tree.js'
import type { Loader } from './loader.js'

const MAX_DEPTH = 100
const DATA = /^(String|Number|BigInt|Boolean|Null|Undefined|Array|Object|Module)$/

function invalid(message: string): never {
  throw new T18nError('INVALID_TRANSLATIONS', message)
}

function codeOf(locale: string): string {
  return normalizeLocale(String(locale)) ?? invalid(`"${locale}" is not a locale code.`)
}

function keysOf(path: string | readonly string[]): readonly string[] {
  return typeof path === 'string' ? path.split('.') : path
}

/** A copy, so that the caller's objects are neither changed nor watched. */
function copy(value: Tree, path: string, depth = 0): Tree {
  if (depth > MAX_DEPTH) invalid(`"${path}" nests over ${MAX_DEPTH} levels deep, or in a circle.`)
  if (value instanceof Typed) return new Typed(value.tag, copy(value.value, path, depth + 1))
  // A Date or a Map has no keys of its own, so its copy would be an empty branch.
  const kind = Object.prototype.toString.call(value).slice(8, -1)
  if (!DATA.test(kind)) {
    invalid(`"${path}" is a ${kind}. Give text, a list, an object or a Typed.`)
  }
  if (typeof value !== 'object' || !value) return value
  return mapChildren(value, (child, key) => copy(child, joinPath(path, key), depth + 1))
}

function merge(target: Mapping, source: Mapping): void {
  for (const [key, value] of Object.entries(source)) {
    const old = target[key]
    if (isMapping(old) && isMapping(value)) merge(old, value)
    else target[key] = value
  }
}

/** Translations held in memory. Every catalog that uses it sees a change at once. */
export class MemoryLoader extends Opaque implements Loader {
  /** @internal */
  revision = 0
  readonly #trees = new Map<string, Mapping>()

  constructor(locales: Readonly<Record<string, Mapping>> = {}) {
    super()
    if (!isMapping(locales)) invalid("MemoryLoader takes an object like { en: { hi: 'Hi' } }.")
    for (const [locale, tree] of Object.entries(locales)) this.add(locale, tree as Mapping)
  }

  available(): string[] {
    return [...this.#trees.keys()]
  }

  load(locale: string): Mapping {
    return this.#trees.get(codeOf(locale)) ?? emptyMapping()
  }

  /** Merges translations into a locale, which need not exist yet. */
  add(locale: string, translations: Mapping): this
  /** Sets one key, given as a dotted path or as the keys one by one. */
  add(locale: string, path: string | readonly string[], value: Tree): this
  add(locale: string, what: Mapping | string | readonly string[], ...value: Tree[]): this {
    const code = codeOf(locale)
    const keys = value.length ? keysOf(what as string) : []
    const tree = keys.reduceRight(
      (child: Tree, key) => ({ [key]: child }),
      value.length ? value[0] : (what as Tree),
    )
    if (!isMapping(tree))
      invalid(`The translations for ${code} must be an object, or a path and a value.`)
    const checked = copy(tree, '') as Mapping
    if (keys.length) this.remove(code, keys)
    const root = this.load(code)
    merge(root, checked)
    this.#trees.set(code, root)
    return this.#changed()
  }

  /** Removes one key, or with no path the whole locale. */
  remove(locale: string, path?: string | readonly string[]): this {
    if (path === undefined) this.#trees.delete(codeOf(locale))
    else {
      const keys = [...keysOf(path)]
      const last = keys.pop() as string
      const parent = keys.reduce(
        (node: Tree, key) => (isMapping(node) ? node[key] : undefined),
        this.load(locale),
      )
      if (isMapping(parent)) delete parent[last]
    }
    return this.#changed()
  }

  #changed(): this {
    this.revision = tick()
    return this
  }
}
