'use client'

import type { Codes, Load } from '@t18n/core/components/types.js'
import { fail } from '@t18n/locales/portable/localize.js'
import { I18nProvider, type I18nProviderProps } from '@t18n/react/provider.js'
import {
  createContext,
  createElement,
  type ReactElement,
  useContext,
  useMemo,
  useState,
} from 'react'
import { withLocale } from '../paths.js'
import type { Routing } from '../settings.js'
import { withHint } from './hint.js'

/** How the site's URLs are made, and the locale of this one. */
export interface Route extends Routing {
  locale: string
}

declare const location: URL & { assign(url: string): void }

const RouteContext = createContext<Route | undefined>(undefined)

export const useRoute = (): Route =>
  useContext(RouteContext) ??
  fail('INVALID_OPTION', "Put the I18nProvider of 't18n/next' in the root layout")

/**
 * Opens this page in another locale. It is loaded anew, so that the proxy sees the choice, and the
 * router keeps no page of the old language.
 */
function switchTo(routing: Routing, codes: Codes): void {
  const { locales, basePath } = routing
  const locale =
    [codes].flat().find((code) => locales.includes(code)) ??
    fail('INVALID_OPTION', `The site has no locale ${codes}. Use ${locales.join(', ')}`)
  const path = location.pathname.slice(basePath.length).replace(/^\/*/, '/')
  location.assign(basePath + withLocale(routing, path, locale) + location.search + location.hash)
}

/** The client's half of the `I18nProvider` of `t18n/next`. */
export function RoutedProvider({
  route,
  options: given,
  ...props
}: I18nProviderProps & { route: Route }): ReactElement {
  // The next page brings its own translations, so `setLocale` has none to wait for.
  const [load] = useState(() => (async (codes: Codes) => switchTo(route, codes)) as unknown as Load)
  const isInner = Boolean(useContext(RouteContext))
  const options = useMemo(() => {
    const inherits = isInner && !given?.onMissing
    return process.env.NODE_ENV === 'production' || inherits ? given : withHint(given)
  }, [given, isInner])
  const provider = createElement(I18nProvider, { ...props, options, load })
  return createElement(RouteContext.Provider, { value: route }, provider)
}
