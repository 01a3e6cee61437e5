import { existsSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { matcherOf, readTsconfigs, tsconfigLibrary } from '@t18n/build/scanner/disk/tsconfig.js'
import type { TsConfigResult } from 'get-tsconfig'

/** A tsconfig.json with all that it extends, and those that it refers to, as Vite's template does. */
export class TypeScriptProject {
  readonly #configs: TsConfigResult[]

  /** The nearest one from a folder. Undefined if there is none, or if it cannot be read. */
  static find(folder: string): TypeScriptProject | undefined {
    const { findTsconfig } = tsconfigLibrary()
    const file = findTsconfig(folder) ?? findTsconfig(folder, 'jsconfig.json')
    try {
      return file ? new TypeScriptProject(file) : undefined
    } catch {
      // It may extend a file that a framework has yet to generate. TypeScript will say so.
      return undefined
    }
  }

  private constructor(readonly file: string) {
    this.#configs = readTsconfigs(file)
  }

  /** Whether a config that it refers to is not there, as Nuxt's are before the first build. */
  get isIncomplete(): boolean {
    return this.#configs.some(({ path, config }) =>
      config.references?.some((each) => !existsSync(resolve(dirname(path), each.path))),
    )
  }

  /** Whether the compiler takes a file though nothing imports it. */
  includes(file: string): boolean {
    const path = resolve(file)
    return this.#configs.some((each) => {
      const types = each.config.compilerOptions?.types ?? []
      const named = types.map((name) => resolve(dirname(each.path), name))
      if (named.some((name) => name === path || `${name}.d.ts` === path)) return true
      return matcherOf(each)(path)
    })
  }

  /** The folders that the globs of `include` start in. */
  get folders(): string[] {
    return this.#configs.flatMap(({ path, config }) =>
      (config.include ?? []).flatMap((glob) => {
        const parts = glob.split('/')
        const end = parts.findIndex((part) => /[*?]|\.[cm]?[jt]sx?$/.test(part))
        return resolve(dirname(path), ...(end < 0 ? parts : parts.slice(0, end)))
      }),
    )
  }
}
