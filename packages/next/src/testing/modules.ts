// A test runner has neither our loader nor Next's compiler, so what they would write goes into files.
import { existsSync, mkdirSync, readFileSync, renameSync, watch, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import { invalidOption } from '@t18n/core/catalog/options.js'
import type { NextConfig } from 'next'
import { wholeClientModule } from '../build/client.js'
import { loaderOptionsOf } from '../build/config.js'
import type { LoaderContext } from '../build/project.js'
import { catalogModule, routesModule } from '../build/server.js'

export interface TestOptions {
  /** The folder that holds `next.config`. By default, the runner's. */
  dir?: string
}

/** The imports that a file stands in for. */
export interface StandIn {
  specifier: RegExp
  file: string
}

/** Their folder, below Next's own, which version control and `next build` both leave alone. */
export const STAND_INS = 'cache/t18n'

/** Long enough for an editor to finish saving, and shorter than a runner takes to start again. */
const SETTLING_TIME = 20

/** By Next's own reader, as in `next/jest`, since the file may be TypeScript. */
function readNextConfig(dir: string): Promise<NextConfig> {
  const { default: load } = createRequire(join(dir, 'package.json'))('next/dist/server/config')
  return load('phase-test', dir)
}

/** Next's module has a function for each root param. This one also lets a test set the locale. */
const rootParamsModule = (param: string): string => `import { settings } from './server.js'
let current
export const ${param} = async () => current ?? settings.routing.defaultLocale
export const setT18nLocale = (code) => { current = code }\n`

/** Another runner may be reading the file, or watching it. */
function write(file: string, text: string): void {
  if (existsSync(file) && readFileSync(file, 'utf8') === text) return
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(`${file}.${process.pid}`, text)
  renameSync(`${file}.${process.pid}`, file)
}

function onChange(folders: Iterable<string>, listener: () => void): void {
  let timer: NodeJS.Timeout | undefined
  for (const folder of folders) {
    watch(folder, { recursive: true, persistent: false }, () => {
      clearTimeout(timer)
      timer = setTimeout(listener, SETTLING_TIME)
    })
  }
}

/** @param isWatching Whether to write the catalog again when a translation changes. */
export async function writeStandIns(folder: string, isWatching: boolean): Promise<StandIn[]> {
  const dir = resolve(folder)
  const config = await readNextConfig(dir)
  const given =
    loaderOptionsOf(config) ?? invalidOption(`The next.config in ${dir} does not use withT18n.`)
  // A test has no request, so the locale is read from a param even on a site that has none.
  const param = given.param || 'locale'
  const options = given.param === false ? { ...given, param, prefix: 'never' as const } : given
  const fileOf = (name: string): string => join(dir, config.distDir ?? '.next', STAND_INS, name)
  const folders = new Set<string>()
  const context: LoaderContext = {
    rootContext: dir,
    resourcePath: fileOf('server.js'),
    resourceQuery: '',
    getOptions: () => options,
    addDependency() {},
    addContextDependency: (path) => void folders.add(path),
    emitWarning: ({ message }) => console.warn(`t18n: ${message}`),
  }
  const routes = routesModule({ ...context, addContextDependency() {} })
  const writeCatalog = async (): Promise<void> =>
    write(fileOf('server.js'), `${await catalogModule(context)}\n${routes}\n`)

  await writeCatalog()
  write(fileOf('client.js'), wholeClientModule(context))
  write(fileOf('root-params.js'), rootParamsModule(param))
  if (isWatching) onChange(folders, () => writeCatalog().catch(context.emitWarning))
  return [
    { specifier: /\/next\/client\/t18n-generated\.c?js$/, file: fileOf('client.js') },
    { specifier: /(?:^\.|\/next)\/t18n-generated\.c?js$/, file: fileOf('server.js') },
    { specifier: /^next\/root-params$/, file: fileOf('root-params.js') },
  ]
}
