// Turns a catalog into ES modules that import nothing, for `t18n compile` and the Vite plugin.
export { type CompiledCatalog, compileCatalog } from './compiler/catalog.js'
export { importerTable, loaderFields, localeModule } from './compiler/modules.js'
export type { ResolvedConfig } from './config/config.js'
export { loadConfig } from './config/loader.js'
export type { ImportResolver } from './scanner/application.js'
// Finds the messages that code can reach, for `t18n check --src` and for pruning.
export { readApplication } from './scanner/disk/files.js'
export { relativeResolver } from './scanner/disk/resolver.js'
export type { Doubt } from './scanner/doubts.js'
export { type KeyNode, keyTree } from './scanner/keys.js'
export { type ModuleScan, type ScanOptions, scanModule } from './scanner/module.js'
export { type Reach, reachOfModule, reachOfModules } from './scanner/pruning.js'
export { scanInDetail, scanUsage } from './scanner/scan.js'
