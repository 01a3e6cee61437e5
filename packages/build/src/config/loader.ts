import { existsSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { inspect } from 'node:util'
import { requireUtf8 } from '@t18n/files/encoding.js'
import { T18nError } from '@t18n/locales'
import type { ResolvedConfig } from './config.js'
import { checkConfig } from './validation.js'

export const CONFIG_NAMES = ['t18n.config.js', 't18n.config.mjs', 't18n.config.cjs']

/** Looks in a folder and those above it, as far as the one with the nearest package.json. */
export function findConfig(folder: string): string | undefined {
  const found = CONFIG_NAMES.map((name) => join(folder, name)).find((file) => existsSync(file))
  const isTop = existsSync(join(folder, 'package.json')) || dirname(folder) === folder
  return found ?? (isTop ? undefined : findConfig(dirname(folder)))
}

/**
 * Loads the config file, if there is one. It is run as a module, so the filters, pipes and locales
 * that it or its imports add are in force afterwards.
 *
 * @param options `file` names the file; otherwise it is looked for from `cwd`.
 */
export async function loadConfig(
  options: { file?: string; cwd?: string } = {},
): Promise<ResolvedConfig> {
  const cwd = resolve(options.cwd ?? '.')
  const file = options.file === undefined ? findConfig(cwd) : resolve(cwd, options.file)
  if (!file) return {}
  if (!existsSync(file)) {
    throw new T18nError('INVALID_CONFIG', 'There is no such config file. Correct the path.', {
      file,
    })
  }
  let config: unknown
  try {
    const module = await import(/* @vite-ignore */ pathToFileURL(file).href)
    // A file that only adds filters exports nothing.
    config = 'default' in module ? module.default : {}
  } catch (cause) {
    if (cause instanceof SyntaxError) requireUtf8(file, 'INVALID_CONFIG')
    throw new T18nError('INVALID_CONFIG', `Running the config file failed: ${cause}`, {
      file,
      cause,
    })
  }
  checkConfig(config, file)
  // A code page runs, and does no harm in a comment, but it spoils a path or a key.
  if (inspect(config, { depth: 3 }).includes('\uFFFD')) requireUtf8(file, 'INVALID_CONFIG')

  const { dir, lock, src, extensions, names } = config
  const absolute = (path: string) => resolve(dirname(file), path)
  return {
    ...config,
    file,
    dir: dir && absolute(dir),
    lock: lock && absolute(lock),
    src: src === undefined ? undefined : [src].flat().map(absolute),
    extensions: [extensions ?? []].flat().map(absolute),
    names: [names ?? []].flat(),
  }
}
