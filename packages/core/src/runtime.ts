export {
  defineLocale,
  getLocale,
  type Locale,
  type LocalizeOptions,
  T18nError,
} from '@t18n/locales'
export type { Bundle } from './bundle/format.js'
export { Catalog, I18n } from './catalog/catalog.js'
export type { Locales, Localize } from './catalog/handle.js'
export type { CatalogOptions, I18nOptions, Place, Places } from './catalog/options.js'
export {
  type Filter,
  type FilterConfig,
  type FilterTarget,
  Untranslated,
} from './filters/filter.js'
export { type FilterOptions, Filters } from './filters/filters.js'
export type {
  Branch,
  BranchOf,
  Choice,
  Count,
  List,
  Message,
  Register,
  Root,
  TagArguments,
  Translations,
  Value,
} from './fluent/types.js'
export type { Loader } from './loaders/loader.js'
export { MemoryLoader } from './loaders/memory-loader.js'
export type { ElementPart, MessagePart } from './messages/parts.js'
export { type SafeHtml, safe } from './messages/safe.js'
export type { Missing } from './readers/key.js'
export { type Mapping, type Tree, Typed } from './source/tree.js'
