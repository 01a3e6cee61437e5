// A loader for webpack and Turbopack, which writes the module ../generated.ts. As the catalog is
// then code, the bundler watches its files, and any kind of deployment has it.
import { basename, dirname, relative, resolve, sep } from 'node:path'
import { type CompiledCatalog, compileCatalog } from '@t18n/build/compiler/catalog.js'
import { loaderFields, localeModule } from '@t18n/build/compiler/modules.js'
import { catalogOptionsOf } from '@t18n/build/config/config.js'
import { loadConfig } from '@t18n/build/config/loader.js'
import { CatalogFolder, FileLoader, type FileLoaderOptions } from '@t18n/files'
import type { LoaderOptions } from './config.js'
import { outsideRoutes } from './routes.js'
import { settle } from './settle.js'

interface LoaderContext {
  rootContext: string
  resourcePath: string
  resourceQuery: string
  getOptions(): object
  addDependency(file: string): void
  addContextDependency(folder: string): void
  emitWarning(warning: Error): void
}

/** Each locale is parsed when it is first asked for. */
function loaderCode(compiled: CompiledCatalog): string {
  const rows = Array.from(compiled.locales, ([code, tree]) => {
    const body = localeModule(tree).replace(/^export default (\w+)$/m, 'return { default: $1 }')
    return `[${JSON.stringify(code)}, () => {\n${body}}],\n`
  })
  return `const table = new Map([\n${rows.join('')}])
export const loader = {\n${loaderFields(compiled, 'table')}\n}`
}

/** A module apart, so that an edit of a page does not compile the translations again. */
function routesModule(context: LoaderContext): string {
  const routes = outsideRoutes(context.rootContext, (path) => context.addContextDependency(path))
  return `export const outsideRoutes = ${JSON.stringify(routes)}`
}

/** The module's text. */
export default async function generate(this: LoaderContext): Promise<string> {
  if (this.resourceQuery === '?routes') return routesModule(this)
  const given: LoaderOptions = this.getOptions()
  const absolute = (path: string): string => resolve(this.rootContext, path)
  const specifier = (path: string): string =>
    JSON.stringify(`./${relative(dirname(this.resourcePath), absolute(path)).replaceAll(sep, '/')}`)

  const open = (path: string, options?: FileLoaderOptions): FileLoader => {
    // Before anything can fail, so that the edit which mends it is seen.
    this.addContextDependency(absolute(path))
    for (const file of new CatalogFolder(absolute(path), options).list()) {
      this.addDependency(file.path)
    }
    return new FileLoader(absolute(path), options)
  }

  const config = await loadConfig({ file: given.config, cwd: this.rootContext })
  if (config.file) this.addDependency(config.file)
  const options = { ...config, ...given }
  const { dir = 'i18n', pattern, formats } = options
  const compiled = await compileCatalog(open(dir, { pattern, formats }), {
    ...catalogOptionsOf(options),
    extensions: [options.extensions ?? []].flat().map((path) => open(path)),
    onWarning: (warning) => this.emitWarning(warning),
  })

  return [
    // The server needs the pipes, filters and locales that the config file adds.
    config.file ? `import ${specifier(config.file)}` : '',
    given.catalog
      ? `export { default as createCatalog } from ${specifier(given.catalog)}`
      : 'export const createCatalog = undefined',
    `export const settings = ${JSON.stringify(settle(given, compiled))}`,
    `export * from './${basename(this.resourcePath)}?routes'`,
    loaderCode(compiled),
  ].join('\n')
}
