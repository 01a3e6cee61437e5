// Writes the module ../generated.ts. As the catalog is then code, the bundler watches its files, and
// any kind of deployment has it.
import { basename, dirname, relative, resolve, sep } from 'node:path'
import { type CompiledCatalog, compileOpened } from '@t18n/build/compiler/catalog.js'
import { loaderFields, localeModule } from '@t18n/build/compiler/modules.js'
import { type LoaderContext, readCatalog, readConfig } from './project.js'
import { checkPages } from './route-options.js'
import { localePages, outsideRoutes, routeFolders } from './routes.js'
import { settle } from './settle.js'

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
export function routesModule(context: LoaderContext): string {
  const folders = routeFolders(context.rootContext)
  for (const folder of folders) context.addContextDependency(folder)
  return `export const outsideRoutes = ${JSON.stringify(folders.flatMap(outsideRoutes))}`
}

/** All of the module but its routes. */
export async function catalogModule(context: LoaderContext): Promise<string> {
  const { rootContext, resourcePath } = context
  const given = context.getOptions()
  const config = await readConfig(context)
  const compiled = compileOpened(
    await readCatalog(context, config, (warning) => context.emitWarning(warning)),
  )
  const settings = settle(given, compiled)
  if (given.paths) checkPages(settings.paths, localePages(rootContext, settings.param))
  const specifier = (path: string): string => {
    const steps = relative(dirname(resourcePath), resolve(rootContext, path))
    return JSON.stringify(`./${steps.replaceAll(sep, '/')}`)
  }

  return [
    // The server needs the pipes, filters and locales that the config file adds.
    config.file ? `import ${specifier(config.file)}` : '',
    given.catalog
      ? `export { default as createCatalog } from ${specifier(given.catalog)}`
      : 'export const createCatalog = undefined',
    `export const settings = ${JSON.stringify(settings)}`,
    loaderCode(compiled),
  ].join('\n')
}

export async function serverModule(context: LoaderContext): Promise<string> {
  if (context.resourceQuery === '?routes') return routesModule(context)
  const routes = `export * from './${basename(context.resourcePath)}?routes'`
  return `${await catalogModule(context)}\n${routes}`
}
