import type { Matcher } from '../detection/matcher.js'
import { findHost, type Host } from './hosts.js'
import { escapeRest, formatPage, type Page } from './page.js'
import { isSamePath, type PathTranslator } from './paths.js'
import { findPrefix } from './prefix.js'

export interface SiteHost extends Host {
  /** The available locales that serve its wishes. */
  locales: readonly [string, ...string[]]
}

/** What tells which host a request is for. */
interface Addressed {
  host: string | undefined
  header(name: string): string | undefined
  vary?(headers: readonly string[]): void
}

/** Where a site's pages lie, by the options `paths` and `domains`. Every server asks this. */
export class Site {
  readonly hosts: readonly SiteHost[]

  constructor(
    readonly matcher: Matcher,
    readonly paths: PathTranslator,
    hosts: readonly Host[],
  ) {
    // So `de-CH` may name a host whose text is that of `de`, and a locale may be added later.
    this.hosts = hosts.flatMap((host) => {
      const wishes = host.wishes.filter((code) => matcher.match([code]).isWished)
      const [first, ...others] = wishes.map((code) => matcher.localeOf(matcher.match([code])))
      return first ? { ...host, wishes, locales: [first, ...others] } : []
    })
  }

  /** Anyone can send `X-Forwarded-Host`, so it counts only where `Host` is none of the site's. */
  hostOf(request: Addressed): SiteHost | undefined {
    const host = findHost(this.hosts, request.host)
    if (host || !this.hosts.length) return host
    request.vary?.(['X-Forwarded-Host'])
    return findHost(this.hosts, request.header('x-forwarded-host'))
  }

  /** The host to send a locale's readers to. One that no host lists is served by all. */
  hostFor(locale: string, here?: SiteHost): SiteHost | undefined {
    if (here?.locales.includes(locale)) return here
    return (
      this.hosts.find(({ locales }) => locales[0] === locale) ??
      this.hosts.find(({ locales }) => locales.includes(locale)) ??
      here ??
      this.hosts[0]
    )
  }

  /** The page under the outer path that it has in a locale: the very same object, if it has that. */
  correct(sent: Page, locale: string): Page {
    const { toInner, toOuter } = this.paths
    const inner = toInner(sent.path, locale)
    const outer = toOuter(inner, locale)
    // Where other pages have taken both of its paths, a page stays at the one that has reached it.
    const stays = isSamePath(outer, sent.path) || !isSamePath(toInner(outer, locale), inner)
    return stays ? sent : { ...sent, path: escapeRest(outer) }
  }

  /** The prefix of an outer path on a host. Without one, the page `/fr` would be taken for one. */
  prefixOn(host: SiteHost, path: string, locale: string): string | undefined {
    if (host.locales[0] !== locale || findPrefix(path, this.matcher.available)) return locale
  }

  /** The URL of a page with an outer path. It has no origin if the host `here` serves it. */
  urlOf(page: Page, locale: string, here?: SiteHost): string {
    const host = this.hostFor(locale, here) as SiteHost
    const origin = host === here ? '' : host.origin
    return origin + formatPage(page, this.prefixOn(host, page.path, locale))
  }
}
