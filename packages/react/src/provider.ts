'use client'

import type { Bundle } from '@t18n/core/bundle/format.js'
import { fromBundle } from '@t18n/core/client/from-bundle.js'
import type { Client } from '@t18n/core/client/types.js'
import { nest } from '@t18n/core/components/nest.js'
import type { Codes, ProviderSource } from '@t18n/core/components/types.js'
import type { Translations } from '@t18n/core/fluent/types.js'
import { fail } from '@t18n/locales/portable/localize.js'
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

/** What `useI18n` gives. */
export interface UseI18n<T = Translations> extends Client<T> {
  /** Switches language once it has loaded. The latest call wins, and a failure changes nothing. */
  setLocale(locales: Codes): Promise<void>
}

export interface I18nProviderProps extends ProviderSource {
  children?: ReactNode
}

type Provided = Partial<UseI18n> & Pick<ProviderSource, 'bundle' | 'options'>

const lacks = (prop: string): never => fail('INVALID_OPTION', `Pass ${prop} to an I18nProvider`)

const Context = createContext<Provided>({})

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
  // What was loaded serves until the provider is given something else.
  const [[loadedFor, loaded], setLoaded] = useState<[unknown, Client?]>(() =>
    given ? [given] : [given, load && firstLoad(load, locales)],
  )
  if (loadedFor !== given) setLoaded([given])
  // An equal list of locales is no change.
  const key = `${locales}`
  // `last` is the latest call of setLocale, in a box that tells it from an equal one.
  const [asked] = useState<{ key: string; last?: [Codes] }>({ key })

  const setLocale = useCallback(
    async (codes: Codes) => {
      const call: [Codes] = [codes]
      asked.last = call
      const client = await (load?.(codes) ??
        i18n?.catalog?.load(codes) ??
        outer.setLocale?.(codes) ??
        lacks('load'))
      if (asked.last === call) setLoaded([given, client as Client | undefined])
    },
    [asked, given, i18n, load, outer.setLocale],
  )

  const value = useMemo((): Provided => {
    const all = { ...outer.options, ...options }
    const whole = bundle ? nest(outer.bundle, bundle) : outer.bundle
    const { t, l, locale } = loaded ?? i18n ?? (bundle ? fromBundle(whole as Bundle, all) : outer)
    return { t, l, locale, setLocale, bundle: whole, options: all }
  }, [bundle, i18n, loaded, options, outer, setLocale])

  useEffect(() => {
    if (asked.key !== key) setLocale(locales)
    asked.key = key
    return load?.watch?.(() => setLocale(asked.last?.[0] ?? (given ? `${given.locale}` : locales)))
  })

  return createElement(Context.Provider, { value }, children)
}

/** The `t`, `l` and `locale` of the nearest `I18nProvider`. */
export const useI18n = <T = Translations>(): UseI18n<T> => {
  const provided = useContext(Context)
  return provided.t ? (provided as UseI18n<T>) : lacks('bundle')
}
