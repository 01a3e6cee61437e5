// The types that `t18n/web` and `t18n/edge` both export.
export type { RequestExtras } from './fetch/exchange.js'
export type {
  DetectedLocale,
  Detector,
  HandlerOptions,
  I18nHandler,
  RequestContext,
} from './fetch/handler.js'
export type { PersistOptions } from './headers/cookies.js'
export type { Source } from './options/types.js'
export type { Domains } from './routing/hosts.js'
export type { Paths } from './routing/path-table.js'
