import { basename, join } from 'node:path'
import type { NextConfig } from 'next'
import { REWRITE } from '../rewriting.js'
import { checkNextOptions, type NextOptions } from './options.js'
import { checkOutput, checkVersion } from './support.js'

/** The name of each module that the loader writes. */
const GENERATED = 't18n-generated.js'
const GENERATED_PATH = /[\\/]t18n-generated\.js(\?|$)/
/** That of ../generated.ts, which follows the translations and the routes. */
const SERVER_MODULE = /[\\/]next[\\/]t18n-generated\.js(\?|$)/

/** What the loader is given. */
export interface LoaderOptions extends NextOptions {
  basePath?: string
  trailingSlash?: boolean
}

type ConfigFunction = (phase: string, context: never) => NextConfig | Promise<NextConfig>

interface WebpackContext {
  dir: string
  webpack: { NormalModuleReplacementPlugin: new (test: RegExp, change: unknown) => unknown }
}

/** In development Next never reloads what lies in node_modules, so the module goes by another path. */
function asOwnModule({ dir, webpack }: WebpackContext): unknown {
  return new webpack.NormalModuleReplacementPlugin(
    SERVER_MODULE,
    ({ request, createData }: { request: string; createData: { matchResource?: string } }) => {
      createData.matchResource = join(dir, basename(request))
    },
  )
}

/** Ours comes first, so that the application's rewrites see the path as after a proxy's own. */
function withRewrite({ rewrites }: NextConfig): NextConfig['rewrites'] {
  return async () => {
    const given = (await rewrites?.()) ?? []
    const own = Array.isArray(given) ? { beforeFiles: [], afterFiles: given, fallback: [] } : given
    return { ...own, beforeFiles: [REWRITE, ...(own.beforeFiles ?? [])] }
  }
}

function extend(config: NextConfig, given: NextOptions): NextConfig {
  checkOutput(config, given)
  const mayRewrite = config.output !== 'export'
  const { basePath, trailingSlash } = config
  // Turbopack takes nothing but JSON, and not even `undefined`.
  const options: LoaderOptions = JSON.parse(JSON.stringify({ ...given, basePath, trailingSlash }))
  const use = [{ loader: 't18n/next/loader', options }]
  return {
    ...config,
    ...(mayRewrite && { rewrites: withRewrite(config) }),
    turbopack: {
      ...config.turbopack,
      rules: { ...config.turbopack?.rules, [GENERATED]: { loaders: use } },
    },
    webpack(webpackConfig, context) {
      webpackConfig.module.rules.push({ test: GENERATED_PATH, use })
      if (context.dev) webpackConfig.plugins.push(asOwnModule(context))
      return config.webpack ? config.webpack(webpackConfig, context) : webpackConfig
    },
  }
}

/** What `withT18n` has put into a config, if it has been used. */
export function loaderOptionsOf({ turbopack }: NextConfig): LoaderOptions | undefined {
  const rule = turbopack?.rules?.[GENERATED] as
    | { loaders: [{ options: LoaderOptions }] }
    | undefined
  return rule?.loaders[0].options
}

/** Compiles the translations into the application, and again on each edit in development. */
export function withT18n(config?: NextConfig, options?: NextOptions): NextConfig
export function withT18n<Config extends ConfigFunction>(
  config: Config,
  options?: NextOptions,
): (...args: Parameters<Config>) => Promise<NextConfig>
export function withT18n(
  config: NextConfig | ConfigFunction = {},
  options: NextOptions = {},
): NextConfig | ConfigFunction {
  checkVersion()
  checkNextOptions(options)
  if (typeof config !== 'function') return extend(config, options)
  return async (phase, context) => extend(await config(phase, context), options)
}
