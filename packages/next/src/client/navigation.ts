'use client'

import NextLink from 'next/link'
import { usePathname as useNextPathname } from 'next/navigation'
import { type ComponentProps, createElement, type ReactElement, Suspense, useCallback } from 'react'
import { innerPath, pathFrom } from '../paths.js'
import { useRoute } from './provider.js'

type NextLinkProps = ComponentProps<typeof NextLink>
type Href = NextLinkProps['href']

export type LinkProps = Omit<NextLinkProps, 'href' | 'locale'> & {
  /** A path without its locale. By default, this page's. */
  href?: string | Exclude<Href, string>
  /** By default, this page's. */
  locale?: string
}

declare const location: URL & { assign(url: string): void }

function mapPath(href: Href, change: (path: string) => string): Href {
  if (typeof href === 'string') return change(href)
  return href.pathname ? { ...href, pathname: change(href.pathname) } : href
}

/** The page's path as the routes have it: without its locale, and untranslated. */
export function usePathname(): string {
  const route = useRoute()
  return innerPath(route, useNextPathname(), route.locale)
}

/** Gives a function that puts a path in this locale or another. */
export function useLocalePath(): (path: string, locale?: string) => string {
  const route = useRoute()
  return useCallback(
    (path, locale = route.locale) => pathFrom(route, route.locale, path, locale),
    [route],
  )
}

/** @param follow Leaves for the other locale, by the link's URL. */
function useLink(
  { locale, ...props }: LinkProps,
  href: Href,
  follow: (url: string) => void,
): ReactElement {
  const route = useRoute()
  const target = mapPath(href, (path) =>
    pathFrom(route, route.locale, path, locale || route.locale),
  )
  if (!locale || locale === route.locale) {
    return createElement(NextLink, { hrefLang: locale, ...props, href: target })
  }

  let url = ''
  return createElement(NextLink, {
    hrefLang: locale,
    ...props,
    href: target,
    prefetch: false,
    onClick(event) {
      url = (event.currentTarget as unknown as URL).href
      props.onClick?.(event)
    },
    // The page is loaded anew, as by `setLocale`, unless the application prevents it.
    onNavigate(event) {
      event.preventDefault()
      props.onNavigate?.({
        preventDefault() {
          url = ''
        },
      })
      if (url) follow(url)
    },
  })
}

function PageLink(props: LinkProps): ReactElement {
  return useLink(props, props.href as Href, (url) => location.assign(url))
}

function ThisPageLink(props: LinkProps): ReactElement {
  // Reading the query while rendering would keep the page from being static.
  const follow = (url: string) => location.assign(url + location.search + location.hash)
  return useLink(props, usePathname(), follow)
}

/**
 * Under `cacheComponents`, Next builds one shell for all the pages of a route such as `[slug]`, and
 * there the pathname suspends. Until the response brings it, the link leads to the home page.
 */
function SwitchLink(props: LinkProps): ReactElement {
  const isCurrent = useRoute().locale === props.locale
  const marked = isCurrent ? { 'aria-current': true, ...props } : props
  const fallback = createElement(PageLink, { ...marked, href: '/' })
  return createElement(Suspense, { fallback }, createElement(ThisPageLink, marked))
}

/** Next's `Link`, in the page's locale or in another. With no `href`, it leads to this page. */
export function Link(props: LinkProps): ReactElement {
  return createElement(props.href === undefined ? SwitchLink : PageLink, props)
}
