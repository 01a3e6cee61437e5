// The language of an app, or of a part of it: what `I18nProvider` and `createI18n` both hold.
import type { Client, ClientLocale } from '@t18n/core/client/types.js'
import { fromBundle, nest } from '@t18n/core/components/t18n-bundles.js'
import type { Codes, ProviderSource } from '@t18n/core/components/types.js'
import type { Translations } from '@t18n/core/fluent/types.js'
import { fail } from '@t18n/locales/fail.js'
import {
  type ComputedRef,
  computed,
  hasInjectionContext,
  inject,
  shallowRef,
  toRaw,
  watch,
  watchEffect,
} from 'vue'

/** What `useI18n` gives. `t` and `l` follow the language by themselves, and need no `.value`. */
export interface UseI18n<T = Translations> extends Omit<Client<T>, 'locale'> {
  locale: ComputedRef<ClientLocale>
  /** Switches language once it has loaded. The latest call wins, and a failure changes nothing. */
  setLocale(locales: Codes): Promise<void>
}

type Current = Pick<ProviderSource, 'bundle' | 'options'> & { client?: Client }

export interface Language {
  api: UseI18n
  current: ComputedRef<Current>
  /** Only the reader's own choice is remembered, and no switch that a provider makes itself. */
  switchTo(codes: Codes, isChoice?: boolean): Promise<void>
  /** Gives the first language, where `load` is its only source. */
  loadFirst(): Promise<void>
  /** Starts to follow the source and to call `onLocale`, until the current effect scope ends. */
  follow(): void
  /** After hydration: switches to a remembered choice that the server could not see. */
  catchUp(): void
}

export const KEY = /* @__PURE__ */ Symbol()

/** The app that a page has set up last, for code outside it, such as a timer or a dialog's own app. */
export const page: { language?: Language } = {}

const noProvider = (): never =>
  fail('NO_PROVIDER', 'Call app.use(await createI18n(…)), or pass translations to an I18nProvider')

/** @param first What `load` is given until there is a switch. */
export function createLanguage(
  source: ProviderSource,
  first: Codes | undefined,
  outer?: Language | null,
): Language {
  const loaded = shallowRef<Client>()
  // The box tells the latest call of setLocale from an equal one.
  let lastCall = { codes: first }

  async function switchTo(codes: Codes, isChoice?: boolean): Promise<void> {
    const call = { codes }
    lastCall = call
    const client = await (source.load?.(codes) ??
      source.i18n?.catalog?.load(codes) ??
      outer?.switchTo(codes, isChoice) ??
      fail('INVALID_OPTION', 'Pass load to I18nProvider or createI18n'))
    if (lastCall !== call) return
    if (isChoice && client) source.remember?.keep(codes, client.locale)
    loaded.value = client ?? undefined
  }

  const current = computed((): Current => {
    const around = outer?.current.value ?? {}
    const options = { ...around.options, ...source.options }
    const bundle = source.bundle && nest(around.bundle, toRaw(source.bundle))
    const given = source.i18n ?? (bundle ? fromBundle(bundle, options) : around.client)
    return { client: loaded.value ?? given, bundle: bundle ?? around.bundle, options }
  })
  const now = (): Client => current.value.client ?? noProvider()

  function follow(): void {
    // What was loaded serves until the provider is given something else.
    watch(
      () => source.bundle ?? source.i18n,
      () => {
        loaded.value = undefined
      },
    )
    watch(
      () => `${source.locales}`,
      () => switchTo(source.locales ?? []),
    )
    watch(
      () => current.value.client?.locale.code,
      (code) => code && source.onLocale?.(now().locale),
      { immediate: true },
    )
    watchEffect((onCleanup) => {
      const stop = source.load?.watch?.(() => switchTo(lastCall.codes ?? now().locale.code))
      if (stop) onCleanup(stop)
    })
  }

  return {
    api: {
      t: new Proxy((...args: unknown[]) => Reflect.apply(now().t, undefined, args), {
        get: (_, name) => Reflect.get(now().t, name),
      }) as unknown as Translations,
      l: (...args: unknown[]) => Reflect.apply(now().l, undefined, args),
      locale: computed(() => now().locale),
      setLocale: (codes) => switchTo(codes, true),
    },
    current,
    switchTo,
    follow,
    async loadFirst() {
      const client = await source.load?.(lastCall.codes ?? [])
      loaded.value ??= client
    },
    catchUp() {
      const codes = source.remember?.unseen(now().locale)
      if (codes) switchTo(codes)
    },
  }
}

/** The `t`, `l` and `locale` of the nearest `I18nProvider`, or else of the app. */
export function useI18n<T = Translations>(): UseI18n<T> {
  const language = (hasInjectionContext() && inject<Language | null>(KEY, null)) || page.language
  return (language?.api as UseI18n<T> | undefined) ?? noProvider()
}
