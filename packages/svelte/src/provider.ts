// A provider's state. It is built as a module of its own, for I18nProvider.svelte to import.
import { follow, hasOneReader, leave } from '@t18n/core/client/sources.js'
import type { Client } from '@t18n/core/client/types.js'
import { fromBundle, nest } from '@t18n/core/components/t18n-bundles.js'
import type { Codes, ProviderSource } from '@t18n/core/components/types.js'
import { fail } from '@t18n/locales/fail.js'
import { getContext, onDestroy, onMount, setContext } from 'svelte'
import { remembering, state, trackAmbient, watch } from './signals.js'

export const KEY = 't18n'

/** The outermost provider that a page has started last, for a component that is mounted apart. */
export const page: { provider?: Provider } = {}

type Current = Pick<ProviderSource, 'bundle' | 'options'> & { client?: Client }

export interface Provider {
  /** Whatever reads this runs again when the language changes. */
  current(): Current
  /** Whether `load` is the only source, and has yet to give the first language. */
  isLoading(): boolean
  loadFirst(): Promise<void>
  /** Only the reader's own choice is remembered, and no switch that a provider makes itself. */
  switchTo(codes: Codes, isChoice?: boolean): Promise<void>
  /** In a page: follows the source, and leads the ambient `t`. Gives a function that stops. */
  start(): () => void
  /** After hydration: switches to a remembered choice that the server could not see. */
  catchUp(): void
}

function open(bundle: Current['bundle'], around?: Current, own?: Current['options']): Current {
  const options = { ...around?.options, ...own }
  if (!bundle) return { ...around, options }
  const whole = nest(around?.bundle, bundle)
  return { bundle: whole, options, client: fromBundle(whole, options) }
}

/** @param source Asked at each use, so that what it reads is followed. */
export function createProvider(source: () => ProviderSource, outer?: Provider): Provider {
  const given = () => source().bundle ?? source().i18n
  /** What was loaded serves until the provider is given another bundle or I18n. */
  const loaded = state<{ given?: unknown; client?: Client }>({})
  const loadedClient = () => (loaded.get().given === given() ? loaded.get().client : undefined)
  // The box tells the latest call from an equal one.
  let lastCall: { codes: Codes; given: unknown } | undefined

  async function switchTo(codes: Codes, isChoice?: boolean): Promise<void> {
    const { load, i18n, remember } = source()
    const call = { codes, given: given() }
    lastCall = call
    const client = await (load?.(codes) ??
      i18n?.catalog?.load(codes) ??
      outer?.switchTo(codes, isChoice) ??
      fail('INVALID_OPTION', 'Pass load to createI18n, provideI18n or I18nProvider'))
    if (lastCall !== call) return
    if (isChoice && client) remember?.keep(codes, client.locale)
    loaded.set({ given: call.given, client: client ?? undefined })
  }

  const opened = remembering(open)
  const withClient = remembering((base: Current, client?: Client) =>
    client ? { ...base, client } : base,
  )
  function current(): Current {
    const { bundle, i18n, options } = source()
    return withClient(opened(bundle, outer?.current(), options), loadedClient() ?? i18n)
  }
  const isLoading = () => !!source().load && !given() && !loadedClient()
  const shown = () => (isLoading() ? undefined : current().client?.locale)

  function start(): () => void {
    trackAmbient()
    if (!outer) page.provider = provider
    const outermost = () => (outer?.current().client ? undefined : current().client)
    const asked = () => `${source().locales}`
    let lastAsked = asked()
    const stops = [
      follow(outermost),
      watch(asked, () => {
        if (asked() !== lastAsked) switchTo(source().locales ?? [])
        lastAsked = asked()
      }),
      watch(
        () => shown()?.code,
        () => {
          const locale = shown()
          if (locale) source().onLocale?.(locale)
        },
      ),
      source().load?.watch?.(() => {
        const isLatest = lastCall?.given === given()
        switchTo((isLatest && lastCall?.codes) || (shown()?.code ?? []))
      }),
    ]
    return () => {
      const last = outermost()
      if (last) leave(last)
      for (const stop of stops) stop?.()
    }
  }

  const provider: Provider = {
    current,
    isLoading,
    switchTo,
    start,
    loadFirst() {
      const { remember, locales = [] } = source()
      return switchTo(remember?.first(locales) ?? locales)
    },
    catchUp() {
      const locale = shown()
      const codes = locale && source().remember?.unseen(locale)
      if (codes) switchTo(codes)
    },
  }
  return provider
}

/** Makes the component that is being set up a provider. On a server, the ambient `t` is the request's. */
export function provide(source: () => ProviderSource): Provider {
  const provider = setContext(KEY, createProvider(source, getContext(KEY)))
  if (hasOneReader()) onDestroy(provider.start())
  onMount(() => void (provider.isLoading() ? provider.loadFirst() : provider.catchUp()))
  return provider
}
