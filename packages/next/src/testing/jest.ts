import { STAND_INS, type TestOptions, writeStandIns } from './modules.js'

interface JestConfig {
  moduleNameMapper?: object
  watchPathIgnorePatterns?: string[]
}

/** `next/jest` has Jest overlook all of `.next`, but a new catalog there should run the tests. */
const sparingOurs = (pattern: string): string =>
  pattern === '/.next/' ? `/\\.next/(?!${STAND_INS}/)` : pattern

/**
 * Adds the application's translations and routes to Jest's config.
 *
 *     export default withT18n(createJestConfig(config))
 */
export function withT18n<Config extends JestConfig>(
  config: Config | (() => Config | Promise<Config>),
  { dir = '.' }: TestOptions = {},
): () => Promise<Config> {
  return async () => {
    const given = typeof config === 'function' ? await config() : config
    const isWatching = process.argv.some((argument) => /^--watch(All)?(=true)?$/.test(argument))
    const standIns = await writeStandIns(dir, isWatching)
    const ours = Object.fromEntries(standIns.map(({ specifier, file }) => [specifier.source, file]))
    return {
      ...given,
      moduleNameMapper: { ...ours, ...given.moduleNameMapper },
      watchPathIgnorePatterns: given.watchPathIgnorePatterns?.map(sparingOurs) ?? [],
    }
  }
}
