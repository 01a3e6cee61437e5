import type { Detection } from '../detection/detection.js'
import type { Matcher } from '../detection/matcher.js'
import type { Exchange } from '../exchange.js'
import { persistChoice } from '../headers/persist.js'
import type { Settings } from '../options/settings.js'
import { formatPage, isFile, type Page } from './page.js'
import { pageOf, urlIn } from './urls.js'

/** Temporary, since the target depends on the reader. */
export const REDIRECT_STATUS = 307

/** Each locale repeats the URL, and Node's own client refuses headers of over 16 kB in all. */
const MAX_LINK_LENGTH = 12_000
const HOST = /^(?:[\w.-]{1,253}|\[[\da-f:.]{2,45}\])(?::\d{1,5})?$/i

/** Forms and WebSockets are answered where they were sent. */
function isNavigation(exchange: Exchange): boolean {
  if (exchange.method !== 'GET' && exchange.method !== 'HEAD') return false
  return exchange.header('upgrade')?.toLowerCase() !== 'websocket'
}

/** Search engines want whole URLs. For a malformed host they are relative, which is still valid. */
function originOf({ host, isSecure }: Exchange): string {
  return host && HOST.test(host) ? `${isSecure ? 'https' : 'http'}://${host}` : ''
}

function addAlternates(settings: Settings, matcher: Matcher, exchange: Exchange, page: Page): void {
  exchange.state.hasAlternates = true
  const origin = settings.alternates?.origin ?? originOf(exchange)
  let header = ''
  for (const code of [...matcher.available, undefined]) {
    const url = origin + urlIn(settings, exchange, page, code)
    header += `${header && ', '}<${url}>; rel="alternate"; hreflang="${code ?? 'x-default'}"`
    if (header.length > MAX_LINK_LENGTH) return
  }
  exchange.addLink(header)
}

/**
 * Acts on a detection, by the options `persist`, `redirect` and `alternates`.
 * Gives the place to redirect to, if any. It has no host, so it cannot leave the site.
 */
export function route(
  settings: Settings,
  matcher: Matcher,
  exchange: Exchange,
  { match, source, prefix }: Detection,
): string | undefined {
  const { persist, redirect, alternates } = settings
  if (persist && source === 'query') persistChoice(settings, exchange, matcher.choiceOf(match))
  const mayRedirect = redirect && !prefix
  const needsAlternates = alternates && !exchange.state.hasAlternates
  if (!(mayRedirect || needsAlternates) || !isNavigation(exchange)) return

  const page = pageOf(settings, matcher.available, exchange)
  if (isFile(page.path)) return
  const code = matcher.localeOf(match)
  // It would loop if the target were no prefix, or if a rewrite had hidden the one that was sent.
  const wouldLoop = !!page.prefix || !matcher.available.includes(code)
  if (mayRedirect && !wouldLoop && redirect(page.path)) return formatPage(page, code)
  if (needsAlternates) addAlternates(settings, matcher, exchange, page)
}
