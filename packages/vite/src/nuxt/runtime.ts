// The text of the two plugins that the module adds to an app. They import what only Nuxt's build has.
import type { NuxtOptions } from './options.js'

const json = JSON.stringify

/** Nitro's: finds each request's language, for pages and server routes alike. */
export function serverPlugin({ order, name }: NuxtOptions): string {
  return `import loader from 'virtual:t18n'
import { appendResponseHeader } from 'h3'
import { getRouteRules, useRuntimeConfig } from 'nitropack/runtime'
import { withI18n } from 't18n'
import { i18nHandler } from 't18n/web'

const withLocale = i18nHandler(loader, ${json({ order, name })})

export default ({ h3App }) => {
  const { baseURL, buildAssetsDir } = useRuntimeConfig().app
  const assets = \`\${baseURL}\${buildAssetsDir}\`.replaceAll('//', '/')
  const { handler } = h3App
  // A hook could not wrap the handler, as the ambient t needs.
  h3App.handler = async (event) => {
    if (event.path.startsWith(assets)) return handler(event)
    // A response that is kept for all readers must not be in the language of the first.
    const { cache, isr } = getRouteRules(event)
    const isShared = !!(import.meta.prerender || cache || isr)
    const url = new URL(\`http://localhost/\${event.path.slice(baseURL.length)}\`)
    if (isShared) url.search = ''
    const { i18n, headers } = await withLocale.detect(new Request(url, isShared ? {} : { headers: event.headers }))
    for (const [name, value] of headers) {
      if (!isShared || name !== 'vary') appendResponseHeader(event, name, value)
    }
    const isInPath = ${!!order?.includes('path')} && url.pathname.split('/')[1].toLowerCase() === i18n.locale.code.toLowerCase()
    event.context.t18n = { locale: i18n.formats.code, missesChoice: isShared && !isInPath }
    return withI18n(i18n, () => handler(event))
  }
}
`
}

/** The app's: starts in the language that the server found, and keeps `<html>` true. */
export function appPlugin({ name = 'locale', timeZone }: NuxtOptions): string {
  return `import { load as loadAnywhere } from 'virtual:t18n/client'
import { defineNuxtPlugin, onNuxtReady, useHead, useRequestEvent, useState } from '#imports'
import { inCookie } from 't18n/client'
import { createI18n } from 't18n/vue'

export default defineNuxtPlugin(async (nuxtApp) => {
  // Empty in a page that no server has rendered.
  const { locale, missesChoice, timeZone = ${json(timeZone)} } = useState('t18n', () => import.meta.server
    ? { ...useRequestEvent().context.t18n, timeZone: ${json(timeZone)} ?? new Intl.DateTimeFormat().resolvedOptions().timeZone }
    : {}).value
  const load = Object.assign((codes) => loadAnywhere(codes, { timeZone }), loadAnywhere)
  const remember = inCookie(${json({ name })})
  const first = await load(locale ?? remember.first(navigator.languages))
  const i18n = await createI18n({ i18n: first, load, remember })
  nuxtApp.vueApp.use(i18n)
  nuxtApp.runWithContext(() => {
    useHead({ htmlAttrs: { lang: () => i18n.locale.value.code, dir: () => i18n.locale.value.direction } })
    const choice = missesChoice ? remember.first() : []
    if (choice.length) onNuxtReady(() => i18n.setLocale([...choice, locale]))
  })
})
`
}
