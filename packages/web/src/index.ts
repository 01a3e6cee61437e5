export type { RequestExtras } from './fetch/exchange.js'
export {
  type Detector,
  type HandlerOptions,
  type I18nHandler,
  i18nHandler,
  type RequestContext,
} from './fetch/handler.js'
export type { PersistOptions } from './headers/cookies.js'
export type { Source } from './options/types.js'
