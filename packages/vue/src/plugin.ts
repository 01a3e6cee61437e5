import { hasOneReader } from '@t18n/core/client/sources.js'
import type { ProviderSource } from '@t18n/core/components/types.js'
import type { Translations } from '@t18n/core/fluent/types.js'
import { fail } from '@t18n/locales/fail.js'
import { type App, effectScope } from 'vue'
import { createLanguage, KEY, type Language, page, type UseI18n } from './language.js'
import { leadAmbient, trackAmbient } from './outermost.js'

/** What `createI18n` gives: a plugin for `app.use`, with all that `useI18n` gives. */
export interface I18nPlugin<T = Translations> extends UseI18n<T> {
  install(app: App): void
}

/** Makes this the language of the page, from now until the app is unmounted. */
function leadPage(app: App, language: Language): void {
  const scope = effectScope(true)
  scope.run(language.follow)
  const stopLeading = leadAmbient(() => language.current.value.client)
  page.language = language

  // Vue 3.4 has no hook for this.
  const { unmount } = app
  app.unmount = () => {
    unmount()
    scope.stop()
    stopLeading()
    if (page.language === language) page.language = undefined
  }
}

function afterMount(app: App, action: () => void): void {
  const { mount } = app
  app.mount = (...args) => {
    const root = mount(...args)
    action()
    return root
  }
}

async function create<T = Translations>(source: ProviderSource): Promise<I18nPlugin<T>> {
  const isGiven = !!(source?.bundle ?? source?.i18n)
  if (!isGiven && !source?.load) fail('INVALID_OPTION', 'Pass load, bundle or i18n to createI18n')
  const first = (!isGiven && source.remember?.first(source.locales)) || source.locales
  const language = createLanguage(source, first)
  if (!isGiven) await language.loadFirst()
  return {
    ...(language.api as UseI18n<T>),
    install(app) {
      app.provide(KEY, language)
      if (!hasOneReader()) return
      leadPage(app, language)
      if (isGiven) afterMount(app, language.catchUp)
    },
  }
}

function defineCreate(): typeof create {
  trackAmbient()
  return create
}

/**
 * Loads the first language, and gives a plugin that serves `useI18n` in the whole app and its stores:
 * `app.use(await createI18n({ load, locales }))`. On a server, make one for each request.
 */
export const createI18n: typeof create = /* @__PURE__ */ defineCreate()
