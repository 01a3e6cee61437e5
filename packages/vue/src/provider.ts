import type { Bundle } from '@t18n/core/bundle/format.js'
import { fromBundle } from '@t18n/core/client/from-bundle.js'
import type { Client, ClientLocale } from '@t18n/core/client/types.js'
import { nest } from '@t18n/core/components/nest.js'
import type { Codes, ProviderSource } from '@t18n/core/components/types.js'
import type { Given } from '@t18n/core/filters/filter.js'
import type { Translations } from '@t18n/core/fluent/types.js'
import { fail } from '@t18n/locales/portable/localize.js'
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

/** What `useI18n` gives. `t` and `l` follow the language by themselves, and need no `.value`. */
export interface UseI18n<T = Translations> extends Omit<Client<T>, 'locale'> {
  locale: ComputedRef<ClientLocale>
  /** Switches language once it has loaded. The latest call wins, and a failure changes nothing. */
  setLocale(locales: Codes): Promise<void>
}

export type I18nProviderProps = ProviderSource

type Current = Pick<ProviderSource, 'bundle' | 'options'> & { client?: Client }
type Provided = [api: UseI18n, current: ComputedRef<Current>]

type ProviderComponent = new () => {
  $props: I18nProviderProps
  $slots: { default?(): VNodeChild; fallback?(): VNodeChild }
}

const KEY = /* @__PURE__ */ Symbol()

const noProvider = (): never => fail('NO_PROVIDER', 'Pass translations to an I18nProvider')

function setup(props: I18nProviderProps, { slots }: SetupContext): () => VNodeChild {
  const [outerApi, outer] = inject<Provided | []>(KEY, [])
  const loaded = shallowRef<Client>()
  let lastCall: [Codes?] = [props.locales]

  async function setLocale(codes: Codes): Promise<void> {
    const call: [Codes] = [codes]
    lastCall = call
    const client = await (props.load?.(codes) ??
      props.i18n?.catalog?.load(codes) ??
      outerApi?.setLocale(codes) ??
      fail('INVALID_OPTION', 'Pass load to I18nProvider'))
    if (lastCall === call) loaded.value = client as Client | undefined
  }

  const current = computed((): Current => {
    const around = outer?.value ?? {}
    const options = { ...around.options, ...props.options }
    const bundle = props.bundle ? nest(around.bundle, toRaw(props.bundle)) : around.bundle
    const given =
      props.i18n ?? (props.bundle ? fromBundle(bundle as Bundle, options) : around.client)
    return { client: loaded.value ?? given, bundle, options }
  })
  const now = (): Given => current.value.client ?? noProvider()

  const api: UseI18n = {
    t: new Proxy((...args: unknown[]) => now().t(...args), {
      get: (_, name) => now().t[name],
    }) as Given,
    l: (...args: unknown[]) => now().l(...args),
    locale: computed(() => now().locale),
    setLocale,
  }
  provide<Provided>(KEY, [api, current])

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
    const stop = props.load?.watch?.(() => setLocale(lastCall[0] ?? now().locale.code))
    if (stop) onCleanup(stop)
  })

  const content = (): VNodeChild => slots.default?.()
  if (!props.load || props.bundle || props.i18n) return content
  // A server, hydration and <Suspense> all wait for such a component. Elsewhere it shows the fallback.
  const Loaded = defineAsyncComponent({
    async loader() {
      const client = await props.load?.(lastCall[0] ?? [])
      loaded.value ??= client
      return (_: unknown, inner: Pick<SetupContext, 'slots'>) => inner.slots.default?.()
    },
    loadingComponent: () => slots.fallback?.(),
    delay: 0,
  })
  return () => h(Loaded, null, content)
}

/** Gives translations to `useI18n` in the components below it. */
export const I18nProvider = {
  name: 'I18nProvider',
  props: ['bundle', 'i18n', 'load', 'locales', 'options'],
  setup,
} as unknown as ProviderComponent

/** The `t`, `l` and `locale` of the nearest `I18nProvider`. */
export function useI18n<T = Translations>(): UseI18n<T> {
  return (inject<Provided | []>(KEY, [])[0] as UseI18n<T> | undefined) ?? noProvider()
}
