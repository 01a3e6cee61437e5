import type { Detection } from '../detection/detection.js'
import type { Matcher } from '../detection/matcher.js'
import type { Exchange } from '../exchange.js'
import { persistChoice } from '../headers/persist.js'
import type { Settings } from '../options/settings.js'
import { enter, movedTo } from './arrival.js'
import { formatPage, isFile, type Page } from './page.js'
import { absoluteUrl, innerPage, pageOf } from './urls.js'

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
    const url = absoluteUrl(settings, exchange.state, origin, page, code)
    header += `${header && ', '}<${url}>; rel="alternate"; hreflang="${code ?? 'x-default'}"`
    if (header.length > MAX_LINK_LENGTH) return
  }
  exchange.addLink(header)
}

/** Where the option `redirect` sends a reader whose path has no prefix. */
function withPrefix(
  { redirect }: Settings,
  matcher: Matcher,
  { state: { site } }: Exchange,
  sent: Page,
  code: string,
): string | undefined {
  // It would loop if the target were no prefix, or if a rewrite had hidden the one that was sent.
  if (sent.prefix || !matcher.available.includes(code) || isFile(sent.path)) return
  if (!redirect?.(site?.paths.toInner(sent.path, code) ?? sent.path)) return
  return formatPage(site?.correct(sent, code) ?? sent, code)
}

/**
 * Acts on a detection, by the options `persist`, `paths`, `domains`, `redirect` and `alternates`.
 * Gives the place to redirect to, if any. It has no host but those of `domains`, so it cannot
 * leave the site.
 */
export function route(
  settings: Settings,
  matcher: Matcher,
  exchange: Exchange,
  detection: Detection,
): string | undefined {
  const { persist, redirect, alternates } = settings
  const { match, source, prefix } = detection
  const { state } = exchange
  if (persist && source === 'query') persistChoice(settings, exchange, matcher.choiceOf(match))
  // A later mounting finds the path translated.
  const site = state.urlLocale ? undefined : state.site
  if (site) state.urlLocale = enter(site, settings, exchange, detection)
  const lacksPrefix = redirect && !prefix && !state.host
  const needsAlternates = alternates && !state.hasAlternates
  if (!(site || lacksPrefix || needsAlternates) || !isNavigation(exchange)) return

  const sent = pageOf(settings, matcher.available, exchange)
  const code = matcher.localeOf(match)
  const target =
    (site && movedTo(site, settings, exchange, sent, code)) ??
    (lacksPrefix ? withPrefix(settings, matcher, exchange, sent, code) : undefined)
  if (!target && needsAlternates && !isFile(sent.path)) {
    addAlternates(settings, matcher, exchange, innerPage(state, sent))
  }
  return target
}
