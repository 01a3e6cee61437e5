import { T18nError, type Tree, Typed } from '@t18n/core'
import { emptyMapping } from '@t18n/core/source/tree.js'

// The `data` column is JSON. `{"!!pl": …}` is a tagged value and `{"!number": "NaN"}` a number that
// JSON lacks. A key of the user's that starts with `!` or `\` gets a `\` before it.

export const MAX_DEPTH = 100

export function invalid(message: string): never {
  throw new T18nError('INVALID_TRANSLATIONS', message)
}

export function checkDepth(key: string, depth: number): void {
  if (depth > MAX_DEPTH) invalid(`"${key}" nests over ${MAX_DEPTH} levels deep, or in a circle.`)
}

/** The kind of a value as `Object.prototype.toString` names it, which tells a Date from a mapping. */
function kindOf(value: unknown): string {
  return value instanceof Typed ? 'Typed' : Object.prototype.toString.call(value).slice(8, -1)
}

export function isBranch(value: unknown): boolean {
  // A JSON or compiled file that was imported is a Module.
  return ['Object', 'Module'].includes(kindOf(value))
}

/** @param key The row's key, for errors. */
export function encodeData(value: Tree, key: string, depth: number): string {
  checkDepth(key, depth)
  const encode = (child: Tree): string => encodeData(child, key, depth + 1)
  const member = (name: string, child: Tree): string => `${JSON.stringify(name)}:${encode(child)}`

  if (value == null) return 'null'
  if (typeof value === 'string' || typeof value === 'boolean') return JSON.stringify(value)
  if (typeof value === 'number') {
    if (Object.is(value, -0)) return '-0'
    return Number.isFinite(value) ? String(value) : `{"!number":"${value}"}`
  }
  if (value instanceof Typed) return `{${member(`!!${value.tag}`, value.value)}}`
  if (Array.isArray(value)) return `[${Array.from(value, encode)}]`
  if (!isBranch(value)) {
    invalid(`"${key}" is a ${kindOf(value)}. Give text, a list, an object or a Typed.`)
  }
  const members = Object.entries(value).map(([name, child]) =>
    member(name.replace(/^[!\\]/, '\\$&'), child),
  )
  return `{${members}}`
}

/** Reads parsed JSON. */
export function decodeData(json: unknown, key: string, depth: number): Tree {
  checkDepth(key, depth)
  const decode = (child: unknown): Tree => decodeData(child, key, depth + 1)
  if (typeof json !== 'object' || !json) return json as Tree
  if (Array.isArray(json)) return json.map(decode)

  const members = Object.entries(json)
  const mapping = emptyMapping()
  for (const [name, child] of members) {
    if (name === '!number' || name.startsWith('!!')) {
      if (members.length > 1)
        invalid(`"${key}" has "${name}" beside other keys. Put them under it.`)
      return name === '!number' ? Number(child) : new Typed(name.slice(2), decode(child))
    }
    mapping[name.replace(/^\\(?=[!\\])/, '')] = decode(child)
  }
  return mapping
}
