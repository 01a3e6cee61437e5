import { existsSync, readFileSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { T18nError } from '@t18n/core'
import { parseJsonTree } from '@t18n/files/formats/json/parser.js'

/** Finds a cause for which TypeScript would take the declaration file wrongly, without saying so. */
export function findClash(out: string): T18nError | undefined {
  const file = resolve(out)
  const clash = (problem: string) =>
    new T18nError('TYPES_CLASH', `${problem} Give --out another name, such as translations.d.ts.`, {
      file,
    })
  const twins = file.endsWith('.d.ts') ? ['.ts', '.tsx'].map((end) => file.slice(0, -5) + end) : []
  const twin = twins.find((path) => existsSync(path))
  if (twin)
    return clash(`TypeScript skips this file, taking it for the output of ${basename(twin)}.`)
  if (/^t18n(\.d)?\.ts$/.test(basename(file)) && baseUrlOf(dirname(file)) === dirname(file)) {
    return clash("With the baseUrl of tsconfig.json, imports of 't18n' lead to this file.")
  }
}

/** From the nearest tsconfig.json, without those that it extends. */
function baseUrlOf(folder: string): string | undefined {
  const config = join(folder, 'tsconfig.json')
  if (!existsSync(config))
    return dirname(folder) === folder ? undefined : baseUrlOf(dirname(folder))
  const setting = ['compilerOptions', 'baseUrl'].reduce(
    (node, key) => node?.children?.find((pair) => pair.children?.[0]?.value === key)?.children?.[1],
    parseJsonTree(readFileSync(config, 'utf8')),
  )
  return typeof setting?.value === 'string' ? resolve(folder, setting.value) : undefined
}
