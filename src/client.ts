export type { Bundle } from '@t18n/core/bundle/format.js'
export { l, setI18n, t } from '@t18n/core/client/ambient.js'
export { fromBundle } from '@t18n/core/client/from-bundle.js'
export type {
  Client,
  ClientLocale,
  ClientOptions,
  ClientPipe,
  Load,
} from '@t18n/core/client/types.js'
export { setHtmlLang } from '@t18n/core/components/html-lang.js'
export { inCookie, inStorage } from '@t18n/core/components/memory.js'
export type { LocaleMemory } from '@t18n/core/components/types.js'
export type { Translations } from '@t18n/core/fluent/types.js'
export type { ElementPart, MessagePart } from '@t18n/core/messages/parts.js'
export { safe } from '@t18n/core/messages/safe.js'
