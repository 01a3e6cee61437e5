import { hasOneReader } from '@t18n/core/client/sources.js'
import type { Client, ClientLocale } from '@t18n/core/client/types.js'
import type { Codes, ProviderSource } from '@t18n/core/components/types.js'
import type { Translations } from '@t18n/core/fluent/types.js'
import { fail } from '@t18n/locales/fail.js'
import { getContext } from 'svelte'
import { type Readable, type Subscriber, toStore } from 'svelte/store'
import { createProvider, KEY, type Provider, page, provide } from './provider.js'

/** What `useI18n` gives. With runes, `t` and `l` follow the language. Without, write `$t` and `$l`. */
export interface UseI18n<T = Translations> {
  t: T & Readable<T>
  l: Client['l'] & Readable<Client['l']>
  locale: Readable<ClientLocale>
  /** Switches language once it has loaded. The latest call wins, and a failure changes nothing. */
  setLocale(locales: Codes): Promise<void>
}

const noProvider = (): never =>
  fail(
    'NO_PROVIDER',
    'Mount with the context of createI18n, or pass translations to provideI18n or an I18nProvider',
  )

/** `t` as a store. A message may be named `subscribe` too, and no message is called with a function. */
function liveT(now: () => Client, subscribe: Readable<Translations>['subscribe']): unknown {
  const message = (): object => Reflect.get(now().t, 'subscribe')
  const either = new Proxy(() => {}, {
    get: (_, name) => Reflect.get(message(), name),
    apply: (_, _this, args) =>
      typeof args[0] === 'function'
        ? subscribe(args[0])
        : Reflect.apply(message() as () => string, undefined, args),
  })
  return new Proxy((...args: unknown[]) => Reflect.apply(now().t, undefined, args), {
    get: (_, name) => (name === 'subscribe' ? either : Reflect.get(now().t, name)),
  })
}

function apiOf<T>(provider: Provider): UseI18n<T> {
  const now = (): Client => provider.current().client ?? noProvider()
  const store = toStore(now)
  const subscribeTo =
    <Name extends keyof Client>(name: Name) =>
    (run: Subscriber<Client[Name]>) =>
      store.subscribe((client) => run(client[name]))
  const l = (...args: unknown[]): string => Reflect.apply(now().l, undefined, args)
  return {
    t: liveT(now, subscribeTo('t')) as UseI18n<T>['t'],
    l: Object.assign(l, { subscribe: subscribeTo('l') }),
    locale: { subscribe: subscribeTo('locale') },
    setLocale: (codes) => provider.switchTo(codes, true),
  }
}

/** The `t`, `l` and `locale` of the nearest provider. Call it at the top of a component's script. */
export function useI18n<T = Translations>(): UseI18n<T> {
  return apiOf(getContext<Provider | undefined>(KEY) ?? page.provider ?? noProvider())
}

/**
 * Gives translations to this component and those below it, as in a root layout:
 * `provideI18n(() => ({ bundle: data.bundle }))`. What the function reads is followed.
 */
export function provideI18n<T = Translations>(source: () => ProviderSource): UseI18n<T> {
  return apiOf(provide(source))
}

/** Gives translations to a whole app: `mount(App, { target, context: await createI18n({ load }) })`. */
export async function createI18n<T = Translations>(
  source: ProviderSource,
): Promise<Map<unknown, unknown> & UseI18n<T>> {
  const provider = createProvider(() => source)
  if (provider.isLoading()) await provider.loadFirst()
  // By then the app has been hydrated.
  else if (hasOneReader()) setTimeout(provider.catchUp)
  if (hasOneReader()) provider.start()
  return Object.assign(new Map([[KEY, provider]]), apiOf<T>(provider))
}
