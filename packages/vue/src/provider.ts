import type { Client, ClientLocale } from '@t18n/core/client/types.js'
import { fromBundle, nest } from '@t18n/core/components/t18n-bundles.js'
import type { Codes, ProviderSource } from '@t18n/core/components/types.js'
import type { Translations } from '@t18n/core/fluent/types.js'
import { fail } from '@t18n/locales/fail.js'
import {
  type ComputedRef,
  computed,
  defineAsyncComponent,
  h,
  inject,
  provide,
  type SetupContext,
  shallowRef,
  toRaw,
  type VNodeChild,
  watch,
  watchEffect,
} from 'vue'
import { trackAmbient, useOutermost } from './outermost.js'

/** What `useI18n` gives. `t` and `l` follow the language by themselves, and need no `.value`. */
export interface UseI18n<T = Translations> extends Omit<Client<T>, 'locale'> {
  locale: ComputedRef<ClientLocale>
  /** Switches language once it has loaded. The latest call wins, and a failure changes nothing. */
  setLocale(locales: Codes): Promise<void>
}

export type I18nProviderProps = ProviderSource

type Current = Pick<ProviderSource, 'bundle' | 'options'> & { client?: Client }

interface Provided {
  api: UseI18n
  current: ComputedRef<Current>
}

type ProviderComponent = new () => {
  $props: I18nProviderProps
  $slots: { default?(): VNodeChild; fallback?(): VNodeChild }
}

const KEY = /* @__PURE__ */ Symbol()

const noProvider = (): never => fail('NO_PROVIDER', 'Pass translations to an I18nProvider')

function setup(props: I18nProviderProps, { slots }: SetupContext): () => VNodeChild {
  const outer = inject<Provided | null>(KEY, null)
  const loaded = shallowRef<Client>()
  // The box tells the latest call of setLocale from an equal one.
  let lastCall = { codes: props.locales }

  async function setLocale(codes: Codes): Promise<void> {
    const call = { codes }
    lastCall = call
    const client = await (props.load?.(codes) ??
      props.i18n?.catalog?.load(codes) ??
      outer?.api.setLocale(codes) ??
      fail('INVALID_OPTION', 'Pass load to I18nProvider'))
    if (lastCall === call) loaded.value = client ?? undefined
  }

  const current = computed((): Current => {
    const around = outer?.current.value ?? {}
    const options = { ...around.options, ...props.options }
    const bundle = props.bundle && nest(around.bundle, toRaw(props.bundle))
    const given = props.i18n ?? (bundle ? fromBundle(bundle, options) : around.client)
    return { client: loaded.value ?? given, bundle: bundle ?? around.bundle, options }
  })
  const now = (): Client => current.value.client ?? noProvider()

  const api: UseI18n = {
    t: new Proxy((...args: unknown[]) => Reflect.apply(now().t, undefined, args), {
      get: (_, name) => Reflect.get(now().t, name),
    }) as unknown as Translations,
    l: (...args: unknown[]) => Reflect.apply(now().l, undefined, args),
    locale: computed(() => now().locale),
    setLocale,
  }
  provide<Provided>(KEY, { api, current })
  useOutermost(() => (outer?.current.value.client ? undefined : current.value.client))

  // What was loaded serves until the provider is given something else.
  watch(
    () => props.bundle ?? props.i18n,
    () => {
      loaded.value = undefined
    },
  )
  watch(
    () => `${props.locales}`,
    () => setLocale(props.locales ?? []),
  )
  watchEffect((onCleanup) => {
    const stop = props.load?.watch?.(() => setLocale(lastCall.codes ?? now().locale.code))
    if (stop) onCleanup(stop)
  })

  const content = (): VNodeChild => slots.default?.()
  if (!props.load || props.bundle || props.i18n) return content
  // A server, hydration and <Suspense> all wait for such a component. Elsewhere it shows the fallback.
  const Loaded = defineAsyncComponent({
    async loader() {
      const client = await props.load?.(lastCall.codes ?? [])
      loaded.value ??= client
      return (_: unknown, inner: Pick<SetupContext, 'slots'>) => inner.slots.default?.()
    },
    loadingComponent: () => slots.fallback?.(),
    delay: 0,
  })
  return () => h(Loaded, null, content)
}

function defineProvider(): ProviderComponent {
  trackAmbient()
  const props = ['bundle', 'i18n', 'load', 'locales', 'options']
  return { name: 'I18nProvider', props, setup } as unknown as ProviderComponent
}

/** Gives translations to `useI18n` in the components below it. */
export const I18nProvider: ProviderComponent = /* @__PURE__ */ defineProvider()

/** The `t`, `l` and `locale` of the nearest `I18nProvider`. */
export function useI18n<T = Translations>(): UseI18n<T> {
  return (inject<Provided | null>(KEY, null)?.api as UseI18n<T> | undefined) ?? noProvider()
}
