'use client'

import type { Bundle } from '@t18n/core/bundle/format.js'
import type { ClientOptions } from '@t18n/core/client/types.js'
import type { Codes, Load } from '@t18n/core/components/types.js'
import { fail } from '@t18n/locales/fail.js'
import { I18nProvider } from '@t18n/react/provider.js'
import {
  createContext,
  createElement,
  type ReactElement,
  type ReactNode,
  useContext,
  useMemo,
  useState,
} from 'react'
import { innerPath, withLocale } from '../paths.js'
import type { Routing } from '../settings.js'
import { extras, paths, WithExtras } from './generated.js'
import { withHint } from './hint.js'
import { joined, lacksExtras } from './options.js'

/** How the site's URLs are made, and the locale of this one. */
export interface Route extends Routing {
  locale: string
}

declare const location: URL & { assign(url: string): void }

interface Provided {
  route: Route
  options: ClientOptions
}

const Context = createContext<Provided | undefined>(undefined)

export const useRoute = (): Route =>
  useContext(Context)?.route ??
  fail('INVALID_OPTION', "Put the I18nProvider of 't18n/next' in the root layout")

/**
 * Opens this page in another locale. It is loaded anew, so that the proxy sees the choice, and the
 * router keeps no page of the old language.
 */
function switchTo(route: Route, codes: Codes): void {
  const { locales, basePath } = route
  const locale =
    [codes].flat().find((code) => locales.includes(code)) ??
    fail('INVALID_OPTION', `The site has no locale ${codes}. Use ${locales.join(', ')}`)
  const path = innerPath(route, location.pathname.slice(basePath.length), route.locale)
  location.assign(basePath + withLocale(route, path, locale) + location.search + location.hash)
}

interface RoutedProviderProps {
  route: Route
  bundle: Bundle
  options?: ClientOptions
  children?: ReactNode
}

/** Its `options` are all that the bundle needs. */
function Provider({ route, options, ...props }: RoutedProviderProps & Provided): ReactElement {
  const value = useMemo(() => ({ route: { ...route, paths }, options }), [route, options])
  // The next page brings its own translations, so `setLocale` has none to wait for.
  const [load] = useState(
    () => (async (codes: Codes) => switchTo(value.route, codes)) as unknown as Load,
  )
  const hinting = useMemo(
    () => (process.env.NODE_ENV === 'production' ? options : withHint(options)),
    [options],
  )
  const provider = createElement(I18nProvider, { ...props, options: hinting, load })
  return createElement(Context.Provider, { value }, provider)
}

/** The client's half of the `I18nProvider` of `t18n/next`. */
export function RoutedProvider(props: RoutedProviderProps): ReactElement {
  const outer = useContext(Context)?.options ?? extras
  const options = useMemo(() => joined(outer, props.options), [outer, props.options])
  if (!WithExtras || !lacksExtras(options, props.bundle)) {
    return createElement(Provider, { ...props, options })
  }
  const render = (loaded: ClientOptions): ReactElement =>
    createElement(Provider, { ...props, options: joined(loaded, options) })
  return createElement(WithExtras, { render })
}
