// The files whose strings no reader of the app sees.
import { dirname, relative, resolve, sep } from 'node:path'
import type { ModuleScan } from '@t18n/build/scanner/module.js'
import { globSync } from 'tinyglobby'
import type { Settings } from '../../settings.js'

const FOLDER =
  /(?:^|\/)(?:__\w+__|tests?|e2e|cypress|playwright|mocks?|fixtures|stories|migrations|seed(?:er)?s|scripts|generated|vendor|public|\.[\w-]+)\//
const NAME =
  /\.(?:test|spec|cy|e2e|stories|story|mock|config|gen|generated|min|d)\.\w+$|(?:^|\/)(?:seed|setupTests)\.\w+$/
const GENERATED = /@generated|\bDO NOT EDIT\b|\bauto-?generated (?:file|by)|\bt18n-ignore-file\b/i
/** A route may have any name. */
const ROUTE = /(?:^|\/)(?:page|layout|route|\+page|\+layout)\.\w+$/

/** Tells the files to extract from. */
export function fileFilter({ file, dir, extract }: Settings): (module: ModuleScan) => boolean {
  const root = file ? dirname(file) : resolve('.')
  const globs = extract?.ignoreFiles ?? []
  const ignored = new Set(
    globs.length
      ? globSync(globs, { cwd: root, absolute: true, ignore: '**/node_modules' }).map((each) =>
          resolve(each),
        )
      : [],
  )
  return ({ file: path, text, isOutside, isBuilt }) => {
    const name = relative(root, path)
      .replaceAll(sep, '/')
      .replace(/^(?:\.\.\/)+/, '')
    if (isOutside || isBuilt || ignored.has(path) || path.startsWith(resolve(dir) + sep))
      return false
    return (
      !NAME.test(name) &&
      (!FOLDER.test(name) || ROUTE.test(name)) &&
      !GENERATED.test(text.slice(0, 1000))
    )
  }
}
