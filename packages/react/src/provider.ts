'use client'

import { type AnyClient, followed, frameworks, hasOneReader } from '@t18n/core/client/sources.js'
import type { Client } from '@t18n/core/client/types.js'
import { fromBundle, nest } from '@t18n/core/components/t18n-bundles.js'
import type { Codes, ProviderSource } from '@t18n/core/components/types.js'
import type { Translations } from '@t18n/core/fluent/types.js'
import { fail } from '@t18n/locales/fail.js'
import {
  createContext,
  createElement,
  type ReactElement,
  type ReactNode,
  useCallback,
  useContext,
  useEffect,
  useMemo,
  useState,
  useSyncExternalStore,
} from 'react'
import { firstLoad } from './first-load.js'
import { useOutermost } from './outermost.js'

/** What `useI18n` gives. */
export interface UseI18n<T = Translations> extends Client<T> {
  /** Switches language once it has loaded. The latest call wins, and a failure changes nothing. */
  setLocale(locales: Codes): Promise<void>
}

export interface I18nProviderProps extends ProviderSource {
  children?: ReactNode
}

interface Provided extends Pick<ProviderSource, 'bundle' | 'options'> {
  api?: UseI18n
  /** Only the reader's own choice is remembered, and no switch that the provider makes itself. */
  switchTo?(codes: Codes, isChoice?: boolean): Promise<void>
  /** What the ambient `t` follows. */
  outermost?: AnyClient
}

/** What was loaded serves until the provider is given another bundle or I18n. */
interface Loaded {
  given: ProviderSource['bundle' | 'i18n']
  client?: Client
}

/** What the callbacks need of the latest props, and must not be made anew for. */
interface Asked extends Pick<ProviderSource, 'remember'> {
  /** The prop `locales` as text, so that an equal list is no change. */
  locales: string
  /** The latest call of `setLocale`, in a box that tells it from an equal one. */
  lastCall?: { codes: Codes }
  /** Whether the remembered choice has had its turn. */
  hasLooked: boolean
  /** The code that `onLocale` was last told. */
  told?: string
}

const lacks = (prop: string): never => fail('INVALID_OPTION', `Pass ${prop} to an I18nProvider`)

const neverChanges = () => () => {}

const Context = createContext<Provided>({})

/** A server renders for many readers at once, and only React knows whose turn it is. */
function useRenderingReader(): AnyClient | undefined {
  try {
    return useContext(Context).outermost
  } catch {
    // No component is rendering.
  }
}

/** Gives translations to `useI18n` in the components below it. */
export const I18nProvider = ({
  bundle,
  i18n,
  load,
  locales = [],
  options,
  remember,
  onLocale,
  children,
}: I18nProviderProps): ReactElement => {
  const outer = useContext(Context)
  const given = bundle ?? i18n
  // Hydration must load what the server did, which knew of no choice but through `locales`.
  const recalls = useSyncExternalStore(
    neverChanges,
    () => !given && !!remember,
    () => false,
  )
  const first = () => (recalls && remember?.first(locales)) || locales
  const [loaded, setLoaded] = useState<Loaded>(() => ({
    given,
    client: !given && load ? firstLoad(load, first()) : undefined,
  }))
  if (loaded.given !== given) setLoaded({ given })
  const [asked] = useState<Asked>({
    locales: `${locales}`,
    remember,
    hasLooked: recalls,
  })

  const switchTo = useCallback(
    async (codes: Codes, isChoice?: boolean) => {
      const call = { codes }
      asked.lastCall = call
      const client = await (load?.(codes) ??
        i18n?.catalog?.load(codes) ??
        outer.switchTo?.(codes, isChoice) ??
        lacks('load'))
      if (asked.lastCall !== call) return
      if (isChoice && client) asked.remember?.keep(codes, client.locale)
      setLoaded({ given, client: client ?? undefined })
    },
    [asked, given, i18n, load, outer.switchTo],
  )
  const setLocale = useCallback((codes: Codes) => switchTo(codes, true), [switchTo])

  const value = useMemo((): Provided => {
    const all = { ...outer.options, ...options }
    const whole = bundle && nest(outer.bundle, bundle)
    const client = loaded.client ?? i18n ?? (whole ? fromBundle(whole, all) : outer.api)
    const api = client && { t: client.t, l: client.l, locale: client.locale, setLocale }
    return {
      api,
      switchTo,
      outermost: outer.outermost ?? api,
      bundle: whole ?? outer.bundle,
      options: all,
    }
  }, [bundle, i18n, loaded.client, options, outer, setLocale, switchTo])

  useOutermost(outer.outermost ? undefined : value.outermost)
  if (!hasOneReader()) frameworks.rendering = useRenderingReader

  useEffect(() => {
    const shown = value.api?.locale
    const unseen = !asked.hasLooked && shown && remember?.unseen(shown)
    if (unseen) switchTo(unseen)
    if (asked.locales !== `${locales}`) switchTo(locales)
    if (shown && shown.code !== asked.told) onLocale?.(shown)
    Object.assign(asked, { locales: `${locales}`, remember, hasLooked: true, told: shown?.code })
    const reload = () => switchTo(asked.lastCall?.codes ?? (given ? `${given.locale}` : first()))
    return load?.watch?.(reload)
  })

  return createElement(Context.Provider, { value }, children)
}

/** A root of its own, such as a dialog's, has the page's provider. A server follows none. */
function ofPage(): AnyClient | undefined {
  const client = followed()
  return client && 'setLocale' in client ? client : undefined
}

/** The `t`, `l` and `locale` of the nearest `I18nProvider`, or else of the page's outermost. */
export const useI18n = <T = Translations>(): UseI18n<T> =>
  ((useContext(Context).api ?? ofPage()) as UseI18n<T> | undefined) ?? lacks('bundle')
