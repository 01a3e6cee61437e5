'use client'

import { type AnyClient, frameworks, hasOneReader } from '@t18n/core/client/sources.js'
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
  setLocale?: UseI18n['setLocale']
  /** What the ambient `t` follows. */
  outermost?: AnyClient
}

/** What was loaded serves until the provider is given another bundle or I18n. */
interface Loaded {
  given: ProviderSource['bundle' | 'i18n']
  client?: Client
}

interface Asked {
  /** The prop `locales` as text, so that an equal list is no change. */
  locales: string
  /** The latest call of `setLocale`, in a box that tells it from an equal one. */
  lastCall?: { codes: Codes }
}

const lacks = (prop: string): never => fail('INVALID_OPTION', `Pass ${prop} to an I18nProvider`)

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
  children,
}: I18nProviderProps): ReactElement => {
  const outer = useContext(Context)
  const given = bundle ?? i18n
  const [loaded, setLoaded] = useState<Loaded>(() => ({
    given,
    client: !given && load ? firstLoad(load, locales) : undefined,
  }))
  if (loaded.given !== given) setLoaded({ given })
  const [asked] = useState<Asked>({ locales: `${locales}` })

  const setLocale = useCallback(
    async (codes: Codes) => {
      const call = { codes }
      asked.lastCall = call
      const client = await (load?.(codes) ??
        i18n?.catalog?.load(codes) ??
        outer.setLocale?.(codes) ??
        lacks('load'))
      if (asked.lastCall === call) setLoaded({ given, client: client ?? undefined })
    },
    [asked, given, i18n, load, outer.setLocale],
  )

  const value = useMemo((): Provided => {
    const all = { ...outer.options, ...options }
    const whole = bundle && nest(outer.bundle, bundle)
    const client = loaded.client ?? i18n ?? (whole ? fromBundle(whole, all) : outer.api)
    return {
      api: client && { t: client.t, l: client.l, locale: client.locale, setLocale },
      setLocale,
      outermost: outer.outermost ?? client,
      bundle: whole ?? outer.bundle,
      options: all,
    }
  }, [bundle, i18n, loaded.client, options, outer, setLocale])

  useOutermost(outer.outermost ? undefined : value.outermost)
  if (!hasOneReader()) frameworks.rendering = useRenderingReader

  useEffect(() => {
    if (asked.locales !== `${locales}`) setLocale(locales)
    asked.locales = `${locales}`
    const reload = () => setLocale(asked.lastCall?.codes ?? (given ? `${given.locale}` : locales))
    return load?.watch?.(reload)
  })

  return createElement(Context.Provider, { value }, children)
}

/** The `t`, `l` and `locale` of the nearest `I18nProvider`. */
export const useI18n = <T = Translations>(): UseI18n<T> =>
  (useContext(Context).api as UseI18n<T> | undefined) ?? lacks('bundle')
