import type { Exchange } from '../exchange.js'
import type { Settings } from '../options/settings.js'
import { withDefaults } from './cookies.js'

/** Stores a reader's choice in the cookie, under the option `persist`. */
export function persistChoice(
  { persist, names }: Settings,
  exchange: Exchange,
  code: string,
): void {
  const cookie = `${names.cookie}=${code}`
  if (!persist || exchange.state.cookie === cookie) return
  exchange.state.cookie = cookie
  exchange.setCookie(names.cookie, code, withDefaults(persist, exchange.isSecure))
}
