import { capitalize as capitalizeIn } from '@t18n/locales/facts.js'
import { type BuiltInPipe, plainText } from './pipe.js'

/** The first letter as a capital, and the rest as it is. It serves vue-i18n's `@.capitalize:key`. */
export const capitalize: BuiltInPipe = (value, _, call) =>
  capitalizeIn(plainText(value, call), call.locale.language)
