// The text of compiled modules. Its meaning is fixed by COMPILED_VERSION.
import { isMapping, type Mapping, mapChildren, type Tree, Typed } from '@t18n/core/source/tree.js'
import type { CompiledCatalog } from './catalog.js'
import { entitiesIn } from './entities.js'
import { formatOf } from './format.js'

/** A string literal of some data's JSON. It may stand inside a <script>. */
function literal(data: unknown): string {
  const text = JSON.stringify(data)
    .replace(/['\\]/g, '\\$&')
    .replace(/<(?=[/!])|[\u2028\u2029]/g, (character) => {
      return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
    })
  return `'${text}'`
}

/** An expression for some data, in which `__proto__` stays a key. */
export function parsed(data: unknown): string {
  return `JSON.parse(${literal(data)})`
}

/** A literal of a tree as plain data, and of the paths to its tagged values. */
function treeLiteral(tree: Tree): string {
  const tagged: string[][] = []
  function plain(node: Tree, path: string[]): Tree {
    if (typeof node !== 'object' || !node) return node ?? null
    if (!(node instanceof Typed))
      return mapChildren(node, (child, key) => plain(child, [...path, key]))
    tagged.push(path)
    return { tag: node.tag, value: plain(node.value, [...path, 'value']) }
  }
  return literal([plain(tree, []), tagged])
}

/** A branch with fewer keys is parsed sooner than it is put off. */
const MIN_LAZY_KEYS = 8

/**
 * A module whose default export is a locale's tree. Parsing JSON and then marking the tagged values
 * takes half the time that an object literal does, and each top branch waits until it is read.
 */
export function localeModule(tree: Mapping): string {
  const lazy: string[] = []
  const top = mapChildren(tree, (child, key) => {
    if (!isMapping(child) || Object.keys(child).length < MIN_LAZY_KEYS) return child
    lazy.push(`later(${literal(key)}, ${treeLiteral(child)})\n`)
    return 0
  })
  return `const brand = Symbol.for('t18n.Typed')
function read(json) {
  const [tree, tagged] = JSON.parse(json)
  for (const path of tagged) path.reduce((node, key) => node[key], tree)[brand] = true
  return tree
}
function later(key, json, branch) {
  Object.defineProperty(tree, JSON.parse(key), { get: () => branch || (branch = read(json)) })
}
const tree = read(${treeLiteral(top)})
${lazy.join('')}export default tree
`
}

/** An expression for a Map from each locale's code to a function that imports its module. */
export function importerTable(
  { locales }: CompiledCatalog,
  specifierOf: (code: string) => string,
): string {
  // Bundlers make a chunk only for a specifier that is written out.
  const rows = [...locales.keys()].map(
    (code) => `  [${JSON.stringify(code)}, () => import(${JSON.stringify(specifierOf(code))})],\n`,
  )
  return `new Map([\n${rows.join('')}])`
}

/** The fields of the loader's object literal, given the expression that names its importer table. */
export function loaderFields(catalog: CompiledCatalog, table: string): string {
  const entities = entitiesIn([...catalog.locales.values()])
  return `  compiled: ${formatOf(catalog)},
  options: ${parsed(catalog.options)},${entities ? `\n  entities: ${parsed(entities)},` : ''}
  available: () => [...${table}.keys()],
  load: async (code) => (await ${table}.get(code)?.())?.default ?? {},`
}
