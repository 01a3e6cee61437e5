// Which declaration files were written from a project's translations.
import { existsSync, readFileSync } from 'node:fs'
import { dirname, resolve, sep } from 'node:path'
import { globSync } from 'tinyglobby'
import type { Model } from '../model/model.js'
import { HEADER, INDENT } from './declarations.js'
import { mapFileOf } from './map.js'
import { propertyName } from './values.js'

/** A declaration file, and how `t18n types` is to write it. */
export interface TypesFile {
  /** The absolute path. */
  file: string
  /** That of `--name`. */
  name?: string
  withoutMap?: boolean
}

const MAX_DEPTH = 5
const IGNORED = ['**/node_modules', '**/dist', '**/build', '**/coverage']
const ROOT_TYPE = /^export interface (\w+) extends Root<\1> \{$/m

/** A project may have a second catalog, and a workspace other projects, whose types must stay. */
export function findTypesFiles(model: Model): TypesFile[] {
  const { file: config } = model.translations.settings
  const root = config ? dirname(config) : resolve('.')
  const options = { cwd: root, absolute: true, ignore: IGNORED, deep: MAX_DEPTH }
  return globSync('**/*.d.{ts,mts,cts}', options).flatMap((path) => {
    const file = resolve(path)
    const text = readText(file)
    if (!text.includes(HEADER)) return []
    const name = text.includes('interface Register') ? undefined : ROOT_TYPE.exec(text)?.[1]
    const isOwn = mapsInto(file, model) ?? (!isNested(file, root) && hasMostKeys(text, model))
    return isOwn ? { file, name } : []
  })
}

function readText(file: string): string {
  try {
    return readFileSync(file, 'utf8').replaceAll('\r\n', '\n')
  } catch {
    return ''
  }
}

/** Undefined if there is no map to tell by, as when Git ignores it, or if its files have moved. */
function mapsInto(file: string, { translations }: Model): boolean | undefined {
  const [, first] = /"sources":\["([^"]+)"/.exec(readText(mapFileOf(file) ?? '')) ?? []
  const source = first && resolve(dirname(file), first)
  if (source?.startsWith(translations.folder.path + sep)) return true
  return source && existsSync(source) ? false : undefined
}

/** Whether a file belongs to another package, below the root. */
function isNested(file: string, root: string): boolean {
  const folder = dirname(file)
  if (folder.length <= root.length) return false
  return existsSync(resolve(folder, 'package.json')) || isNested(folder, root)
}

/** Whether the root type has at least half of the catalog's first keys. */
function hasMostKeys(text: string, { source }: Model): boolean {
  const start = text.search(ROOT_TYPE)
  const members = text.slice(start, text.indexOf('\n}', start))
  const keys = [...source.root.children.keys()]
  const found = keys.filter((key) => members.includes(`\n${INDENT}${propertyName(key)}: `))
  return found.length * 2 >= keys.length
}
