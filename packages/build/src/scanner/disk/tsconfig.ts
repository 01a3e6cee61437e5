import { existsSync, statSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import type { TsConfigResult } from 'get-tsconfig'

export const tsconfigLibrary = (): typeof import('get-tsconfig') => require('get-tsconfig')

/**
 * A tsconfig.json with all that it extends, and then those that it refers to, as Vite's template
 * does. Throws if one cannot be read.
 */
export function readTsconfigs(file: string): TsConfigResult[] {
  const configs: TsConfigResult[] = []
  const files = new Set([resolve(file)])
  for (const path of files) {
    const config = tsconfigLibrary().parseTsconfig(path)
    configs.push({ path, config })
    for (const reference of config.references ?? []) {
      const target = resolve(dirname(path), reference.path)
      if (!existsSync(target)) continue
      files.add(statSync(target).isDirectory() ? join(target, 'tsconfig.json') : target)
    }
  }
  return configs
}

/** Whether the `files` or `include` of a config take a file. */
export function matcherOf(config: TsConfigResult): (file: string) => boolean {
  // Left to itself, the library would write a file to learn if the disk tells case apart.
  const matcher = tsconfigLibrary().createFilesMatcher(config, process.platform === 'linux')
  return (file) => !!matcher(file)
}

/** Gives the paths that an import may mean by `paths` and `baseUrl`, the likeliest first. */
export type Aliases = (source: string, importer: string) => string[]

export function aliasesOf(file: string): Aliases {
  let configs: TsConfigResult[] = []
  try {
    configs = readTsconfigs(file)
  } catch {
    // It may extend a file that a framework has yet to generate. Its aliases then stay unresolved.
  }
  const projects = configs.flatMap((config) => {
    const paths = tsconfigLibrary().createPathsMatcher(config)
    return paths ? { paths, includes: matcherOf(config) } : []
  })
  return (source, importer) => {
    const own = projects.length > 1 ? projects.filter(({ includes }) => includes(importer)) : []
    return [...own, ...projects].flatMap(({ paths }) => paths(source))
  }
}
