// Turns a catalog into ES modules that import nothing, for `t18n compile` and the Vite plugin.
export { type CompiledCatalog, compileCatalog } from './compiler/catalog.js'
export { importerTable, loaderFields, localeModule } from './compiler/modules.js'
export type { ResolvedConfig } from './config/config.js'
export { loadConfig } from './config/loader.js'
