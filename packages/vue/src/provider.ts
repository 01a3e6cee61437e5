import { hasOneReader } from '@t18n/core/client/sources.js'
import type { ProviderSource } from '@t18n/core/components/types.js'
import {
  defineAsyncComponent,
  getCurrentInstance,
  h,
  inject,
  onMounted,
  onUnmounted,
  provide,
  type SetupContext,
  ssrContextKey,
  type VNodeChild,
} from 'vue'
import { createLanguage, KEY, type Language } from './language.js'
import { leadAmbient, trackAmbient } from './outermost.js'

export type I18nProviderProps = ProviderSource

type ProviderComponent = new () => {
  $props: I18nProviderProps
  $slots: { default?(): VNodeChild; fallback?(): VNodeChild }
}

function setup(props: I18nProviderProps, { slots }: SetupContext): () => VNodeChild {
  const outer = inject<Language | null>(KEY, null)
  const isServer = !!inject(ssrContextKey, null)
  const loads = props.load && !props.bundle && !props.i18n
  // In hydration a component has its element already, and must load what the server did.
  const memory = loads && !getCurrentInstance()?.vnode.el ? props.remember : undefined
  const first = memory?.first(props.locales) ?? props.locales
  const language = createLanguage(props, first, outer)
  provide(KEY, language)
  if (!isServer) language.follow()
  if (!isServer && hasOneReader()) {
    const { current } = language
    onUnmounted(leadAmbient(() => (outer?.current.value.client ? undefined : current.value.client)))
  }

  const content = (): VNodeChild => slots.default?.()
  if (!loads) {
    onMounted(language.catchUp)
    return content
  }
  // A server, hydration and <Suspense> all wait for such a component. Elsewhere it shows the fallback.
  const Loaded = defineAsyncComponent({
    async loader() {
      await language.loadFirst()
      return {
        setup(_: unknown, inner: Pick<SetupContext, 'slots'>) {
          if (!memory) onMounted(language.catchUp)
          return () => inner.slots.default?.()
        },
      }
    },
    loadingComponent: () => slots.fallback?.(),
    delay: 0,
  })
  return () => h(Loaded, null, content)
}

function defineProvider(): ProviderComponent {
  trackAmbient()
  const props = ['bundle', 'i18n', 'load', 'locales', 'options', 'remember', 'onLocale']
  return { name: 'I18nProvider', props, setup } as unknown as ProviderComponent
}

/** Gives translations to `useI18n` in the components below it. */
export const I18nProvider: ProviderComponent = /* @__PURE__ */ defineProvider()
